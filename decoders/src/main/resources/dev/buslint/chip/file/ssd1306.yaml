version: 1
name: ssd1306
title: 128 x 64 OLED display driver
category: Display
datasheet: Solomon Systech SSD1306 data sheet, revision 1.5
recording: sigrok-dumps display/ssd1306, on I2C
bus: [i2c, spi]
addresses: {0x3C: SA0 low, 0x3D: SA0 high}

framing:
  - {when: {bus: i2c}, type: opcode, stream: true, data: write_data, default-reply: read_status}
  - {when: {bus: spi}, type: opcode, stream: true, data: write_data}

# Table 9-1.
registers:
  - {name: power, reset: 0, fields: [{name: state, bits: 0, enum: {0: "off", 1: "on"}}]}
  - {name: contrast, reset: 0x7F}
  - {name: all_on, role: data, reset: 0}
  - {name: inverse, role: data, reset: 0}
  - {name: addressing, role: data, reset: 2, fields: [{name: mode, bits: [1:0], enum: &modes {0: horizontal, 1: vertical, 2: page}}]}
  - {name: column, role: data, reset: 0, fields: [{name: low, bits: [3:0]}, {name: high, bits: [7:4]}]}
  - {name: first_column, role: data, reset: 0}
  - {name: last_column, role: data, reset: 127}
  - {name: page, role: data, reset: 0}
  - {name: first_page, role: data, reset: 0}
  - {name: last_page, role: data, reset: 7}
  - {name: start_line, role: data, reset: 0}
  - {name: offset, role: data, reset: 0}
  - {name: last_row, role: data, reset: 63}
  - {name: segment_remap, role: data, reset: 0}
  - {name: scan_reversed, role: data, reset: 0}
  - {name: scrolling, role: data, reset: 0}
  - {name: charge_pump, reset: 0}
  - {name: scroll_is_set, role: internal, reset: 0}
  - {name: scroll_first_page, role: internal}
  - {name: scroll_last_page, role: internal}
  - {name: scroll_rows, role: internal, reset: 64}
  - {name: com_pins, role: internal, reset: 1}
  - {name: reset, pin: [RES, RESET, RST]}

commands:
  - {name: write_data, writes: display}
  - {name: read_status, reply: [{name: display_off, bits: 6}]}
  - {name: set_contrast, opcode: 0x81, arguments: [{name: contrast, bits: [7:0], stores: contrast}]}
  - {name: show_memory, opcode: 0xA4, sets: {all_on: 0}}
  - {name: light_all, opcode: 0xA5, sets: {all_on: 1}}
  - {name: normal_display, opcode: 0xA6, sets: {inverse: 0}}
  - {name: inverse_display, opcode: 0xA7, sets: {inverse: 1}}
  - {name: display_off, opcode: 0xAE, sets: {power: 0}}
  - {name: display_on, opcode: 0xAF, sets: {power: 1}}

  - name: horizontal_scroll
    opcode: 0x26
    opcode-fields: [{name: direction, bits: 0, enum: {0: right, 1: left}}]
    arguments:
      - {name: unused, bits: 47}
      - {name: first_page, bits: [34:32], stores: scroll_first_page}
      - {name: interval, bits: [26:24]}
      - {name: last_page, bits: [18:16], stores: scroll_last_page}
  - name: diagonal_scroll
    opcode: [0x29, 0x2A]
    arguments:
      - {name: unused, bits: 39}
      - {name: first_page, bits: [26:24], stores: scroll_first_page}
      - {name: interval, bits: [18:16]}
      - {name: last_page, bits: [10:8], stores: scroll_last_page}
      - {name: rows, bits: [5:0]}
  - {name: stop_scroll, opcode: 0x2E, sets: {scrolling: 0}}
  - {name: start_scroll, opcode: 0x2F, sets: {scrolling: 1}}
  - {name: set_scroll_area, opcode: 0xA3, arguments: [{name: fixed_rows, bits: [13:8]}, {name: scrolled_rows, bits: [6:0], stores: scroll_rows}]}

  - {name: set_column_low, opcode: 0x00, opcode-fields: [{name: nibble, bits: [3:0], stores: column.low}]}
  - {name: set_column_high, opcode: 0x10, opcode-fields: [{name: nibble, bits: [3:0], stores: column.high}]}
  - {name: set_addressing, opcode: 0x20, arguments: [{name: mode, bits: [1:0], enum: *modes, forbidden: 3, stores: addressing}]}
  - name: set_columns
    opcode: 0x21
    arguments: [{name: first, bits: [14:8], stores: [first_column, column]}, {name: last, bits: [6:0], stores: last_column}]
  - name: set_pages
    opcode: 0x22
    arguments: [{name: first, bits: [10:8], stores: [first_page, page]}, {name: last, bits: [2:0], stores: last_page}]
  - {name: set_page, opcode: 0xB0, opcode-fields: [{name: page, bits: [2:0], stores: page}]}

  - {name: set_start_line, opcode: 0x40, opcode-fields: [{name: line, bits: [5:0], stores: start_line}]}
  - {name: set_segment_remap, opcode: 0xA0, opcode-fields: [{name: column_0, bits: 0, enum: {0: SEG0, 1: SEG127}, stores: segment_remap}]}
  - {name: set_multiplex, opcode: 0xA8, arguments: [{name: rows, bits: [5:0], offset: 1, forbidden: 0..14, stores: last_row}]}
  - {name: set_scan_direction, opcode: 0xC0, opcode-fields: [{name: direction, bits: 3, enum: {0: normal, 1: reversed}, stores: scan_reversed}]}
  - {name: set_offset, opcode: 0xD3, arguments: [{name: rows, bits: [5:0], stores: offset}]}
  - {name: set_com_pins, opcode: 0xDA, arguments: [{name: order, bits: 4, enum: {0: sequential, 1: alternative}, stores: com_pins}, {name: left_right_remap, bits: 5}]}
  - {name: set_clock, opcode: 0xD5, arguments: [{name: divider, bits: [3:0], offset: 1}, {name: oscillator, bits: [7:4]}]}
  - {name: set_precharge, opcode: 0xD9, arguments: [{name: phase1, bits: [3:0], forbidden: 0}, {name: phase2, bits: [7:4], forbidden: 0}]}
  - {name: set_vcomh, opcode: 0xDB, arguments: [{name: level, bits: [6:4]}]}
  - {name: set_fade, opcode: 0x23, arguments: [{name: mode, bits: [5:4], enum: {0: "off", 2: fade-out, 3: blink}}, {name: interval, bits: [3:0]}]}
  - {name: set_zoom, opcode: 0xD6, arguments: [{name: enable, bits: 0}]}
  - {name: set_charge_pump, opcode: 0x8D, arguments: [{name: pump, bits: 2, enum: {0: "off", 1: "on"}, stores: charge_pump}]}
  - {name: set_iref, opcode: 0xAD, arguments: [{name: internal, bits: 4}, {name: high_current, bits: 5}]}
  - {name: no_op, opcode: 0xE3}

rules:
  - {name: reset_pulse, on: fall reset, resets: true, starts: reset_pulse, for: 3us}
  - {name: short_reset, on: rise reset, during: reset_pulse, rule: register.no-effect, message: a shorter pulse may not reset the chip, source: Section 8.9}
  - {name: in_reset, on: command *, if: {reset: 0}, rule: register.no-effect, message: the chip is held in reset, source: Section 8.5}

  # A module with a supply of its own for the glass needs no charge pump, so these are only remarks.
  - name: pump_off
    on: command display_on
    if: {charge_pump: 0}
    rule: register.no-effect
    severity: info
    message: the charge pump is off, so a module that has no supply of its own for the glass stays dark
    remedy: Send 8D 14 before AF.
    source: Section 10.1.22
  - name: pump_late
    on: command set_charge_pump
    if: {pump: "on", power: "on"}
    was: {charge_pump: 0}
    rule: register.no-effect
    severity: info
    message: the pump is to be enabled before the display is switched on
    remedy: Send AF after it.
    source: Section 10.1.22

  - name: window_in_page_mode
    on: command write_data
    if: {addressing: page, last_column: not 127}
    rule: register.no-effect
    severity: info
    message: a window only counts in the horizontal and vertical modes
    source: Table 9-1
  - {name: column_range, on: command write_data, if: {column.high: 8..15}, rule: register.no-effect, severity: info, message: the column lies beyond the memory, source: Section 10.1.3}

  - {name: scroll_set, on: command horizontal_scroll diagonal_scroll, sets: {scroll_is_set: 1}}
  - {name: scroll_unset, on: command start_scroll, if: {scroll_is_set: 0}, rule: register.no-effect, message: no scroll has been set up, source: Section 10.2.4}
  - name: set_up_while_scrolling
    on: command horizontal_scroll diagonal_scroll
    if: {scrolling: 1}
    rule: register.no-effect
    message: the chip is scrolling, and its memory may be corrupted
    remedy: Send stop_scroll first.
    source: Sections 10.2.1 and 10.2.2
  - {name: write_while_scrolling, on: command write_data, if: {scrolling: 1}, rule: register.no-effect, message: the memory may not be written while the chip scrolls, remedy: Send stop_scroll first., source: Section 10.2.4}
  - {name: rewrite_due, on: command stop_scroll, was: {scrolling: 1}, starts: stale_memory}
  - {name: rewritten, on: command write_data start_scroll, ends: stale_memory}
  - {name: not_rewritten, on: end, during: stale_memory, rule: register.no-effect, severity: info, message: the memory has to be written again after a scroll, source: Section 10.2.3}
  - {name: scroll_pages, on: write scroll_last_page, if: scroll_first_page > scroll_last_page, rule: register.forbidden-value, message: the pages end before they start, source: Table 9-1}
  - {name: scroll_area, on: command set_scroll_area, if: fixed_rows + scrolled_rows > last_row + 1, rule: register.forbidden-value, severity: warning, message: the areas have more rows than are scanned, source: Table 9-1}
  - {name: scroll_offset, on: command diagonal_scroll, if: rows >= scroll_rows, rule: register.forbidden-value, severity: warning, message: a step must be smaller than the scrolled area, source: Table 9-1}
  - {name: scroll_start_line, on: command start_scroll, if: start_line >= scroll_rows, rule: register.forbidden-value, severity: warning, message: the start line must lie in the scrolled area, source: Table 9-1}
  - {name: zoom_pins, on: command set_zoom, if: {enable: 1, com_pins: 0}, rule: register.no-effect, message: zooming needs the alternative order of the COM pins, source: Section 10.3.2}

not-checked:
  - {what: The order and the waits of the supplies at power-on and power-off, reason: they are not on the bus, source: the power sequences}
  - {what: The glass lights 100 ms after display_on, reason: nothing has to wait for it, source: the power sequences}
  - {what: A frame is to be written between two pulses of FR, reason: modules do not bring that pin out, source: the FR timing}
  - {what: Serial interfaces can only write the memory, reason: a read on I2C is taken as one of the status, source: the serial interfaces}
  - {what: 'Setup and hold of the data/command line, and rise and fall times on SPI', reason: only the edges of the bus are timed there, source: the 4-wire timing table}
  - {what: Dummy bytes and the fixed bits of arguments, reason: working drivers send other values, source: the command table}
  - {what: 'How pins must be tied, and the parallel and 3-wire interfaces', reason: they are not on a bus that is decoded, source: the pin description}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 13-6}
  - {parameter: tHD;STA, min: 0.6us, source: Table 13-6}
  - {parameter: tSU;STA, min: 0.6us, source: Table 13-6}
  - {parameter: tSU;STO, min: 0.6us, source: Table 13-6}
  - {parameter: tBUF, min: 1.3us, source: Table 13-6}
  - {parameter: tSU;DAT, min: 100ns, source: Table 13-6}
  - {parameter: tHD;DAT(master), min: 300ns, source: Table 13-6}
  - {parameter: tR, max: 300ns, source: Table 13-6}
  - {parameter: tF, max: 300ns, source: Table 13-6}
  - {parameter: tCP, min: 100ns, source: Table 13-4}
  - {parameter: tCH, min: 20ns, source: Table 13-4}
  - {parameter: tCL, min: 20ns, source: Table 13-4}
  - {parameter: tCSS, min: 20ns, source: Table 13-4}
  - {parameter: tCSH, min: 10ns, source: Table 13-4}
  - {parameter: tDS, min: 15ns, source: Table 13-4}
  - {parameter: tDH, min: 15ns, source: Table 13-4}

ratings: {supply-min: 1.65V, supply-max: 3.3V, vih: 80%, vil: 20%}

display:
  model: pixels
  width: 128
  height: 64
  enable: power
  test: all_on
  addressing: addressing
  column: {pointer: column, first: first_column, last: last_column, mirrored: {segment_remap: 0}}
  page: {pointer: page, first: first_page, last: last_page, mirrored: {scan_reversed: 0}}
  inverts: {inverse: 1}
  first-row: [start_line, offset]
  last-row: last_row
  scrolls: {scrolling: 1}
  details: [contrast]

inferences:
  - A command's arguments may come in later messages or frames, as real drivers send them.
  - The commands that set the page and the column work in every addressing mode, as recordings show.
  - The command AD is the SSD1315's. Common drivers send it to the SSD1306 as well, with no reported harm.
  - The picture is drawn as on the usual modules, which are upright after A1 and C8.
  - A picture whose mirroring the capture does not show is drawn upright, and its other settings are taken to be as after a reset.
  - Where the capture does not show the addressing mode, it is taken to be horizontal if a window is set, and else by pages.
