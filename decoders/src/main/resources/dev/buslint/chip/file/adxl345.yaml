version: 1
name: adxl345
title: 3-axis accelerometer
category: Sensors
datasheet: Analog Devices ADXL345 data sheet, revision E
recording: sigrok-dumps spi/adxl345, on SPI
bus: [i2c, spi]
addresses: {0x1D: ALT ADDRESS high, 0x53: ALT ADDRESS low}

options:
  wires: [4, 3]

framing:
  - {when: {bus: i2c}, type: pointer}
  - {when: {bus: spi, wires: 4}, type: command, address: [5:0], read-bit: 7, increment-bit: 6, modes: 3}
  - {when: {bus: spi, wires: 3}, type: command, address: [5:0], read-bit: 7, increment-bit: 6, modes: 3, reply-line: mosi}

# Table 19.
registers:
  - {name: devid, address: 0x00, access: read-only, fields: [{name: id, bits: [7:0], kind: identity, value: 0xE5}]}
  - {name: reserved<n>, address: 0x01, repeat: {from: 1, to: 28}, role: reserved}
  - {name: thresh_tap, address: 0x1D, role: data, reset: 0, fields: &threshold [{name: threshold, bits: [7:0], scale: 62.5, unit: mg}]}
  - {name: ofsx, address: 0x1E, role: data, reset: 0, fields: &offset [{name: offset, bits: [7:0], encoding: signed, scale: 15.6, unit: mg}]}
  - {name: ofsy, address: 0x1F, role: data, reset: 0, fields: *offset}
  - {name: ofsz, address: 0x20, role: data, reset: 0, fields: *offset}
  - {name: dur, address: 0x21, role: data, reset: 0, fields: [{name: time, bits: [7:0], scale: 0.625, unit: ms}]}
  - {name: latent, address: 0x22, role: data, reset: 0, fields: &wait [{name: time, bits: [7:0], scale: 1.25, unit: ms}]}
  - {name: window, address: 0x23, role: data, reset: 0, fields: *wait}
  - {name: thresh_act, address: 0x24, role: data, reset: 0, fields: *threshold}
  - {name: thresh_inact, address: 0x25, role: data, reset: 0, fields: *threshold}
  - {name: time_inact, address: 0x26, role: data, reset: 0, fields: [{name: time, bits: [7:0], unit: s}]}
  - name: act_inact_ctl
    address: 0x27
    role: data
    reset: 0
    fields:
      - {name: act_ac_coupled, bits: 7}
      - {name: act_x, bits: 6}
      - {name: act_y, bits: 5}
      - {name: act_z, bits: 4}
      - {name: inact_ac_coupled, bits: 3}
      - {name: inact_x, bits: 2}
      - {name: inact_y, bits: 1}
      - {name: inact_z, bits: 0}
  - {name: thresh_ff, address: 0x28, role: data, reset: 0, fields: *threshold}
  - {name: time_ff, address: 0x29, role: data, reset: 0, fields: [{name: time, bits: [7:0], scale: 5, unit: ms}]}
  - name: tap_axes
    address: 0x2A
    role: data
    reset: 0
    fields: [{name: suppress, bits: 3}, {name: tap_x, bits: 2}, {name: tap_y, bits: 1}, {name: tap_z, bits: 0}]
  - name: act_tap_status
    address: 0x2B
    access: read-only
    volatile: true
    fields:
      - {name: act_x, bits: 6}
      - {name: act_y, bits: 5}
      - {name: act_z, bits: 4}
      - {name: asleep, bits: 3}
      - {name: tap_x, bits: 2}
      - {name: tap_y, bits: 1}
      - {name: tap_z, bits: 0}
  - name: bw_rate
    address: 0x2C
    role: data
    reset: 0x0A
    fields:
      - {name: low_power, bits: 4}
      - name: rate
        bits: [3:0]
        enum: {0: 0.10 Hz, 1: 0.20 Hz, 2: 0.39 Hz, 3: 0.78 Hz, 4: 1.56 Hz, 5: 3.13 Hz, 6: 6.25 Hz, 7: 12.5 Hz,
               8: 25 Hz, 9: 50 Hz, 10: 100 Hz, 11: 200 Hz, 12: 400 Hz, 13: 800 Hz, 14: 1600 Hz, 15: 3200 Hz}
  - name: power_ctl
    address: 0x2D
    reset: 0
    fields:
      - {name: link, bits: 5}
      - {name: auto_sleep, bits: 4}
      - {name: measure, bits: 3}
      - {name: sleep, bits: 2}
      - {name: wakeup, bits: [1:0], enum: {0: 8 Hz, 1: 4 Hz, 2: 2 Hz, 3: 1 Hz}}
  - name: int_enable
    address: 0x2E
    role: data
    reset: 0
    fields: &interrupts
      - {name: data_ready, bits: 7}
      - {name: single_tap, bits: 6}
      - {name: double_tap, bits: 5}
      - {name: activity, bits: 4}
      - {name: inactivity, bits: 3}
      - {name: free_fall, bits: 2}
      - {name: watermark, bits: 1}
      - {name: overrun, bits: 0}
  - {name: int_map, address: 0x2F, role: data, reset: 0, fields: *interrupts}
  - {name: int_source, address: 0x30, access: read-only, volatile: true, fields: *interrupts}
  - name: data_format
    address: 0x31
    reset: 0
    fields:
      - {name: self_test, bits: 7}
      - {name: three_wire, bits: 6}
      - {name: int_active_low, bits: 5}
      - {name: full_resolution, bits: 3}
      - {name: left_justified, bits: 2}
      - {name: range, bits: [1:0], enum: {0: ±2 g, 1: ±4 g, 2: ±8 g, 3: ±16 g}}
  - {name: datax<n>, address: 0x32, repeat: {to: 1}, access: read-only, volatile: true}
  - {name: datay<n>, address: 0x34, repeat: {to: 1}, access: read-only, volatile: true}
  - {name: dataz<n>, address: 0x36, repeat: {to: 1}, access: read-only, volatile: true}
  - name: fifo_ctl
    address: 0x38
    role: data
    reset: 0
    fields:
      - {name: mode, bits: [7:6], enum: {0: bypass, 1: FIFO, 2: stream, 3: trigger}}
      - {name: trigger_on_int2, bits: 5}
      - {name: samples, bits: [4:0]}
  - name: fifo_status
    address: 0x39
    access: read-only
    volatile: true
    fields: [{name: triggered, bits: 7}, {name: entries, bits: [5:0]}]
  # What the rules remember: whether an axis's low byte was the last one read, and in which transfer.
  - {name: low_byte, role: internal, reset: 0, fields: [{name: read, bits: [1:0], enum: {0: "no", 1: now, 2: earlier}}]}

# Left-justified, the 16 bits span the range whatever the resolution.
values:
  - name: x
    of: [datax1, datax0]
    encoding: signed
    unit: g
    decimals: 3
    scales: &scales
      - {if: {data_format.left_justified: 0, data_format.full_resolution: 1}, scale: 1/256}
      - {if: {data_format.left_justified: 0, data_format.range: 0}, scale: 1/256}
      - {if: {data_format.left_justified: 0, data_format.range: 1}, scale: 1/128}
      - {if: {data_format.left_justified: 0, data_format.range: 2}, scale: 1/64}
      - {if: {data_format.left_justified: 0, data_format.range: 3}, scale: 1/32}
      - {if: {data_format.left_justified: 1, data_format.range: 0}, scale: 2/32768}
      - {if: {data_format.left_justified: 1, data_format.range: 1}, scale: 4/32768}
      - {if: {data_format.left_justified: 1, data_format.range: 2}, scale: 8/32768}
      - {if: {data_format.left_justified: 1, data_format.range: 3}, scale: 16/32768}
  - {name: y, of: [datay1, datay0], encoding: signed, unit: g, decimals: 3, scales: *scales}
  - {name: z, of: [dataz1, dataz0], encoding: signed, unit: g, decimals: 3, scales: *scales}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 12}
  - {parameter: tLOW, min: 1.3us, source: Table 12}
  - {parameter: tHIGH, min: 0.6us, source: Table 12}
  - {parameter: tHD;STA, min: 0.6us, source: Table 12}
  - {parameter: tSU;STA, min: 0.6us, source: Table 12}
  - {parameter: tSU;STO, min: 0.6us, source: Table 12}
  - {parameter: tBUF, min: 1.3us, source: Table 12}
  - {parameter: tSU;DAT, min: 100ns, source: Table 12}
  - {parameter: tHD;DAT, min: 0, max: 3450ns, source: Table 12 and I2C Standard mode}
  - {parameter: tR, max: 1000ns, source: I2C Standard mode}
  - {parameter: tF, max: 300ns, source: Table 12}
  - {parameter: fCLK, max: 5MHz, source: Table 10}
  - {parameter: tCH, min: 60ns, source: Table 10}
  - {parameter: tCL, min: 60ns, source: Table 10}
  - {parameter: tCSS, min: 5ns, source: Table 10}
  - {parameter: tCSH, min: 5ns, source: Table 10}
  - {parameter: tCSW, min: 150ns, source: Table 10}
  - {parameter: tDS, min: 5ns, source: Table 10}
  - {parameter: tDH, min: 5ns, source: Table 10}
  - {parameter: tV, max: 40ns, source: Table 10}

ratings: {supply-min: 1.7V, supply-max: 3.6V, vih: 70%, vil: 30%}

rules:
  - on: read datax* datay* dataz*
    if: {power_ctl.measure: 0}
    unless: {fifo_ctl.mode: 1..3}
    rule: value.not-ready
    message: the chip is in standby, and does not measure
    remedy: Set power_ctl.measure first.
    source: Table 6
  - on: read dataz1
    if: datax0 + datax1 + datay0 + datay1 + dataz0 + dataz1 = 0
    unless: {power_ctl.measure: 0..1}
    rule: value.not-ready
    message: every axis reads 0, as it does in standby, and the capture does not show the chip being started
    remedy: Set power_ctl.measure first. It is clear at power-up.
    source: Tables 6 and 19
  - on: write power_ctl
    was: {power_ctl.measure: 0}
    if: {power_ctl.measure: 1}
    starts: turn_on
    for: 1.1 + 1000 / 3200 * 2 ^ (15 - bw_rate.rate) ms
  - on: read datax* datay* dataz*
    during: turn_on
    rule: value.not-ready
    severity: info
    message: the first sample is not ready
    source: Table 1 note 7
  - {on: read data*0, sets: {low_byte: now}}
  - {on: read data*1, sets: {low_byte: "no"}}
  - {on: stop, if: {low_byte: now}, sets: {low_byte: earlier}}
  - on: read data*0
    when: {bus: spi}
    if: {low_byte: now}
    rule: register.wrong-pointer
    severity: warning
    message: the burst stays at one register, so every byte is the same
    remedy: Set bit 6 of the command byte to read several registers.
    source: Serial Communications
  - on: read data*1
    if: {low_byte: earlier, fifo_ctl.mode: 1..3}
    rule: value.torn
    severity: warning
    message: each transfer takes a sample out of the FIFO, so the two bytes belong to different samples
    remedy: Read all six bytes in one transfer.
    source: Retrieving Data from FIFO
  - on: read data*1
    if: {low_byte: earlier}
    unless: {fifo_ctl.mode: 1..3}
    rule: value.torn
    message: its low byte came in another transfer, and may belong to another sample
    remedy: Read all six bytes in one transfer.
    source: Register 0x32 to Register 0x37
  - {on: read dataz1, when: {bus: spi}, if: {fifo_ctl.mode: 1..3}, starts: fifo_pop, for: 5us}
  - {on: read fifo_ctl, when: {bus: spi}, ends: fifo_pop}
  - on: read datax0 fifo_status
    when: {bus: spi}
    during: fifo_pop
    rule: command.too-soon
    message: the FIFO has not moved on yet
    remedy: Keep chip select released for 5 µs between samples, or stay at or below 1.6 MHz.
    source: Retrieving Data from FIFO
  - on: read *
    when: {bus: spi, wires: 4}
    was: {data_format.three_wire: 1}
    rule: value.invalid
    severity: warning
    message: the chip is set to three wires, so it answers on its data input
    remedy: Clear bit 6 of data_format, or give wires=3.
    source: Serial Communications
  - on: read *
    when: {bus: spi, wires: 3}
    was: {data_format.three_wire: 0}
    rule: value.invalid
    severity: warning
    message: the chip is set to four wires, so it answers on SDO
    remedy: Set bit 6 of data_format in every write to it.
    source: Serial Communications
  - on: write bw_rate
    when: {bus: i2c}
    if: {bw_rate.rate: 14..15}
    rule: value.overrun
    message: I2C can carry at most 800 samples a second
    source: I2C
  - on: write power_ctl
    was: {power_ctl.measure: 1, power_ctl.sleep: 1}
    if: {power_ctl.measure: 1, power_ctl.sleep: 0}
    rule: value.skewed
    message: sleep ends with no step through standby, so the first samples may be noisy
    source: Register 0x2D
  - on: read datax* datay* dataz*
    if: {data_format.self_test: 1, bw_rate: [0x00..0x09, 0x0E, 0x10..0x1F]}
    rule: value.invalid
    severity: warning
    message: the self-test needs normal power and a rate of 100 Hz to 800 Hz, or 3200 Hz
    source: Self-Test
  - on: write fifo_ctl
    if: {fifo_ctl.mode: trigger, fifo_ctl.samples: 0}
    rule: register.forbidden-value
    severity: warning
    message: trigger mode needs at least one sample
    source: Register 0x38

  # Drivers set up an interrupt in any order, so it is judged as they leave it.
  - on: end
    if: {power_ctl.auto_sleep: 1, power_ctl.link: 0}
    rule: register.no-effect
    severity: info
    message: auto_sleep does nothing without link
    source: Register 0x2D
  - on: end
    if: {int_enable: not 0, power_ctl.measure: 0}
    rule: register.no-effect
    severity: info
    message: interrupts are enabled, but the chip is left in standby
    source: Table 6
  - on: end
    if: [int_enable.single_tap + int_enable.double_tap > 0, "min(thresh_tap, dur) = 0"]
    rule: register.no-effect
    message: a tap interrupt is enabled, but thresh_tap or dur is 0
    source: Registers 0x1D and 0x21
  - on: end
    if: [int_enable.single_tap + int_enable.double_tap > 0, {tap_axes: [0x00, 0x08]}]
    rule: register.no-effect
    message: a tap interrupt is enabled, but tap_axes names no axis
    source: Register 0x2A
  - on: end
    if: [{int_enable.double_tap: 1}, "min(latent, window) = 0"]
    rule: register.no-effect
    message: the double-tap interrupt is enabled, but latent or window is 0
    source: Tap Detection
  - on: end
    if: {int_enable.activity: 1, act_inact_ctl: [0x00..0x0F, 0x80..0x8F]}
    rule: register.no-effect
    message: the activity interrupt is enabled, but act_inact_ctl names no axis for it
    source: Register 0x27
  - on: end
    if: {int_enable.inactivity: 1, act_inact_ctl.inact_x: 0, act_inact_ctl.inact_y: 0, act_inact_ctl.inact_z: 0}
    rule: register.no-effect
    message: the inactivity interrupt is enabled, but act_inact_ctl names no axis for it
    source: Register 0x27
  - on: end
    if: {int_enable.activity: 1, thresh_act: 0}
    rule: register.forbidden-value
    severity: warning
    message: the activity interrupt is enabled with a threshold of 0
    source: Register 0x24
  - on: end
    if: {int_enable.inactivity: 1, thresh_inact: 0}
    rule: register.forbidden-value
    severity: warning
    message: the inactivity interrupt is enabled with a threshold of 0
    source: Register 0x25
  - on: end
    if: [{int_enable.free_fall: 1}, "min(thresh_ff, time_ff) = 0"]
    rule: register.forbidden-value
    severity: warning
    message: the free-fall interrupt is enabled, but thresh_ff or time_ff is 0
    source: Registers 0x28 and 0x29

not-checked:
  - {what: The 5 µs before fifo_status in a burst that runs on from the data, reason: working drivers read it so, source: Retrieving Data from FIFO}
  - {what: "The data rate must suit the clock, at 500 Hz of clock for each sample a second", reason: a rule cannot see the clock rate, source: Serial Communications}
  - {what: Reserved registers must not be read, reason: drivers dump them with no ill effect, source: Table 19}
  - {what: An interrupt should be disabled while it is set up, reason: at worst it fires once too early, source: Interrupts}
  - {what: "The FIFO must not be read for 5 µs after a trigger, and trigger mode must be reset through bypass", reason: the trigger is not on the bus, source: Trigger Mode}
  - {what: Frames for other SPI chips must not look like I2C messages, reason: they are not followed while chip select is high, source: Preventing Bus Traffic Errors}
  - {what: The SPI clock's duty must lie between 40 % and 60 %, reason: the same table allows pulses of 30 %, source: Table 10}
  - {what: The chip's own edges on SDA and SDO, reason: "they describe its output, and Standard mode allows slower ones", source: Tables 10 and 12}

inferences:
  - Accelerations use the typical sensitivity of Table 1, which is 256 counts for 1 g at full resolution. A part may differ by 10 %.
  - An axis is shown when both of its bytes come in one transfer. It is scaled by the format last set, although a sample in the FIFO may be older.
  - On SPI each half of the clock must last 30 % of a period. That is taken as 60 ns, its value at 5 MHz.
  - The 5 ns from chip select to the clock's first fall are checked at its first rise.
  - Table 12 is that of Fast mode, and the chip takes Standard mode too. So the rise, fall and hold times are Standard mode's.
  - The supply is that of the interface, VDD I/O.
