version: 1
name: w25q32
title: 4 MiB serial flash
datasheet: Winbond W25Q32FV data sheet, revision J
extends: spi-nor
omit: [enter_4_byte_mode, exit_4_byte_mode, read_4_byte_address, change_4_byte_address]
options: {size: [0x400000]}

# Figure 4a.
registers:
  - name: status
    address: 0x05
    role: data
    fields:
      - {name: busy, bits: 0, kind: volatile, access: read-only}
      - {name: wel, bits: 1, kind: volatile, access: read-only}
      - {name: block_protect, bits: [4:2]}
      - {name: protect_bottom, bits: 5}
      - {name: protect_sectors, bits: 6}
      - {name: protect_status, bits: 7}

# The times are those of section 9.6.
commands:
  - name: read_jedec_id
    opcode: 0x9F
    reply:
      - {name: manufacturer, bits: [23:16], kind: identity, value: 0xEF}
      - {name: type, bits: [15:8]}
      - {name: capacity, bits: [7:0], kind: identity, value: 0x16}
    requires: {power: awake}
  - name: write_status
    opcode: 0x01
    writes: [status, status2]
    requires: {power: awake, write_enabled: 1}
    sets: &started {status.wel: 0, write_enabled: 0, status.busy: unknown}
    busy: 15ms
  - name: page_program
    opcode: 0x02
    arguments: &address [{name: address, bits: [23:0]}]
    writes: memory
    requires: &enabled {power: awake, write_enabled: 1, status.wel: 1}
    sets: *started
    busy: 3ms
  - {name: sector_erase, opcode: 0x20, arguments: *address, erases: 4096, requires: *enabled, sets: *started, busy: 400ms}
  - {name: block_erase_32k, opcode: 0x52, arguments: *address, erases: 32768, requires: *enabled, sets: *started, busy: 1600ms}
  - {name: block_erase_64k, opcode: 0xD8, arguments: *address, erases: 65536, requires: *enabled, sets: *started, busy: 2s}
  - {name: chip_erase, opcode: [0xC7, 0x60], erases: all, requires: *enabled, sets: *started, busy: 50s}
  - {name: write_status2, opcode: 0x31, writes: [status2], requires: {power: awake, write_enabled: 1}, sets: *started, busy: 15ms}
  - {name: write_status3, opcode: 0x11, writes: [status3], requires: {power: awake, write_enabled: 1}, sets: *started, busy: 15ms}
  - {name: release_power_down, opcode: 0xAB, dummy: 3, reply: [{name: id, bits: [7:0]}], acts-if: {power: down}, sets: {power: awake}, delay: 1.8us}
  - {name: reset, opcode: 0x99, while-busy: true, resets: true, delay: 30us}

timing:
  - {parameter: fCLK, max: 104MHz, source: Section 9.6}
  - {parameter: tCH, min: 4ns, source: Section 9.6}
  - {parameter: tCL, min: 4ns, source: Section 9.6}
  - {parameter: tCSS, min: 5ns, source: Section 9.6}
  - {parameter: tCSH, min: 3ns, source: Section 9.6}
  - {parameter: tCSW, min: 50ns, source: Section 9.6}
  - {parameter: tDS, min: 2ns, source: Section 9.6}
  - {parameter: tDH, min: 3ns, source: Section 9.6}
  - {parameter: tV, max: 7ns, source: Section 9.6}
  - {parameter: tHO, min: 2ns, source: Section 9.6}

ratings: {supply-min: 2.7V, supply-max: 3.6V, vih: 70%, vil: 30%}

inferences:
  - Read Data (03) is specified up to 50 MHz only. The limits here are those of the other commands.
  - The type byte of the JEDEC ID differs between versions of one size, so it is not compared.
