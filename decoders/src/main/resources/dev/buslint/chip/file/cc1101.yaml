version: 1
name: cc1101
title: Sub-1 GHz transceiver
category: Radio
datasheet: Texas Instruments CC1101 data sheet, SWRS061I
recording: sigrok-dumps spi/cc1101
bus: spi

options:
  crystal: {unit: MHz, default: 26, min: 26, max: 27}

# Section 10. After a strobe or a single byte of data, another header may follow in the same frame.
framing:
  type: opcode
  status: status
  last: 0x2F
  chained: [sres, sfstxon, sxoff, scal, srx, stx, sidle, swor, spwd, sfrx, sftx, sworrst, snop,
            write, read, write_patable, read_patable, write_fifo, read_fifo]

# Section 29.
unused-bits: zero
registers:
  - {name: iocfg2, address: 0x00, role: data, reset: 0x29, fields: [{name: gdo2_inv, bits: 6}, {name: gdo2_cfg, bits: [5:0]}]}
  - {name: iocfg1, address: 0x01, role: data, reset: 0x2E, fields: [{name: gdo_ds, bits: 7}, {name: gdo1_inv, bits: 6}, {name: gdo1_cfg, bits: [5:0]}]}
  - {name: iocfg0, address: 0x02, role: data, reset: 0x3F, fields: [{name: temp_sensor_enable, bits: 7}, {name: gdo0_inv, bits: 6}, {name: gdo0_cfg, bits: [5:0]}]}
  - name: fifothr
    address: 0x03
    role: data
    reset: 0x07
    fields:
      - {name: adc_retention, bits: 6}
      - {name: close_in_rx, bits: [5:4], scale: 6, unit: dB}
      - {name: rx_threshold, bits: [3:0], scale: 4, offset: 4, unit: bytes}
  - {name: sync1, address: 0x04, role: data, reset: 0xD3}
  - {name: sync0, address: 0x05, role: data, reset: 0x91}
  - {name: pktlen, address: 0x06, role: data, reset: 0xFF, fields: [{name: packet_length, bits: [7:0], unit: bytes}]}
  - name: pktctrl1
    address: 0x07
    role: data
    reset: 0x04
    fields:
      - {name: pqt, bits: [7:5]}
      - {name: crc_autoflush, bits: 3}
      - {name: append_status, bits: 2}
      - {name: adr_chk, bits: [1:0], enum: {0: none, 1: own, 2: own or 0x00, 3: "own, 0x00 or 0xFF"}}
  - name: pktctrl0
    address: 0x08
    role: data
    reset: 0x45
    fields:
      - {name: white_data, bits: 6}
      - {name: pkt_format, bits: [5:4], enum: {0: FIFO, 1: synchronous, 2: random, 3: asynchronous}}
      - {name: crc_en, bits: 2}
      - {name: length_config, bits: [1:0], enum: {0: fixed, 1: variable, 2: infinite}, forbidden: 3}
  - {name: addr, address: 0x09, role: data, reset: 0x00}
  - {name: channr, address: 0x0A, role: data, reset: 0x00}
  - {name: fsctrl1, address: 0x0B, role: data, reset: 0x0F, fields: [{name: freq_if, bits: [4:0]}]}
  - {name: fsctrl0, address: 0x0C, role: data, reset: 0x00, fields: [{name: freqoff, bits: [7:0], encoding: signed}]}
  - {name: freq2, address: 0x0D, reset: 0x1E, fields: [{name: high_bits, bits: [5:0]}]}
  - {name: freq1, address: 0x0E, reset: 0xC4}
  - {name: freq0, address: 0x0F, reset: 0xEC}
  - {name: mdmcfg4, address: 0x10, role: data, reset: 0x8C, fields: [{name: chanbw_e, bits: [7:6]}, {name: chanbw_m, bits: [5:4]}, {name: drate_e, bits: [3:0]}]}
  - {name: mdmcfg3, address: 0x11, role: data, reset: 0x22, fields: [{name: drate_m, bits: [7:0]}]}
  - name: mdmcfg2
    address: 0x12
    role: data
    reset: 0x02
    fields:
      - {name: dem_dcfilt_off, bits: 7}
      - {name: mod_format, bits: [6:4], enum: {0: 2-FSK, 1: GFSK, 3: ASK/OOK, 4: 4-FSK, 7: MSK}, forbidden: [2, 5, 6]}
      - {name: manchester_en, bits: 3}
      - {name: sync_needs_carrier, bits: 2}
      - {name: sync_mode, bits: [1:0], enum: {0: none, 1: 15 of 16 bits, 2: 16 bits, 3: 30 of 32 bits}}
  - name: mdmcfg1
    address: 0x13
    role: data
    reset: 0x22
    fields:
      - {name: fec_en, bits: 7}
      - {name: num_preamble, bits: [6:4], enum: {0: 2 bytes, 1: 3 bytes, 2: 4 bytes, 3: 6 bytes, 4: 8 bytes, 5: 12 bytes, 6: 16 bytes, 7: 24 bytes}}
      - {name: chanspc_e, bits: [1:0]}
  - {name: mdmcfg0, address: 0x14, role: data, reset: 0xF8, fields: [{name: chanspc_m, bits: [7:0]}]}
  - {name: deviatn, address: 0x15, role: data, reset: 0x47, fields: [{name: deviation_e, bits: [6:4]}, {name: deviation_m, bits: [2:0]}]}
  - {name: mcsm2, address: 0x16, role: data, reset: 0x07, fields: [{name: rx_time_rssi, bits: 4}, {name: rx_time_qual, bits: 3}, {name: rx_time, bits: [2:0]}]}
  - name: mcsm1
    address: 0x17
    role: data
    reset: 0x30
    fields:
      - {name: cca_mode, bits: [5:4], enum: {0: always, 1: low RSSI, 2: no packet, 3: low RSSI and no packet}}
      - {name: rxoff_mode, bits: [3:2], enum: &next {0: idle, 1: fstxon, 2: tx, 3: rx}}
      - {name: txoff_mode, bits: [1:0], enum: *next}
  - name: mcsm0
    address: 0x18
    role: data
    reset: 0x04
    fields:
      - {name: fs_autocal, bits: [5:4], enum: {0: never, 1: from idle, 2: to idle, 3: every 4th time}}
      - {name: po_timeout, bits: [3:2]}
      - {name: pin_ctrl_en, bits: 1}
      - {name: xosc_force_on, bits: 0}
  - name: foccfg
    address: 0x19
    role: data
    reset: 0x36
    fields: [{name: foc_bs_cs_gate, bits: 5}, {name: foc_pre_k, bits: [4:3]}, {name: foc_post_k, bits: 2}, {name: foc_limit, bits: [1:0]}]
  - {name: bscfg, address: 0x1A, role: data, reset: 0x6C}
  - {name: agcctrl2, address: 0x1B, role: data, reset: 0x03}
  - {name: agcctrl1, address: 0x1C, role: data, reset: 0x40, fields: [{name: agc_lna_priority, bits: 6}, {name: carrier_sense, bits: [5:0]}]}
  - {name: agcctrl0, address: 0x1D, role: data, reset: 0x91}
  - {name: worevt1, address: 0x1E, role: data, reset: 0x87}
  - {name: worevt0, address: 0x1F, role: data, reset: 0x6B}
  - name: worctrl
    address: 0x20
    role: data
    reset: 0xF8
    fields: [{name: rc_pd, bits: 7}, {name: event1, bits: [6:4]}, {name: rc_cal, bits: 3}, {name: wor_res, bits: [1:0]}]
  - {name: frend1, address: 0x21, role: data, reset: 0x56}
  - {name: frend0, address: 0x22, role: data, reset: 0x10, fields: [{name: lodiv_buf_current_tx, bits: [5:4]}, {name: pa_power, bits: [2:0]}]}
  # A calibration leaves its results in these.
  - {name: fscal3, address: 0x23, volatile: true}
  - {name: fscal2, address: 0x24, volatile: true}
  - {name: fscal1, address: 0x25, volatile: true}
  - {name: fscal0, address: 0x26, role: data, reset: 0x0D, fields: [{name: control, bits: [6:0]}]}
  - {name: rcctrl1, address: 0x27, role: data, reset: 0x41, fields: &rc [{name: setting, bits: [6:0]}]}
  - {name: rcctrl0, address: 0x28, role: data, reset: 0x00, fields: *rc}
  - {name: fstest, address: 0x29, role: data, reset: 0x59}
  - {name: ptest, address: 0x2A, role: data, reset: 0x7F}
  - {name: agctest, address: 0x2B, role: data, reset: 0x3F}
  - {name: test2, address: 0x2C, role: data, reset: 0x88}
  - {name: test1, address: 0x2D, role: data, reset: 0x31}
  - {name: test0, address: 0x2E, role: data, reset: 0x0B}

  - {name: partnum, address: 0x30, access: read-only}
  - {name: version, address: 0x31, access: read-only}
  - {name: freqest, address: 0x32, access: read-only, volatile: true, fields: [{name: freqoff_est, bits: [7:0], encoding: signed}]}
  - {name: lqi, address: 0x33, access: read-only, volatile: true, fields: [{name: crc_ok, bits: 7}, {name: lqi, bits: [6:0]}]}
  - {name: rssi, address: 0x34, access: read-only, volatile: true, fields: [{name: rssi, bits: [7:0], encoding: signed, scale: 0.5, offset: -74, unit: dBm}]}
  - name: marcstate
    address: 0x35
    access: read-only
    volatile: true
    fields:
      - name: marc_state
        bits: [4:0]
        enum: {0: sleep, 1: idle, 2: xoff, 3: vcoon_mc, 4: regon_mc, 5: mancal, 6: vcoon, 7: regon, 8: startcal, 9: bwboost, 10: fs_lock,
               11: ifadcon, 12: endcal, 13: rx, 14: rx_end, 15: rx_rst, 16: txrx_switch, 17: rxfifo_overflow, 18: fstxon, 19: tx,
               20: tx_end, 21: rxtx_switch, 22: txfifo_underflow}
  - {name: wortime1, address: 0x36, access: read-only, volatile: true}
  - {name: wortime0, address: 0x37, access: read-only, volatile: true}
  - name: pktstatus
    address: 0x38
    access: read-only
    volatile: true
    fields: [{name: crc_ok, bits: 7}, {name: carrier, bits: 6}, {name: pqt_reached, bits: 5}, {name: cca, bits: 4}, {name: sfd, bits: 3}, {name: gdo2, bits: 2}, {name: gdo0, bits: 0}]
  - {name: vco_vc_dac, address: 0x39, access: read-only, volatile: true}
  - {name: txbytes, address: 0x3A, access: read-only, volatile: true, fields: [{name: underflow, bits: 7}, {name: txbytes, bits: [6:0], unit: bytes}]}
  - {name: rxbytes, address: 0x3B, access: read-only, volatile: true, fields: [{name: overflow, bits: 7}, {name: rxbytes, bits: [6:0], unit: bytes}]}
  - {name: rcctrl1_status, address: 0x3C, access: read-only, volatile: true}
  - {name: rcctrl0_status, address: 0x3D, access: read-only, volatile: true}

  # Table 23. The FIFO's count is what can be read after a header that reads, and else what can be written, up to 15.
  # Whether a FIFO has failed: no, just now, or a while ago.
  - {name: failed, role: internal, reset: 0}
  - name: status
    volatile: true
    fields:
      - {name: not_ready, bits: 7}
      - {name: state, bits: [6:4], enum: {0: idle, 1: rx, 2: tx, 3: fstxon, 4: calibrate, 5: settling, 6: rxfifo_overflow, 7: txfifo_underflow}}
      - {name: fifo, bits: [3:0]}

values:
  - {name: frequency, formula: (freq2 * 2^16 + freq1 * 2^8 + freq0) * crystal / 2^16, unit: MHz, decimals: 4}
  - {name: bandwidth, formula: 1000 * crystal / (8 * (4 + mdmcfg4.chanbw_m) * 2^mdmcfg4.chanbw_e), unit: kHz, decimals: 1}
  - {name: data_rate, formula: 1000 * crystal * (256 + mdmcfg3) * 2^(mdmcfg4.drate_e - 28), unit: kBaud, decimals: 3}
  - {name: channel_spacing, formula: 1000 * crystal * (256 + mdmcfg0) * 2^(mdmcfg1.chanspc_e - 18), unit: kHz, decimals: 3}
  - {name: deviation, formula: 1000 * crystal * (8 + deviatn.deviation_m) * 2^(deviatn.deviation_e - 17), unit: kHz, decimals: 3}
  # How far the frequency lies outside the nearest band, in MHz.
  - {name: off_band, hidden: true, formula: "min(min(max(300 - frequency, frequency - 348), max(387 - frequency, frequency - 464)), max(779 - frequency, frequency - 928))"}

# Tables 42 and 45. An opcode of its own goes before one that is a case of another command.
commands:
  - {name: write, opcode: 0x00, opcode-fields: &address [{name: address, bits: [5:0]}], writes: registers}
  - {name: write_burst, opcode: 0x40, opcode-fields: *address, writes: registers}
  - {name: read, opcode: 0x80, opcode-fields: *address, reads: registers}
  - {name: read_burst, opcode: 0xC0, opcode-fields: *address, reads: registers}
  - {name: sres, opcode: [0x30, 0xB0], resets: true}
  - {name: sfstxon, opcode: [0x31, 0xB1]}
  - {name: sxoff, opcode: [0x32, 0xB2]}
  - {name: scal, opcode: [0x33, 0xB3]}
  - {name: srx, opcode: [0x34, 0xB4]}
  - {name: stx, opcode: [0x35, 0xB5]}
  - {name: sidle, opcode: [0x36, 0xB6]}
  - {name: swor, opcode: [0x38, 0xB8]}
  - {name: spwd, opcode: [0x39, 0xB9]}
  - {name: sfrx, opcode: [0x3A, 0xBA]}
  - {name: sftx, opcode: [0x3B, 0xBB]}
  - {name: sworrst, opcode: [0x3C, 0xBC]}
  - {name: snop, opcode: [0x3D, 0xBD]}
  - {name: write_patable, opcode: 0x3E, writes: bytes}
  - {name: write_patable_burst, opcode: 0x7E, writes: bytes}
  - {name: read_patable, opcode: 0xBE, reads: bytes}
  - {name: read_patable_burst, opcode: 0xFE, reads: bytes}
  - {name: write_fifo, opcode: 0x3F, writes: bytes}
  - {name: write_fifo_burst, opcode: 0x7F, writes: bytes}
  - {name: read_fifo, opcode: 0xBF, reads: bytes}
  - {name: read_fifo_burst, opcode: 0xFF, reads: bytes}

# The status that comes with each header tells the state, so no rule has to foresee it.
rules:
  - {on: command * except sres snop, if: {status.not_ready: 1}, rule: command.too-soon, message: the chip says that it is not ready, remedy: "After selecting it, wait for MISO to go low.", source: Section 10.1}
  - {on: command sfrx sftx, if: {status.state: [rx, tx, fstxon]}, rule: register.no-effect, message: a FIFO can only be flushed when idle or after it has failed, remedy: Send sidle first., source: Section 10.5}
  - {on: command spwd sxoff, if: {status.state: [rx, tx, fstxon]}, rule: register.no-effect, message: the chip only powers down from idle, remedy: Send sidle first., source: Section 19.2}
  - {on: command srx stx, if: {status.state: rxfifo_overflow}, rule: register.no-effect, message: the RX FIFO has overflowed, remedy: Send sfrx first., source: Table 23}
  - {on: command srx stx, if: {status.state: txfifo_underflow}, rule: register.no-effect, message: the TX FIFO has run empty, remedy: Send sftx first., source: Table 23}
  - on: command *
    if: &failure {status.state: [rxfifo_overflow, txfifo_underflow]}
    unless: {failed: 1..2}
    sets: {failed: 1}
    starts: flush_due
    for: 10ms
    then: {failed: 2}
  - {on: command *, unless: *failure, sets: {failed: 0}, ends: flush_due}
  - {on: command sfrx sftx sidle sres, sets: {failed: 0}, ends: flush_due}
  - on: command * except sfrx sftx sidle sres srx stx
    if: [*failure, {failed: 2}]
    rule: radio.stalled
    severity: warning
    message: a FIFO has overflowed or run empty, and the radio stays stopped until it is flushed
    remedy: Send sfrx after an overflow, or sftx after an underflow.
    source: Table 23
  - {on: change freq2 freq1 freq0 channr, if: {status.state: [rx, tx, fstxon]}, rule: register.no-effect, message: the frequency should only change when idle, remedy: Send sidle first., source: Section 10.1}
  - {on: command read_fifo*, if: {status.fifo: 0}, rule: value.not-ready, message: the RX FIFO is empty, remedy: Read rxbytes first., source: Section 20}
  - {on: command write_fifo*, if: {status.fifo: 0, status.state: idle}, rule: register.no-effect, message: the TX FIFO is full, source: Section 20}
  - {on: command write_fifo_burst, if: {status.state: idle}, allowed: {length: 0..64}, source: Section 20}
  - {on: command write_patable_burst, allowed: {length: 0..8}, severity: warning, source: Section 10.6}
  - {on: command swor, if: {worctrl.rc_pd: 1}, rule: register.no-effect, message: wake on radio needs the RC oscillator, remedy: Clear worctrl.rc_pd first., source: Table 42}
  - {on: command sfstxon sxoff scal srx stx sidle swor spwd sfrx sftx, sets: {status.state: unknown, marcstate: unknown}}
  - {on: command swor spwd, resets: [fstest, ptest, agctest, test*]}
  # Drivers pass through such settings, so they are judged when they are used.
  - on: command srx stx
    if: {pktlen: 0, pktctrl0.length_config: fixed, pktctrl0.pkt_format: FIFO}
    rule: register.forbidden-value
    severity: warning
    message: the fixed length of a packet is 0
    source: Section 29.1, PKTLEN
  - on: command srx stx
    if: {pktlen: 0, pktctrl0.length_config: variable, pktctrl0.pkt_format: FIFO}
    rule: register.forbidden-value
    severity: info
    message: the length of a packet is limited to 0
    source: Section 29.1, PKTLEN
  - on: command srx stx
    if: {mdmcfg1.fec_en: 1, pktctrl0.length_config: not 0}
    rule: register.forbidden-value
    severity: warning
    message: error correction needs packets of a fixed length
    source: Section 29.1, MDMCFG1
  - on: command srx stx
    if: [{mdmcfg2.mod_format: MSK}, data_rate < 26]
    rule: register.forbidden-value
    severity: warning
    message: MSK needs more than 26 kBaud
    source: Section 29.1, MDMCFG2
  - on: command srx stx
    if: {mdmcfg2.manchester_en: 1, mdmcfg1.fec_en: 1}
    rule: register.forbidden-value
    severity: warning
    message: Manchester coding does not go with error correction
    source: Section 16
  - on: command srx stx
    if: {mdmcfg2.manchester_en: 1, mdmcfg2.mod_format: [MSK, 4-FSK]}
    rule: register.forbidden-value
    severity: warning
    message: Manchester coding does not go with MSK or 4-FSK
    source: Section 16
  - on: command srx stx
    if: {pktctrl0.pkt_format: asynchronous, mdmcfg2.mod_format: MSK}
    rule: register.forbidden-value
    severity: warning
    message: asynchronous mode does not go with MSK
    source: Section 27.1
  - on: command srx stx
    if: [{pktctrl0.pkt_format: asynchronous}, mdmcfg2.manchester_en + mdmcfg1.fec_en > 0]
    rule: register.no-effect
    severity: info
    message: asynchronous mode has no Manchester coding or error correction
    source: Section 27.1
  - on: command srx stx
    if: off_band > 0.01
    rule: register.forbidden-value
    severity: warning
    message: the frequency is outside 300 to 348, 387 to 464 and 779 to 928 MHz
    remedy: Check the frequency, or give crystal= if it is not 26 MHz.
    source: Table 3
  - on: command srx stx
    if: [{pktctrl0.pkt_format: not 3}, "max(0.59 - data_rate, data_rate - 501) > 0"]
    rule: register.forbidden-value
    severity: warning
    message: the data rate is outside 0.6 to 500 kBaud
    source: Table 3
  - on: command srx stx
    if: [{mdmcfg2.mod_format: [1, 3]}, data_rate > 251]
    rule: register.forbidden-value
    severity: warning
    message: GFSK and ASK/OOK allow at most 250 kBaud
    source: Table 3
  - on: command srx stx
    if: [{mdmcfg2.mod_format: 4-FSK}, data_rate > 301]
    rule: register.forbidden-value
    severity: warning
    message: 4-FSK allows at most 300 kBaud
    source: Table 3
  - on: command srx
    if: {mdmcfg2.mod_format: 3, foccfg.foc_limit: not 0}
    rule: register.forbidden-value
    severity: info
    message: ASK/OOK has no compensation of the frequency offset
    remedy: Clear foccfg.foc_limit.
    source: Section 29.1, FOCCFG
  - on: command srx
    if: {mcsm2.rx_time: 0..6, worctrl.rc_pd: 1}
    rule: register.no-effect
    message: the receive timeout needs the RC oscillator
    remedy: Clear worctrl.rc_pd first.
    source: Section 29.1, MCSM2
  - on: command scal
    if: {status.state: [rx, tx, fstxon]}
    rule: register.no-effect
    message: the chip only calibrates from idle
    remedy: Send sidle first.
    source: Section 22.1
  - on: change pktctrl1 pktctrl0.white_data pktctrl0.crc_en sync1 sync0 addr
    if: {status.state: [rx, tx]}
    rule: register.no-effect
    severity: info
    message: packet handling should only change when idle
    remedy: Send sidle first.
    source: Section 15
  - {on: change freq2 freq1 freq0 channr, starts: retuned}
  - {on: [command scal, write fscal1], ends: retuned}
  - {on: command srx stx sfstxon, unless: {mcsm0.fs_autocal: never}, ends: retuned}
  - on: command srx stx sfstxon
    during: retuned
    if: {mcsm0.fs_autocal: never}
    rule: radio.uncalibrated
    message: the frequency has changed, and the synthesizer was not calibrated for it
    remedy: Send scal first, or set mcsm0.fs_autocal.
    source: Section 22.1
  - on: read fscal1
    if: {value: 0x3F}
    rule: radio.uncalibrated
    message: 0x3F says that the synthesizer has not locked
    remedy: Calibrate again until it locks.
    source: Section 22.1

not-checked:
  - {what: The 150 µs after waking, reason: it depends on the crystal; the not_ready bit is checked in its place, source: Table 22}
  - {what: The pulses of chip select in a manual reset, reason: the automatic reset makes them optional, source: Section 19.1}
  - {what: The test registers are not to be written, reason: drivers write their reset values along with the rest, source: Section 29.2}
  - {what: A status register can be read wrongly while it changes, reason: that is the chip's fault and rare, source: Section 10.3}
  - {what: A strobe is ignored until sidle has taken effect, reason: "that takes about 1 µs, less than the next header", source: Section 10.4}
  - {what: Sleep clears the FIFOs and all but the first byte of the power table, reason: their contents are not followed, source: Sections 10.5 and 10.6}
  - {what: "A length byte is not 0, and the RX FIFO is not emptied inside a packet", reason: packets are not followed, source: Sections 15.2 and 20}
  - {what: "Only one GDO pin may give the clock, and not while receiving or sending", reason: GDO0 does so from reset, source: Table 41}
  - {what: Wake on radio sleeps for at least 11.08 ms, reason: that depends on what is received, source: Section 19.5}

timing:
  - {parameter: fCLK, max: 10MHz, source: Table 22}
  - {parameter: tCH, min: 50ns, source: Table 22}
  - {parameter: tCL, min: 50ns, source: Table 22}
  - {parameter: tCSS, min: 20ns, source: Table 22}
  - {parameter: tCSH, min: 20ns, source: Table 22}
  - {parameter: tDH, min: 20ns, source: Table 22}
  # These are also the 9 MHz and 6.5 MHz of a clock with no pause. A status register is read singly, in spite of its burst bit.
  - {parameter: tCL(byte), min: 55ns, source: Table 22}
  - {parameter: tCL(byte), min: 76ns, commands: [write_burst, 0xC0..0xEF, read_patable_burst, read_fifo_burst], source: Table 22}

ratings: {supply-min: 1.8V, supply-max: 3.6V}

inferences:
  - Frequencies are for a crystal of 26 MHz, unless crystal= gives another.
  - The RSSI has the typical offset of 74 dB.
