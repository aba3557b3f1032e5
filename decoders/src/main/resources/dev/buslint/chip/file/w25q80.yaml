version: 1
name: w25q80
title: 1 MiB serial flash
datasheet: Winbond W25Q80DV data sheet, revision J
recording: sigrok-dumps spi/spiflash/winbond_w25q80d
extends: w25q32
omit: [read_status3, write_status2, write_status3, status3, lock_block, unlock_block, read_block_lock, lock_all, unlock_all]
options: {size: [0x100000]}

# The typical and longest times are those of section 9.6, up to 85 °C.
commands:
  - name: read_jedec_id
    opcode: 0x9F
    identity: true
    reply:
      - {name: manufacturer, bits: [23:16], kind: identity, value: 0xEF}
      - {name: type, bits: [15:8]}
      - {name: capacity, bits: [7:0], kind: identity, value: 0x14}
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
    busy: min(15 + 2.5 * length, 800) us..3ms
  - {name: sector_erase, opcode: 0x20, arguments: *address, erases: 4096, requires: *enabled, sets: *started, busy: 45ms..300ms}
  - {name: block_erase_32k, opcode: 0x52, arguments: *address, erases: 32768, requires: *enabled, sets: *started, busy: 120ms..800ms}
  - {name: block_erase_64k, opcode: 0xD8, arguments: *address, erases: 65536, requires: *enabled, sets: *started, busy: 150ms..1s}
  - {name: chip_erase, opcode: [0xC7, 0x60], erases: all, requires: *enabled, sets: *started, busy: 2s..6s}

rules:
  - {name: select_after_power_up, on: power-up, starts: start_up, for: 10us}

timing:
  - {parameter: tCH, min: 4ns, source: Section 9.6}
  - {parameter: tCL, min: 4ns, source: Section 9.6}
  - {parameter: tCH, min: 6ns, commands: read_data, source: "Section 9.6: tCRLH"}
  - {parameter: tCL, min: 6ns, commands: read_data, source: "Section 9.6: tCRLL"}
  - {parameter: tV, max: 6ns, source: Section 9.6}
  - {parameter: tHO, min: 0, source: Section 9.6}
