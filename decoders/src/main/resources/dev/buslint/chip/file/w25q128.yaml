version: 1
name: w25q128
title: 16 MiB serial flash
datasheet: Winbond W25Q128FV data sheet, revision M
extends: w25q32
options: {size: [0x1000000]}

commands:
  - name: read_jedec_id
    opcode: 0x9F
    identity: true
    reply:
      - {name: manufacturer, bits: [23:16], kind: identity, value: 0xEF}
      - {name: type, bits: [15:8]}
      - {name: capacity, bits: [7:0], kind: identity, value: 0x18}
  - name: chip_erase
    opcode: [0xC7, 0x60]
    erases: all
    requires: {power: awake, write_enabled: 1, status.wel: 1}
    sets: {status.wel: 0, write_enabled: 0, status.busy: unknown}
    busy: 40s..200s

rules:
  # The time counts from the rise of chip select, which comes after the command's end.
  - {on: command write_status* *_program *_erase block_erase_*, starts: altering}
  - {on: stop, during: altering, ends: altering, starts: deselected, for: 50ns}
  - {on: transfer, during: deselected, rule: command.too-soon, message: chip select stays high for longer after a write or an erase, source: "Section 9.6: tSHSL2"}

timing:
  - {parameter: tCSW, min: 10ns, source: Section 9.6}
