# What 'buslint explain' prints. The fix of a built-in rule or parameter comes from its Java constant.
i2c.partial-byte:
  means: A START or STOP came inside a byte, or before the address was whole. The unfinished byte is dropped.
  causes: The master was reset or timed out, two masters collided, or noise on SDA while SCL was high looked like a START or STOP.
i2c.last-read-acked:
  means: The master acknowledged the last byte of a read. The device then starts on another byte, and holds SDA low if its first bit is 0.
  causes: A bit-banged driver that acknowledges every byte, or a controller whose ACK flag is cleared one byte late.
i2c.nack:
  means: Nothing acknowledged an address that belongs to no declared device.
  causes: An address scan, polling of a busy EEPROM, or an 8-bit address passed where a 7-bit one is meant.
i2c.stray-clocks:
  means: A byte's worth of clocks or more came between a STOP and the next START. Whatever they carried was not checked.
  causes: Bus recovery, or a START whose SDA edge shares a sample with the fall of SCL.
i2c.bus-recovery:
  means: After a pause inside a message, nine clocks came with SDA low and then a START or STOP.
  causes: The master was reset during a transfer and is freeing a device that held SDA.
signal.glitch:
  means: A pulse was certainly no longer than the spike filter, so it was dropped before decoding.
  causes: Crosstalk, ringing, a slow edge near the analyzer's threshold, or a long ground lead.
signal.undersampled:
  means: The clock has pulses of a single sample. A transfer is then in doubt if it has a long period or a broken word, or if its data changes twice in one period.
  causes: A clock whose shorter pulse is under two samples long, or spikes on the clock.
signal.unknown:
  means: A line is at an unknown level, or a stretch of the capture is missing. Registers that may have been written meanwhile become unknown.
  causes: In a simulation, two drivers or a register with no reset. In a recording, a gap between segments.
signal.level:
  means: In an analog capture, a pulse settled below the chip's VIH or above its VIL, or a line passed one of them and turned back.
  causes: A 3.3 V host driving a 5 V chip, pull-ups that are too strong for the driver, a ground offset, crosstalk or ringing.
spi.ambiguous-bit:
  means: Data changed in the same sample as the sampling clock edge. The new level was taken, but the chip may have taken the old one.
  causes: The wrong SPI mode, or too few samples in a clock period.
capture.truncated:
  means: The capture starts or ends inside a transfer.
  causes: The trigger fired late, or the recording ran out.
capture.salvaged:
  means: The file is cut or damaged, and only its intact part was checked.
  causes: An interrupted download or export, read with --salvage.
bus.no-traffic:
  means: A check with no chip decoded no message and no frame.
  causes: Swapped or wrong channels, the wrong chip select polarity, or a recording of an idle bus.
device.no-traffic:
  means: A declared device was never addressed or selected.
  causes: The wrong address or chip select, or a recording that missed the transfers.
device.no-ack:
  means: A declared device did not acknowledge its address or a byte written to it. The rest of that message is not applied.
  causes: The chip has no supply, its address pins are wired otherwise, or a joint is open.
device.wrong-part:
  means: An identity register or reply is not that of the declared chip.
  causes: A sibling part is fitted, such as a BMP280 for a BME280, or a flash of another size.
device.busy:
  means: A chip refused its address within a busy time that its datasheet gives, which is no fault. It is a warning when a command went to a chip that was last seen busy, and so may have been ignored.
  causes: Polling an EEPROM after a write, reading a sensor before it has measured, or not waiting for a flash to finish.
command.unknown:
  means: An opcode was sent that the chip lacks. The rest of that transfer is not decoded.
  causes: A driver for a sibling part, a probe for one, or a frame that lost a bit.
command.incomplete:
  means: A transfer ended before all of a command's arguments or data had come.
  causes: Chip select toggles for each byte, or the address has fewer bytes than the chip takes.
command.excess:
  means: Bytes followed a command that takes no more.
  causes: Two commands in one transfer, more bytes than a register has, or a driver that pads its frames.
command.not-enabled:
  means: The chip ignores a command or a write, since what it needs is known not to hold.
  causes: No write enable before a program or an erase, each of which clears it again; or a register that can only be written in another mode.
command.too-soon:
  means: A command or an access came sooner after another than the datasheet allows.
  causes: No wait after a reset or a wake-up.
value.not-ready:
  means: A reading was fetched before its conversion can have ended, or while the chip does not measure. It is marked as in doubt.
  causes: No wait or poll after starting a measurement, a wait that is too short for the chosen rate, or a chip that was never woken.
register.no-effect:
  means: The chip may ignore a write or a command in its present mode, or a setting has yet to take effect.
  causes: Steps in another order than the datasheet's, or a pin that holds the chip in reset or protects it.
memory.not-erased:
  means: A byte was programmed without being erased. Programming cannot turn a 0 into a 1, so the flash does not hold the new value.
  causes: No erase first, an erase of another sector, or one that was not waited for.
memory.refused:
  means: After a program or an erase, a flash is idle with write enable still set. It clears that bit when it carries one out.
  causes: Block protection, or a frame that did not end right after the command's last byte.
radio.stalled:
  means: The radio's status shows a failed FIFO again and again, and the driver does not flush it.
  causes: The driver waits for a packet without looking at the state.
  fix: Flush the FIFO, and start the radio again.
radio.uncalibrated:
  means: The radio's synthesizer was not calibrated for its frequency, or has not locked.
  causes: The driver changes the frequency or the channel while automatic calibration is off.
  fix: Calibrate after each change of frequency, or turn automatic calibration on.
radio.not-sent:
  means: A payload was loaded, but the radio was never in a state to send it.
  causes: The driver does not set the power bit, or CE is on another pin than the driver thinks.
  fix: Power the radio up, and then pulse CE.
radio.no-acknowledge:
  means: The radio waits for an acknowledge, but cannot receive one with these settings. So every packet ends in max_rt.
  causes: The transmit address was changed without that of pipe 0, or the rate was lowered without a longer retry delay.
memory.page-wrap:
  means: A write ran past the end of its page, so its last bytes replaced those at the page's start.
  causes: A driver that does not split its writes, or one written for a part with larger pages.
memory.not-stored:
  means: Bytes were written to an EEPROM, but a repeated START came in place of the STOP that stores them.
  causes: A driver that sends two address bytes to a part that takes one.
memory.readback:
  means: A read contradicts what was written or read there before.
  causes: Write protection, a write while the chip was busy, a missing erase, or a smaller part whose addresses wrap.
checksum.wrong:
  means: A CRC or a PEC does not fit the bytes before it. Those bytes are shown as in doubt.
  causes: Noise on the bus, or a driver that works it out with another polynomial or start value.
register.forbidden-value:
  means: A field was given a value that the datasheet forbids.
  causes: A constant from a sibling chip, or a default of 0 where 0 is reserved.
frame.short:
  means: Chip select was released after fewer bits than the chip or chain holds. A shift register still executes what it holds, stale bits included.
  causes: Chip select toggles for each byte, it is released before the transfer has finished, or the chain is longer than the driver thinks.
frame.long:
  means: A frame had more bits than the chip or chain holds. Only the last ones count.
  causes: Two commands under one chip select, or a chain that is shorter than the driver thinks.
frame.empty:
  means: Chip select was pulsed with no clock, which changes nothing.
  causes: The pin being set up at start-up.
register.reserved:
  means: A factory-reserved address was written.
  causes: A burst whose pointer runs on across the reserved address.
register.must-be-zero:
  means: A bit that must be written as 0 was written as 1.
  causes: A constant from a sibling chip, or a mask that is off by one bit.
register.readback:
  means: A read contradicts what the chip is known to hold. Volatile and don't-care bits are not compared.
  causes: A brown-out reset the chip, a write was corrupted, --from-reset is not true, or another master wrote in between.
register.unknown:
  means: An address was used that the chip's map lacks.
  causes: A burst that runs past the last register, a driver for a sibling chip, or a frame of the wrong length.
register.read-only:
  means: A register was written that the chip does not let you write.
  causes: A burst that runs across a status register.
register.pointer-unknown:
  means: A read came before any pointer write, so its bytes belong to no known register.
  causes: The recording began after the pointer was set.
register.pointer-moved:
  means: A read may not start where the driver expects.
  causes: It follows a write of data with no pointer of its own, or it goes to another block of an EEPROM than its pointer did.
register.incomplete:
  means: A transfer ended inside a register of several bytes. That access is not applied.
  causes: Reading only the upper byte, which many sensors allow.
register.excess:
  means: A transfer went on past the one register that the chip moves at a time. The rest is not decoded.
  causes: A burst meant for a chip that moves on to the next register, or a similar part whose register is wider.
register.note:
  means: The driver used a register on which the datasheet is unclear.
  causes: The datasheet contradicts itself there; 'buslint chips NAME' lists the inferences.
display.left-in-test:
  means: The capture ends in display test, which lights every LED and overrides shutdown.
  causes: Start-up code that never clears the register, or a short frame that latched stale bits.
display.left-in-shutdown:
  means: Digits were written, but the capture ends in shutdown, so nothing shows.
  causes: The chips power up in shutdown, and the driver never wakes them.
display.unwritten:
  means: The capture shows a display being set up and switched on, but not all of its memory being written before that.
  causes: The driver clears the screen afterwards, so noise flashes up at power-on; or the panel is smaller than the memory, which size= can say.
display.misplaced:
  means: Data for a display runs on into a part of its memory where it is unlikely to be meant.
  causes: A whole picture sent in page mode, the column offset of another controller, or text right after a custom character.
ports.left-in-shutdown:
  means: Ports were written, but the capture ends in shutdown, where every port is an input.
  causes: The chip powers up in shutdown, and the driver never wakes it.
display.digit-current:
  means: A MAX7219 or MAX7221 scans three digits or fewer, so each digit driver dissipates more.
  causes: A small display, or the scan limit used to blank leading digits.
  fix: Choose RSET for at most 10 mA of segment current for each digit scanned.
clock.halted:
  means: The real-time clock is left stopped, or will stop when it runs on its battery.
  causes: A halt bit that is set at first power-up and never cleared, or one taken to mean the opposite.
  fix: Clear the bit that the message names.
clock.unreliable:
  means: The real-time clock says that it has stopped at some time, so its time may be wrong.
  causes: A first power-up, or a flat or missing battery.
  fix: Set the time, and clear the flag.
command.failed:
  means: The chip reports that a self-test or a calibration failed.
  causes: A damaged sensor, a weak supply, or a calibration before the chip has measured for long enough.
  fix: Check the supply, and follow the datasheet's steps for that command.
command.rejected:
  means: The chip's own status says that it did not take a command.
  causes: An opcode that it lacks, a wrong checksum, or a command in a mode that does not allow it.
  fix: Look at the command before the status was read.
device.inactive:
  means: The chip does not answer because it is asleep or held in reset.
  causes: A reset pin that floats or is never released, or a sleep command with no wake-up.
  fix: Release the pin, or wake the chip as its datasheet says.
interrupt.not-cleared:
  means: The driver saw an interrupt and did not clear it, so the pin stays active and signals no other.
  causes: Reading the wrong register, or writing 1 to a flag that 0 clears.
  fix: Clear it as the remedy says, each time.
register.wrong-pointer:
  means: The bytes of a burst do not go to consecutive registers, as the driver probably expects.
  causes: Auto-increment is off, the command lacks its multi-byte bit, or the bank changed inside the burst.
  fix: Turn auto-increment on, or move one register in each transfer.
value.invalid:
  means: What was read is not the quantity that it seems to be.
  causes: The chip flags an error, or it is set up in a way that spoils this reading.
  fix: Check the flag before using the value, or change the setting that the message names.
value.overrun:
  means: The chip makes samples faster than they are read, so some are lost.
  causes: A data rate that is too high for the bus, or a FIFO that is read too seldom.
  fix: Lower the data rate, or read more often.
value.skewed:
  means: The reading is valid, but less accurate than usual.
  causes: A heater that is left on, or a change of mode that skips a step.
  fix: Change the setting that the message names, or drop the first readings.
value.torn:
  means: The bytes of one reading, or of the time, went in separate transfers, and it may have changed in between.
  causes: A driver that moves one register at a time.
  fix: Move them in one burst.
ports.unbonded:
  means: The 20-port MAX6956 has no pins for P4 to P11, and as inputs they float and draw current.
  causes: A driver that sets up only the ports that it uses.
  fix: Write 0x55 to the registers 0x09 and 0x0A.
expectation:
  means: The name by which a waiver refers to the expectations of buslint.yaml.
  causes: The firmware changed, or the capture does not cover the moment in question.
  fix: Read what was observed beside the expectation; 'buslint decode' shows every write.
frame.unlatched:
  means: Whole words were clocked into a shift register, but chip select or LOAD never rose to latch them, so the chip executed nothing. If it had latched earlier words, this is a warning.
  causes: A select pin that is tied low, not set as an output or not wired, or a driver that forgets to release it.
device.no-chain:
  means: The chip was declared as a daisy chain, but it has no data output to feed a second one.
  causes: Two commands sent in one frame, of which the chip executes only the last, or chain=N given by mistake.
device.assumed:
  means: buslint had to infer something about a device, such as its address or the length of its chain, and the capture does not confirm it. The findings that rest on it are inconclusive.
  causes: A second device with one of the chip's addresses, a driver that changes its frame length, or a setting that the capture never shows.
device.no-effect:
  means: Every word that the chip executed was a no-op.
  causes: A master that sends the least significant bit first or swaps the two bytes, or a data line that stays low.
i2c.sda-stuck:
  means: SDA stays low to the end of the capture while SCL is released, for 35 ms and 100 clock periods; or it never rises although SCL is clocked. No master can send a START or a STOP.
  causes: A device left in the middle of a read by a reset of the master or by an ACK on the last byte, a short to ground, a missing pull-up or an unpowered device.
i2c.scl-stuck:
  means: SCL stays low inside a message to the end of the capture, for 35 ms and 100 clock periods.
  causes: A device that stretches the clock and has crashed, or a master that stopped in the middle of a message, as at a breakpoint.
i2c.stretch:
  means: SCL stayed low for far longer than in the rest of its message. The longest such time is reported. A capture does not show which side held the line.
  causes: A sensor that holds the clock while it measures, a microcontroller acting as a device, or a master that was interrupted.
i2c.no-answer:
  means: An address was tried three times or more, outside a scan, and nothing ever acknowledged it.
  causes: A wrong address or address pin, an 8-bit address passed where a 7-bit one is meant, or a device that is unpowered, in reset or not fitted.
i2c.nack-ignored:
  means: The master went on with data after a NACK, so those bytes reached no device.
  causes: A bit-banged driver that never reads the acknowledge, or one that ignores its controller's error flag.
i2c.same-reply:
  means: A device gave one and the same reply although different pointers were written, each in a transaction of its own.
  causes: A device that resets its pointer at a STOP, and so needs a repeated START. Or registers that do hold the same value.
i2c.scan:
  means: The master tried one address after another, to find out which devices are there.
  causes: A bus scanner such as i2cdetect, or a driver that probes at start-up.
i2c.polling:
  means: A device refused its address for a while and then answered. The finding says how long it was busy.
  causes: An EEPROM that is writing a page, or a sensor that is measuring or waking up.
i2c.address-shifted:
  means: A declared device gets no traffic, while half or twice its address is tried in vain.
  causes: Some drivers take the 7-bit address and others the whole first byte, which is twice that. This one was given the other kind.
i2c.stops-answering:
  means: A device that had answered refused its last three messages or more, up to the end of the capture.
  causes: A brown-out, a reset, a loose wire, a command that put it to sleep or changed its address, or a capture that ends while it is busy.
i2c.data-nack:
  means: An undeclared device acknowledged its address, but not a byte that was written to it. The master stopped there.
  causes: A write-protected memory, a command or register that the device lacks, a wrong checksum, or a full buffer.
i2c.transfer-failed:
  means: In a Linux trace, the kernel gave up on a transfer for another reason than a NACK. What reached the chips is unknown.
  causes: A line that is held low, a second master, a wrong checksum, or a message that the adapter cannot send.
i2c.general-call:
  means: A message went to address 0, which speaks to every device at once. After a reset that was acknowledged, all registers are unknown.
  causes: A software reset, a wake-up pulse sent as a write to address 0, or a scan that starts at 0.
i2c.master-code:
  means: The master sent 00001xxx and then a repeated START, which switches the bus to High-speed mode until the next STOP. The NACK is required.
  causes: High-speed traffic at up to 3.4 MHz.
i2c.power:
  means: Both lines were low outside a message, or crossed the threshold out of order on their way up or down. That is not traffic, so it is neither decoded nor timed.
  causes: The supply of the pull-ups being switched on or off, pins being set up after a reset, or, if both lines are low throughout, no pull-ups.
bus.swapped-lines:
  means: Two lines carry each other's signals, going by their names or by the option that named them.
  causes: Probes on the wrong pins, channels labelled the wrong way round, or two wires crossed on the board.
signal.runt:
  means: The clock has a lone pulse far shorter than those around it, or chip select has one inside a word. A chip may take it as a real edge. In a check, the finding names a --glitch if one was tried and works.
  causes: Ringing on a long wire, crosstalk, or an I2C master that does not wait for a stretched clock to rise.
spi.partial-word:
  means: A frame ends inside a word, while most frames do not. It also warns if most frames are cut before their last clock. It is only info if the words just have another size, or if the named chip ignores the spare clocks.
  causes: Chip select released before the last byte has left the shift register, or a lost or extra clock.
spi.select-overlap:
  means: The clock ran while two chip selects were asserted whose devices share MISO, so both drove it.
  causes: A driver that does not release its select, two threads on one bus, or a select pin that floats until it is set up.
spi.late-miso:
  means: MISO keeps changing just after the edge on which the master samples it, while MOSI keeps to the mode. The master probably reads each bit one clock late.
  causes: A clock too fast for the delay through the device, the wires and any level shifter or isolator, or a device in another SPI mode.
spi.silent-miso:
  means: MISO never changes in the whole capture.
  causes: A device that is only written to. If it should answer, it is unpowered, not selected or not wired, or the probe is off.
spi.not-selected:
  means: The clock ran, but never while this chip select was asserted, so its device took nothing.
  causes: A select pin that is not driven, is released before a DMA transfer has begun or has the other polarity; or traffic that is all for another device.
spi.idle-level:
  means: When this frame started, the clock rested at another level than in most frames. Its move to the usual level is an edge that a device may count.
  causes: An SPI peripheral that is enabled or changes mode after chip select is asserted, often in the first frame or on a bus shared between modes.
spi.wrong-mode:
  means: The master's data keeps changing just after the edge on which the chip samples, or the clock rests at a level that the chip does not allow.
  causes: The wrong clock phase (CPHA) or polarity (CPOL). Such a bus may seem to work, on a few nanoseconds of hold time.
fSCL:
  means: The SCL clock frequency. A burst can fail it even where no single period does.
  causes: A divider that rounds the wrong way, or a mode that the chip does not have.
tLOW:
  means: How long SCL stays low, in which the sender must get its bit onto SDA.
  causes: A 400 kHz clock with a 50 % duty cycle.
tHIGH:
  means: How long SCL stays high, in which the receiver takes the bit.
  causes: Slow rises that eat into it, or a chip that needs more than the bus specification.
tHD;STA:
  means: How long a START is held before the first clock.
  causes: A bit-banged START with no delay.
tSU;STA:
  means: How long SCL is high before a repeated START.
  causes: A bit-banged repeated START with no delay, or a slow rise of SCL.
tSU;STO:
  means: How long SCL is high before a STOP.
  causes: A bit-banged STOP with no delay, or a slow rise of SCL.
tBUF:
  means: How long the bus is free between messages. It belongs to the device addressed next.
  causes: Messages that are queued back to back.
tSU;DAT:
  means: How long SDA is steady before the clock rises.
  causes: Data that is set just before the clock, or a slow rise of SDA.
tHD;DAT:
  means: How long SDA keeps its level after the clock falls. The maximum only warns, and is not measured on a stretched clock.
  causes: For the minimum, data and clock written together. For the maximum, a slow bit-banged master.
tHD;DAT(master):
  means: The 300 ns of hold time that the chips' datasheets ask of the master. It only warns.
  causes: A controller whose SDA hold delay is left at its reset value.
tVD;DAT:
  means: How soon SDA is valid after the clock falls. It only warns, and is not measured on a stretched clock.
  causes: A slow bit-banged master, or weak pull-ups.
tR:
  means: The rise time of SCL and SDA. Only an analog capture shows it.
  causes: Pull-ups that are too weak for the bus capacitance.
tF:
  means: The fall time of SCL and SDA. Only an analog capture shows it.
  causes: Series resistors, or a weak driver on a long bus.
tF(tx):
  means: The fall time of SDA where the chip drives it. Only an analog capture shows it.
  causes: Too much bus capacitance for the chip's driver.
tR(SCL):
  means: The rise time of SCL in High-speed mode. Its first rise in each byte may be slower, and counts under tR.
  causes: Too much capacitance, or a controller with no current-source pull-up.
tF(SCL):
  means: The fall time of SCL in High-speed mode. Only an analog capture shows it.
  causes: Series resistors, or too much capacitance.
tLOW(SDA):
  means: How long SDA stays low inside a message. Some chips time out, and wait for the next START.
  causes: A breakpoint or a long interrupt in a bit-banged driver, or a very slow clock.
tMSG:
  means: How long one message lasts. A clock chip may hold its counters for that long, and lose time.
  causes: A missing STOP, or a breakpoint or sleep inside a message.
tCP:
  means: The SPI clock period. A burst can fail it even where no single period does.
  causes: A divider chosen for another chip on the bus, or a faster core clock.
fCLK:
  means: The SPI clock rate, for a datasheet that gives a frequency in place of tCP.
  causes: A divider chosen for another chip on the bus, or a faster core clock.
tCH:
  means: How long CLK stays high.
  causes: A clock near the limit with an uneven duty cycle, or two pin writes in a row.
tCL:
  means: How long CLK stays low.
  causes: A clock near the limit with an uneven duty cycle, or two pin writes in a row.
tCL(byte):
  means: How long CLK rests between two bytes of a frame. Some chips need longer there, to fetch or store a byte.
  causes: DMA or a FIFO that sends the bytes with no pause, at a clock that is only allowed with one.
tCSS:
  means: How long chip select is asserted before the first clock.
  causes: Hardware chip select with no lead delay.
tCSH:
  means: How long chip select stays asserted after the last clock.
  causes: Releasing it when the transmit buffer is empty, not when the transfer is done.
tDS:
  means: How long DIN is steady before the chip takes it.
  causes: The wrong SPI mode, or data and clock written together.
tDH:
  means: How long DIN stays steady after the chip has taken it.
  causes: The wrong SPI mode, or data and clock written together.
tCSW:
  means: How long chip select or LOAD stays high between frames.
  causes: Two pin writes in a row on a fast core.
tLDCK:
  means: How long a MAX7219's clock rests after LOAD rises. Clocks for other chips count too.
  causes: The next transfer on the bus starts at once.
tLOW:SEXT:
  means: The total time by which SCL was stretched between a START and its STOP. SMBus allows a device 25 ms. It only warns, since a capture does not show who held the clock.
  causes: A device that stretches many bytes of one transaction, or a master that is often interrupted.
tV:
  means: How long the chip takes to put a bit on MISO. Changes that come more than a clock period after the edge are not measured.
  causes: A heavy load or a long wire on MISO, a slow level shifter, or a supply below the datasheet's range.
tHO:
  means: How long the chip keeps the old bit on MISO after the clock edge on which it shifts.
  causes: A chip in another SPI mode, or a probe on the clock that lags the one on MISO.
