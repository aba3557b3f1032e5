version: 1
name: ssd1315
title: 128 x 64 OLED display driver, successor of the SSD1306
category: Display
datasheet: Solomon Systech SSD1315 data sheet, revision 1.1, with its command table
extends: ssd1306

registers:
  - {name: scroll_first_column, role: internal}
  - {name: scroll_last_column, role: internal}

commands:
  - name: horizontal_scroll
    opcode: 0x26
    opcode-fields: [{name: direction, bits: 0, enum: {0: right, 1: left}}]
    arguments:
      - {name: unused, bits: 47}
      - {name: first_page, bits: [34:32], stores: scroll_first_page}
      - {name: interval, bits: [26:24]}
      - {name: last_page, bits: [18:16], stores: scroll_last_page}
      - {name: first_column, bits: [14:8], stores: scroll_first_column}
      - {name: last_column, bits: [6:0], stores: scroll_last_column}
  - name: diagonal_scroll
    opcode: [0x29, 0x2A]
    arguments:
      - {name: columns, bits: 48}
      - {name: first_page, bits: [42:40], stores: scroll_first_page}
      - {name: interval, bits: [34:32]}
      - {name: last_page, bits: [26:24], stores: scroll_last_page}
      - {name: rows, bits: [21:16]}
      - {name: first_column, bits: [14:8], stores: scroll_first_column}
      - {name: last_column, bits: [6:0], stores: scroll_last_column}
  - name: scroll_content
    opcode: 0x2C
    opcode-fields: [{name: direction, bits: 0, enum: {0: right, 1: left}}]
    arguments:
      - {name: unused, bits: 47}
      - {name: first_page, bits: [34:32], stores: scroll_first_page}
      - {name: last_page, bits: [18:16], stores: scroll_last_page}
      - {name: first_column, bits: [14:8], stores: scroll_first_column}
      - {name: last_column, bits: [6:0], stores: scroll_last_column}
  - name: set_charge_pump
    opcode: 0x8D
    arguments: [{name: high_voltage, bits: 7}, {name: pump, bits: 2, enum: {0: "off", 1: "on"}, stores: charge_pump}, {name: highest_voltage, bits: 0}]

rules:
  - {on: write scroll_last_column, if: scroll_first_column > scroll_last_column, rule: register.forbidden-value, message: the columns end before they start, source: Scrolling Command Table}
  # The model follows no move of the memory, so it becomes unknown as in a scroll.
  - {on: command scroll_content, sets: {scrolling: 1}}
  - {on: command scroll_content, sets: {scrolling: 0}}
  - {on: power-up, starts: supply_settling, for: 20ms}
  - {on: fall reset, during: supply_settling, rule: command.too-soon, severity: info, source: Section 6.9}

not-checked:
  - {what: Two frames must pass between two scroll_content commands, reason: the frame rate depends on an oscillator with no stated limit, source: Scrolling Command Table}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 9-6}
  - {parameter: tHD;STA, min: 0.6us, source: Table 9-6}
  - {parameter: tSU;STA, min: 0.6us, source: Table 9-6}
  - {parameter: tSU;STO, min: 0.6us, source: Table 9-6}
  - {parameter: tBUF, min: 1.3us, source: Table 9-6}
  - {parameter: tSU;DAT, min: 100ns, source: Table 9-6}
  - {parameter: tHD;DAT(master), min: 300ns, source: Table 9-6}
  - {parameter: tR, max: 300ns, source: Table 9-6}
  - {parameter: tF, max: 300ns, source: Table 9-6}
  - {parameter: tCP, min: 100ns, source: Table 9-4}
  - {parameter: tCH, min: 30ns, source: Table 9-4}
  - {parameter: tCL, min: 30ns, source: Table 9-4}
  - {parameter: tCSS, min: 20ns, source: Table 9-4}
  - {parameter: tCSH, min: 20ns, source: Table 9-4}
  - {parameter: tDS, min: 15ns, source: Table 9-4}
  - {parameter: tDH, min: 25ns, source: Table 9-4}

ratings: {supply-min: 1.65V, supply-max: 3.5V, vih: 80%, vil: 20%}

inferences:
  - The rules that it shares with the SSD1306 cite that chip's data sheet.
