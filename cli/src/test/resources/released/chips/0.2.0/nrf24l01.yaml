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

timing:
  - {parameter: fCLK, max: 10MHz, source: Section 8.2}
  - {parameter: tCSS, min: 2ns, source: "Section 8.3.2: Tcc"}
  - {parameter: tCSH, min: 2ns, source: "Section 8.3.2: Tcch"}
  - {parameter: tCSW, min: 50ns, source: "Section 8.3.2: Tcwh"}

ratings: {supply-min: 1.9V, supply-max: 3.6V}

inferences:
  - One file serves both parts, so a bit or a register that only one of them keeps never reads back wrong.
  - The three limits of chip select are as drivers quote them. The data sheet has more limits, which this file does not hold.
  - One clock after the last byte does no harm, as a recording shows.
  - An address register keeps five bytes whatever the address width, and bytes beyond a register's width are dropped.
  - CE is not seen, and the FIFOs are not followed. A payload of more than 32 bytes is no finding.
