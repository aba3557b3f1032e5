version: 1
name: sh1106
title: 132 x 64 OLED display driver
category: Display
datasheet: Sino Wealth SH1106 data sheet, version 2.3
extends: ssd1306

# It is addressed by pages only, and does not scroll.
omit: [addressing, first_column, last_column, first_page, last_page, scrolling, scroll_is_set, scroll_first_page, scroll_last_page, scroll_rows, com_pins, set_addressing, set_columns, set_pages, horizontal_scroll,
  diagonal_scroll, stop_scroll, start_scroll, set_scroll_area, set_fade, set_zoom, set_charge_pump, set_iref, tHD;DAT(master), scroll_set, scroll_unset, set_up_while_scrolling,
  write_while_scrolling, scroll_pages, scroll_area, scroll_offset, scroll_start_line, rewrite_due, rewritten, not_rewritten, zoom_pins, pump_late, pump_off, window_in_page_mode, column_range]

registers:
  - {name: contrast, reset: 0x80}
  - {name: charge_pump, role: data, reset: 1}

# Command Table.
commands:
  - {name: set_pump_voltage, opcode: 0x30, opcode-fields: [{name: level, bits: [1:0]}]}
  - {name: set_converter, opcode: 0xAD, arguments: [{name: converter, bits: 0, enum: {0: "off", 1: "on"}, stores: charge_pump}]}
  - {name: set_multiplex, opcode: 0xA8, arguments: [{name: rows, bits: [5:0], offset: 1, stores: last_row}]}
  - {name: set_com_pins, opcode: 0xDA, arguments: [{name: order, bits: 4, enum: {0: sequential, 1: alternative}}]}
  - {name: set_vcomh, opcode: 0xDB, arguments: [{name: level, bits: [7:0]}]}
  - {name: read_modify_write, opcode: 0xE0}
  - {name: end_modify, opcode: 0xEE, sets: {column: unknown}}
  - {name: for_ssd1306, opcode: [0x20, 0x2E, 0x8D]}
  - {name: read_status, reply: [{name: busy, bits: 7}, {name: display_off, bits: 6}]}

rules:
  - on: command for_ssd1306
    rule: command.unknown
    severity: info
    message: only an SSD1306 has this command, and here its argument counts as the next one
    remedy: Common drivers send it to both parts. It does no harm if the column is set afterwards.
    source: Command Table
  - {on: command set_converter, if: {power: "on"}, rule: register.no-effect, message: the display must be off for it, source: Command 10}
  - {on: command read_modify_write, starts: modifying}
  - {on: command end_modify, ends: modifying}
  - {on: command read_modify_write, during: modifying, rule: register.no-effect, message: the last one was never ended, source: Command 19}
  - {on: command display_on, was: {power: "off"}, starts: lighting, for: 100ms}
  - {on: command write_data, during: lighting, rule: command.too-soon, severity: info, source: Power On and Initialization}
  - {name: reset_pulse, on: fall reset, resets: true, starts: reset_pulse, for: 5us}
  - {name: short_reset, on: rise reset, during: reset_pulse, rule: register.no-effect, message: a shorter pulse may not reset the chip, source: Reset Timing}
  - {name: in_reset, on: command *, if: {reset: 0}, rule: register.no-effect, message: the chip is held in reset, source: Reset Circuit}
  - {on: rise reset, delay: 1us, source: Reset Timing}

timing:
  - {parameter: fSCL, max: 400kHz, source: I2C timing}
  - {parameter: tLOW, min: 1.3us, source: I2C timing}
  - {parameter: tHIGH, min: 0.6us, source: I2C timing}
  - {parameter: tHD;STA, min: 0.6us, source: I2C timing}
  - {parameter: tSU;STA, min: 0.6us, source: I2C timing}
  - {parameter: tSU;STO, min: 0.6us, source: I2C timing}
  - {parameter: tBUF, min: 1.3us, source: I2C timing}
  - {parameter: tSU;DAT, min: 100ns, source: I2C timing}
  - {parameter: tHD;DAT, max: 0.9us, source: I2C timing}
  - {parameter: tR, max: 300ns, source: I2C timing}
  - {parameter: tF, max: 300ns, source: I2C timing}
  - {parameter: tCP, min: 250ns, supply-from: 2.4V, source: 4-wire SPI timing}
  - {parameter: tCH, min: 100ns, supply-from: 2.4V, source: 4-wire SPI timing}
  - {parameter: tCL, min: 100ns, supply-from: 2.4V, source: 4-wire SPI timing}
  - {parameter: tCSS, min: 120ns, supply-from: 2.4V, source: 4-wire SPI timing}
  - {parameter: tCSH, min: 60ns, supply-from: 2.4V, source: 4-wire SPI timing}
  - {parameter: tDS, min: 100ns, supply-from: 2.4V, source: 4-wire SPI timing}
  - {parameter: tDH, min: 100ns, supply-from: 2.4V, source: 4-wire SPI timing}
  - {parameter: tCP, min: 500ns, supply-below: 2.4V, source: 4-wire SPI timing}
  - {parameter: tCH, min: 200ns, supply-below: 2.4V, source: 4-wire SPI timing}
  - {parameter: tCL, min: 200ns, supply-below: 2.4V, source: 4-wire SPI timing}
  - {parameter: tCSS, min: 240ns, supply-below: 2.4V, source: 4-wire SPI timing}
  - {parameter: tCSH, min: 120ns, supply-below: 2.4V, source: 4-wire SPI timing}
  - {parameter: tDS, min: 200ns, supply-below: 2.4V, source: 4-wire SPI timing}
  - {parameter: tDH, min: 200ns, supply-below: 2.4V, source: 4-wire SPI timing}

ratings: {supply-min: 1.65V, supply-max: 3.5V, vih: 80%, vil: 20%}

display:
  model: pixels
  width: 132
  height: 64
  size: 128x64+2+0
  enable: power
  test: all_on
  column: {pointer: column, mirrored: {segment_remap: 0}}
  page: {pointer: page, mirrored: {scan_reversed: 0}}
  inverts: {inverse: 1}
  first-row: [start_line, offset]
  last-row: last_row
  details: [contrast]

inferences:
  - Working drivers send the SSD1306's 20, 2E and 8D. They are taken to do nothing, and an argument after them to be the next command.
  - The usual glass shows columns 2 to 129. Give size=132x64 for the whole memory.
  - The reset times are taken in microseconds, as the power-on sequence has them.
