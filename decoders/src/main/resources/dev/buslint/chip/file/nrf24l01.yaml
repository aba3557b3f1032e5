version: 1
name: nrf24l01
title: 2.4 GHz transceiver (nRF24L01, nRF24L01+)
category: Radio
datasheet: Nordic nRF24L01+ product specification, revision 1.0, and that of the nRF24L01, revision 2.0
recording: sigrok-dumps spi/nrf24l01, and one from github.com/AlexandrPochtovy/nRF24L01
bus: spi

# A host may stop after the first bytes of an address, which leaves the others as they were.
framing: {type: opcode, status: status, increment: none, byte-order: little-endian, partial-registers: true, spare-clocks: 1}

unused-bits: zero
registers:
  - name: config
    address: 0x00
    reset: 0x08
    fields:
      - {name: role, bits: 0, enum: {0: transmitter, 1: receiver}}
      - {name: power, bits: 1, enum: {0: down, 1: up}}
      - {name: crc_bytes, bits: 2, offset: 1}
      # Auto-acknowledge on any pipe forces it on.
      - {name: crc, bits: 3, kind: volatile}
      - {name: mask_max_rt, bits: 4}
      - {name: mask_tx_ds, bits: 5}
      - {name: mask_rx_dr, bits: 6}
  - {name: en_aa, address: 0x01, role: data, reset: 0x3F, fields: &pipes [{name: pipe<i>, bits: 0, repeat: {to: 5}}]}
  - {name: en_rxaddr, address: 0x02, role: data, reset: 0x03, fields: *pipes}
  - {name: setup_aw, address: 0x03, role: data, reset: 0x03, fields: [{name: width, bits: [1:0], offset: 2, unit: bytes, forbidden: 0}]}
  - name: setup_retr
    address: 0x04
    role: data
    reset: 0x03
    fields: [{name: retries, bits: [3:0]}, {name: delay, bits: [7:4], scale: 250, offset: 250, unit: µs}]
  - {name: rf_ch, address: 0x05, reset: 0x02, fields: [{name: frequency, bits: [6:0], offset: 2400, unit: MHz}]}
  # The volatile bits exist on only one of the two parts. Drivers read them back to tell which is fitted.
  - name: rf_setup
    address: 0x06
    reset: 0x0E
    fields:
      - {name: lna_gain, bits: 0, kind: volatile}
      - {name: power, bits: [2:1], scale: 6, offset: -18, unit: dBm}
      - {name: rate_2mbps, bits: 3}
      - {name: pll_lock, bits: 4}
      - {name: rate_250kbps, bits: 5, kind: volatile}
      - {name: continuous_wave, bits: 7, kind: volatile}
  - name: status
    address: 0x07
    volatile: true
    fields:
      - {name: tx_full, bits: 0, access: read-only}
      - {name: rx_pipe, bits: [3:1], access: read-only, enum: {7: empty}}
      - {name: max_rt, bits: 4, clears: status.max_rt}
      - {name: tx_ds, bits: 5, clears: status.tx_ds}
      - {name: rx_dr, bits: 6, clears: status.rx_dr}
      - {name: reserved, bits: 7, access: read-only}
  - {name: observe_tx, address: 0x08, access: read-only, volatile: true, fields: [{name: retries, bits: [3:0]}, {name: lost, bits: [7:4]}]}
  - {name: rpd, address: 0x09, access: read-only, volatile: true, fields: [{name: carrier, bits: 0}]}
  - {name: rx_addr_p0, address: 0x0A, bits: 40, role: data, reset: 0xE7E7E7E7E7}
  - {name: rx_addr_p1, address: 0x0B, bits: 40, role: data, reset: 0xC2C2C2C2C2}
  - {name: rx_addr_p2, address: 0x0C, role: data, reset: 0xC3}
  - {name: rx_addr_p3, address: 0x0D, role: data, reset: 0xC4}
  - {name: rx_addr_p4, address: 0x0E, role: data, reset: 0xC5}
  - {name: rx_addr_p5, address: 0x0F, role: data, reset: 0xC6}
  - {name: tx_addr, address: 0x10, bits: 40, role: data, reset: 0xE7E7E7E7E7}
  - {name: rx_pw_p<n>, address: 0x11, repeat: {to: 5}, role: data, reset: 0x00, fields: [{name: width, bits: [5:0], unit: bytes}]}
  - name: fifo_status
    address: 0x17
    access: read-only
    volatile: true
    fields:
      - {name: rx_empty, bits: 0}
      - {name: rx_full, bits: 1}
      - {name: tx_empty, bits: 4}
      - {name: tx_full, bits: 5}
      - {name: tx_reuse, bits: 6}
  - {name: test<n>, address: 0x18, repeat: {to: 3}, role: reserved}
  # Without the +, these two read 0 and ignore writes until activate has turned them on.
  - {name: dynpd, address: 0x1C, volatile: true, fields: *pipes}
  - name: feature
    address: 0x1D
    volatile: true
    fields: [{name: no_ack_command, bits: 0}, {name: ack_payload, bits: 1}, {name: dynamic_payload, bits: 2}]
  - {name: ce, pin: [CE]}
  # Whether a payload waits for power or for CE: no, briefly, or for long.
  - {name: unpowered, role: internal, reset: 0}
  - {name: unstarted, role: internal, reset: 0}

# Table 20, and Table 16 of the nRF24L01 for activate.
commands:
  - {name: r_register, opcode: 0x00, opcode-fields: &address [{name: address, bits: [4:0]}], reads: registers}
  - {name: w_register, opcode: 0x20, opcode-fields: *address, writes: registers}
  - {name: activate, opcode: 0x50, writes: bytes}
  - {name: r_rx_pl_wid, opcode: 0x60, reply: [{name: width, bits: [7:0], unit: bytes}]}
  - {name: r_rx_payload, opcode: 0x61, reads: bytes}
  - {name: w_tx_payload, opcode: 0xA0, writes: bytes}
  - {name: w_ack_payload, opcode: 0xA8, opcode-fields: [{name: pipe, bits: [2:0], forbidden: 6..7}], writes: bytes}
  - {name: w_tx_payload_noack, opcode: 0xB0, writes: bytes}
  - {name: flush_tx, opcode: 0xE1}
  - {name: flush_rx, opcode: 0xE2}
  - {name: reuse_tx_pl, opcode: 0xE3}
  - {name: nop, opcode: 0xFF}

rules:
  - {on: power-up, starts: power_on_reset, for: 100ms}
  - {on: write *, during: power_on_reset, rule: command.too-soon, severity: info, source: Table 14}
  - {on: write config, was: {config.power: down}, if: {config.power: up}, starts: start_up, for: 1.5ms}
  - {on: write config, if: {config.power: down}, ends: start_up}
  - {on: rise ce, during: start_up, rule: command.too-soon, message: the crystal has yet to start, remedy: Wait after setting PWR_UP before raising CE., source: "Table 16: Tpd2stby"}
  - {on: rise ce, if: {config.power: up, config.role: transmitter}, starts: pulse, for: 10us}
  - {on: fall ce, during: pulse, rule: command.too-soon, message: so short a pulse may send nothing, remedy: Hold CE high for longer., source: "Table 16: Thce"}
  - {on: rise ce, starts: settling, for: 4us}
  - {on: transfer, during: settling, rule: command.too-soon, severity: info, source: "Table 16: Tpece2csn"}
  - {on: rise ce, if: {config.role: receiver}, starts: detector, for: 170us}
  - {on: read rpd, during: detector, if: {ce: 1}, rule: value.not-ready, source: Section 6.4}
  - on: write en_aa setup_aw setup_retr rf_ch rf_setup rx_pw_p* dynpd feature
    was: &receiving {ce: 1, config.power: up, config.role: receiver}
    rule: register.no-effect
    message: the chip is receiving and takes settings only in standby or power-down
    remedy: Drive CE low first.
    source: Section 8.3.2
  - {on: write en_rxaddr rx_addr_p* tx_addr, was: *receiving, rule: register.no-effect, severity: info, message: the chip is receiving and takes settings only in standby or power-down, remedy: Drive CE low first., source: Section 8.3.2}

  - {allowed: {rx_pw_p*.width: 0..32}, source: Table 28}
  - {allowed: {rf_ch.frequency: 2400..2525}, severity: warning, source: Section 6.3}
  - {on: command w_tx_payload* w_ack_payload, allowed: {length: 0..32}, remedy: Split the data into payloads of at most 32 bytes., source: Table 20}
  - {on: write rx_pw_p*, if: {value: 0x40..0xFF}, rule: register.forbidden-value, severity: warning, message: its reserved bits must be 0, source: Table 28}
  - {on: write rf_ch, if: {value: 0x80..0xFF}, rule: register.forbidden-value, severity: warning, message: its reserved bits must be 0, source: Table 28}
  - {on: write config, if: {value: 0x80..0xFF}, rule: register.forbidden-value, severity: info, message: its reserved bits must be 0, source: Table 28}
  - {on: write en_aa en_rxaddr dynpd, if: {value: 0x40..0xFF}, rule: register.forbidden-value, severity: info, message: its reserved bits must be 0, source: Table 28}
  - {on: write setup_aw, if: {value: 4..0xFF}, rule: register.forbidden-value, severity: info, message: its reserved bits must be 0, source: Table 28}
  - {on: write feature, if: {value: 8..0xFF}, rule: register.forbidden-value, severity: info, message: its reserved bits must be 0, source: Table 28}
  - {on: write rf_setup, if: {rf_setup.rate_250kbps: 1, rf_setup.rate_2mbps: 1}, rule: register.forbidden-value, severity: info, message: both rate bits together are reserved, source: Table 28}

  # The status that comes with each opcode says how the FIFOs stand.
  - {on: reply r_rx_payload, if: {status.rx_pipe: empty}, rule: value.not-ready, message: the status says that nothing has been received, remedy: Wait for rx_dr or a pipe number in the status., source: Section 8.4}
  - {on: command w_tx_payload* w_ack_payload, if: {status.tx_full: 1}, rule: register.no-effect, message: the status says that the TX FIFO is full, remedy: Wait until a payload has gone or flush the FIFO., source: Section 8.4}
  - {on: reply r_rx_pl_wid, if: {width: 33..255}, starts: damaged_packet}
  - {on: reply r_rx_pl_wid, if: {width: 0..32}, ends: damaged_packet}
  - {on: command flush_rx, ends: damaged_packet}
  - {on: reply r_rx_payload, during: damaged_packet, rule: value.not-ready, message: a width above 32 marks a damaged packet, remedy: Discard it with flush_rx., source: Section 7.3.4}
  - {on: rise ce, if: {status.max_rt: 1, config.role: transmitter}, rule: register.no-effect, message: nothing is sent while status.max_rt is set, remedy: Write 1 to that bit first., source: Table 28}
  - {on: command w_tx_payload*, if: {status.max_rt: 1}, rule: register.no-effect, severity: info, message: nothing is sent while status.max_rt is set, remedy: Write 1 to that bit first., source: Table 28}

  # A payload may be loaded first and sent later, so it is only stuck if the capture ends well after that.
  - {on: command w_tx_payload*, if: {config.power: down}, unless: {unpowered: 1..2}, sets: {unpowered: 1}, starts: power_due, for: 10ms, then: {unpowered: 2}}
  - {on: command w_tx_payload*, if: {ce: 0}, unless: {unstarted: 1..2}, sets: {unstarted: 1}, starts: ce_due, for: 10ms, then: {unstarted: 2}}
  - {on: write config, if: {config.power: up}, sets: {unpowered: 0}, ends: power_due}
  - {on: rise ce, sets: {unstarted: 0}, ends: ce_due}
  - on: end
    if: {unpowered: 2}
    rule: radio.not-sent
    severity: warning
    message: the chip has been powered down since a payload was loaded
    remedy: Set bit 1 of config, and wait 1.5 ms.
    source: Section 6.1.2
  - on: end
    if: {unstarted: 2}
    rule: radio.not-sent
    severity: warning
    message: CE has been low since a payload was loaded
    remedy: Drive CE high for at least 10 µs, and check which pin the driver uses for it.
    source: Section 6.1.5

  # Settings that depend on one another are judged when they are used.
  - {on: command w_tx_payload_noack, if: {feature.no_ack_command: 0}, rule: register.no-effect, message: it needs feature.no_ack_command, remedy: Set that bit first., source: Section 7.3.3.3}
  - {on: command w_ack_payload, if: {feature.ack_payload: 0}, rule: register.no-effect, message: it needs feature.ack_payload, remedy: Set that bit first., source: Section 7.4.1}
  - {on: command w_ack_payload, if: {feature.dynamic_payload: 0}, rule: register.no-effect, message: it needs feature.dynamic_payload, remedy: Set that bit first., source: Section 7.4.1}
  - {on: command w_tx_payload*, if: {dynpd.pipe0: 1, feature.dynamic_payload: 0}, rule: register.no-effect, severity: info, message: dynpd counts only with feature.dynamic_payload, remedy: Set that bit first., source: Section 7.3.4}
  - on: command w_tx_payload
    if: [{en_aa.pipe0: 1, config.role: transmitter}, tx_addr != rx_addr_p0]
    unless: {setup_aw: 1..2}
    rule: radio.no-acknowledge
    severity: warning
    message: the acknowledge comes to tx_addr, but rx_addr_p0 is another address
    remedy: Write the same address to both, or turn en_aa.pipe0 off.
    source: Section 7.6
  - on: command w_tx_payload
    if: {en_aa.pipe0: 1, rf_setup.rate_250kbps: 1, setup_retr.delay: 0, setup_retr.retries: not 0}
    rule: radio.no-acknowledge
    severity: warning
    message: at 250 kbit/s the acknowledge takes longer than the 250 µs of setup_retr.delay
    remedy: Set that delay to 500 µs or more.
    source: Section 7.4.2
  - on: rise ce
    if: {config.role: receiver, en_rxaddr: 1..3, rx_pw_p0: 0, rx_pw_p1: 0, feature.dynamic_payload: 0}
    rule: register.no-effect
    message: a pipe with a payload width of 0 is not used, so nothing can be received
    remedy: Write the sender's payload length to rx_pw_p0 or rx_pw_p1.
    source: Table 28

not-checked:
  - {what: 'Both radios need the same channel, rate, address and payload length', reason: a capture shows one radio, source: Sections 6.2 and 7.3.4}
  - {what: The chip must not transmit for more than 4 ms at a time, reason: the bus does not show when its FIFO runs empty, source: Section 6.1.5}
  - {what: Settings and payload reuse must not change during a transmission, reason: the bus does not show when one ends, source: Table 20}
  - {what: The retry delay must allow for a payload in the acknowledge, reason: the other radio chooses its length, source: Section 7.4.2}
  - {what: The enabled pipes need addresses that differ in their lowest byte, reason: working drivers leave pipe 0 at another pipe's address, source: Section 7.6}
  - {what: reuse_tx_pl does not go with continuous_wave, reason: working drivers do that on purpose, source: Appendix C}
  - {what: The times within which MISO is valid, reason: they depend on a load that the capture does not show, source: Tables 22 to 27}
  - {what: The rise and fall of the clock, reason: buslint has no such parameters on SPI, source: Tables 22 to 27}

timing:
  - {parameter: fCLK, max: 10MHz, source: Section 8.2}
  - {parameter: tCH, min: 40ns, source: "Section 8.3.2: Tch"}
  - {parameter: tCL, min: 40ns, source: "Section 8.3.2: Tcl"}
  - {parameter: tDS, min: 2ns, source: "Section 8.3.2: Tdc"}
  - {parameter: tDH, min: 2ns, source: "Section 8.3.2: Tdh"}
  - {parameter: tCSS, min: 2ns, source: "Section 8.3.2: Tcc"}
  - {parameter: tCSH, min: 2ns, source: "Section 8.3.2: Tcch"}
  - {parameter: tCSW, min: 50ns, source: "Section 8.3.2: Tcwh"}

ratings: {supply-min: 1.9V, supply-max: 3.6V}

inferences:
  - One file serves both parts, so a bit or a register that only one of them keeps never reads back wrong.
  - Of the tables for different loads, each limit is the loosest. The wait after PWR_UP is the shortest for a crystal.
  - One clock after the last byte does no harm, as a recording shows.
  - An address register keeps five bytes whatever the address width, and bytes beyond a register's width are dropped.
  - Working drivers change the addresses while the chip receives, and select it right after raising CE. Both are only remarked on.
