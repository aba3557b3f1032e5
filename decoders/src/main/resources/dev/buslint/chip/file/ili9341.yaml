version: 1
name: ili9341
title: 240 x 320 colour TFT display driver
category: Display
datasheet: Ilitek ILI9341 data sheet, version 1.11
bus: spi

# An IPS glass shows true colours with inversion on.
options:
  ips: [false, true]

# Many modules have no chip select, or have it tied low.
framing: {type: data-command, modes: [0, 3], frame-gap: 1ms, continuing: [write_memory_continue], shortened: [set_scroll_start]}

registers:
  - {name: power, reset: 0, fields: [{name: state, bits: 0, enum: {0: "off", 1: "on"}}]}
  - {name: awake, reset: 0}
  - {name: pixel_format, reset: 6, fields: [{name: format, bits: [2:0], enum: {3: 12-bit, 5: 16-bit, 6: 18-bit}}]}
  - name: access
    reset: 0
    fields: [{name: mirror_rows, bits: 7}, {name: mirror_columns, bits: 6}, {name: exchange, bits: 5}, {name: bgr, bits: 3}]
  - {name: inversion, role: data, reset: 0}
  - {name: idle, role: data, reset: 0}
  - {name: partial, role: data, reset: 0}
  - {name: first_column, role: data, bits: 16, reset: 0}
  - {name: last_column, role: data, bits: 16, reset: 239}
  - {name: first_row, role: data, bits: 16, reset: 0}
  - {name: last_row, role: data, bits: 16, reset: 319}
  - {name: scrolling, role: data, reset: 0}
  - {name: scroll_top, role: data, bits: 16, reset: 0}
  - {name: scroll_lines, role: data, bits: 16, reset: 320}
  - {name: scroll_start, role: data, bits: 16, reset: 0}
  - {name: reset, pin: [RESET, RST, RES, RESX]}

# Section 8. A software reset keeps the access order and the pixel format.
commands:
  - {name: no_op, opcode: 0x00}
  - {name: software_reset, opcode: 0x01, resets: [power, awake, inversion, idle, partial, scroll*, first_*, last_*], delay: 5ms, source: Section 8.2.2}
  - {name: read_id, opcode: [0x04, 0xD3, 0xDA, 0xDB, 0xDC], reads: bytes}
  - {name: read_status, opcode: [0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F], reads: bytes}
  - {name: sleep_in, opcode: 0x10, sets: {awake: 0}, delay: 5ms, source: Section 8.2.11}
  - {name: sleep_out, opcode: 0x11, sets: {awake: 1}, delay: 5ms, source: Section 8.2.12}
  - {name: partial_mode, opcode: 0x12, sets: {partial: 1, scrolling: 0}}
  - {name: normal_mode, opcode: 0x13, sets: {partial: 0, scrolling: 0}}
  - {name: inversion_off, opcode: 0x20, sets: {inversion: 0}}
  - {name: inversion_on, opcode: 0x21, sets: {inversion: 1}}
  - {name: choose_gamma, opcode: 0x26, arguments: [{name: curve, bits: [7:0]}]}
  - {name: display_off, opcode: 0x28, sets: {power: 0}}
  - {name: display_on, opcode: 0x29, sets: {power: 1}}
  - {name: set_columns, opcode: 0x2A, arguments: [{name: first, bits: [31:16], stores: first_column}, {name: last, bits: [15:0], stores: last_column}]}
  - {name: set_rows, opcode: 0x2B, arguments: [{name: first, bits: [31:16], stores: first_row}, {name: last, bits: [15:0], stores: last_row}]}
  - {name: write_memory, opcode: 0x2C, writes: display}
  - {name: set_colour_table, opcode: 0x2D, writes: bytes}
  - {name: read_memory, opcode: 0x2E, reads: bytes}
  - {name: set_partial_area, opcode: 0x30, arguments: [{name: first, bits: [31:16]}, {name: last, bits: [15:0]}]}
  - name: set_scroll_area
    opcode: 0x33
    arguments: [{name: top, bits: [47:32], stores: scroll_top}, {name: lines, bits: [31:16], stores: scroll_lines}, {name: bottom, bits: [15:0]}]
  - {name: tearing_off, opcode: 0x34}
  - {name: tearing_on, opcode: 0x35, writes: bytes}
  - name: set_access
    opcode: 0x36
    arguments:
      - {name: mirror_rows, bits: 7, stores: access.mirror_rows}
      - {name: mirror_columns, bits: 6, stores: access.mirror_columns}
      - {name: exchange, bits: 5, stores: access.exchange}
      - {name: refresh_upwards, bits: 4}
      - {name: bgr, bits: 3, stores: access.bgr}
      - {name: refresh_leftwards, bits: 2}
  - {name: set_scroll_start, opcode: 0x37, arguments: [{name: line, bits: [15:0], stores: scroll_start}]}
  - {name: idle_off, opcode: 0x38, sets: {idle: 0}}
  - {name: idle_on, opcode: 0x39, sets: {idle: 1}}
  - name: set_pixel_format
    opcode: 0x3A
    arguments: [{name: format, bits: [2:0], enum: {5: 16-bit, 6: 18-bit}, forbidden: [0..4, 7], stores: pixel_format}]
  - {name: write_memory_continue, opcode: 0x3C, writes: display}
  - {name: read_memory_continue, opcode: 0x3E, reads: bytes}
  - {name: set_tear_line, opcode: 0x44, writes: bytes}
  - {name: read_scan_line, opcode: 0x45, reads: bytes}
  - {name: set_brightness, opcode: 0x51, arguments: [{name: level, bits: [7:0]}]}
  - {name: set_control, opcode: 0x53, writes: bytes}
  - {name: set_adaptive_brightness, opcode: 0x55, writes: bytes}
  - {name: set_least_brightness, opcode: 0x5E, writes: bytes}
  - {name: read_brightness, opcode: [0x52, 0x54, 0x56, 0x5F], reads: bytes}

  # These tune the glass, and do not change what is drawn.
  - {name: set_rgb_interface, opcode: 0xB0, writes: bytes}
  - {name: set_frame_rate, opcode: [0xB1, 0xB2, 0xB3], writes: bytes}
  - {name: set_line_inversion, opcode: 0xB4, writes: bytes}
  - {name: set_porch, opcode: 0xB5, writes: bytes}
  - {name: set_function, opcode: 0xB6, writes: bytes}
  - {name: set_entry_mode, opcode: 0xB7, writes: bytes}
  - {name: set_backlight, opcode: [0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBE, 0xBF], writes: bytes}
  - {name: set_power, opcode: [0xC0, 0xC1, 0xCB, 0xCF], writes: bytes}
  - {name: set_vcom, opcode: [0xC5, 0xC7], writes: bytes}
  - {name: write_nvm, opcode: 0xD0, writes: bytes}
  - {name: set_nvm_key, opcode: 0xD1, writes: bytes}
  - {name: read_nvm_status, opcode: 0xD2, reads: bytes}
  - {name: set_gamma, opcode: [0xE0, 0xE1], writes: bytes}
  - {name: set_digital_gamma, opcode: [0xE2, 0xE3], writes: bytes}
  - {name: set_driver_timing, opcode: [0xE8, 0xE9, 0xEA], writes: bytes}
  - {name: set_power_sequence, opcode: 0xED, writes: bytes}
  - {name: set_three_gamma, opcode: 0xF2, writes: bytes}
  - {name: set_interface, opcode: 0xF6, writes: bytes}
  - {name: set_pump_ratio, opcode: 0xF7, writes: bytes}
  - {name: undocumented, opcode: [0xD9, 0xEF], writes: bytes}

rules:
  - {on: command set_scroll_start, if: line > 0, sets: {scrolling: 1}}
  - {on: command sleep_out, was: {awake: 0}, starts: waking, for: 120ms}
  - {on: command sleep_in, was: {awake: 1}, starts: falling_asleep, for: 120ms}
  - {on: command software_reset, was: {awake: 1}, starts: falling_asleep, for: 120ms}
  - {name: sleep_in_early, on: command sleep_in, during: waking, rule: command.too-soon, source: Section 8.2.11}
  - {name: reset_early, on: command software_reset, during: waking, rule: command.too-soon, source: Section 8.2.2}
  - {name: sleep_out_early, on: command sleep_out, during: falling_asleep, rule: command.too-soon, source: Sections 8.2.2 and 8.2.12}

  - {on: fall reset, resets: true, starts: reset_pulse, for: 10us}
  - {on: fall reset, was: {awake: 1}, starts: reset_from_awake, for: 120ms}
  - {on: rise reset, starts: reset_cancel, for: 120ms}
  - {name: short_reset, on: rise reset, during: reset_pulse, rule: register.no-effect, message: a shorter pulse may not reset the chip, source: Section 15.4}
  - {name: after_reset, on: rise reset, delay: 5ms, source: Section 15.4}
  - {name: wake_after_reset, on: command sleep_out, during: reset_from_awake, rule: command.too-soon, source: Section 15.4}
  - {name: wake_after_any_reset, on: command sleep_out, during: reset_cancel, rule: command.too-soon, severity: info, source: Section 15.4}
  - {name: in_reset, on: command *, if: {reset: 0}, rule: register.no-effect, message: the chip is held in reset, source: Section 15.4}

  - {name: column_order, on: command set_columns, if: first > last, rule: register.forbidden-value, severity: warning, message: the window ends before it starts, source: Section 8.2.20}
  - {name: row_order, on: command set_rows, if: first > last, rule: register.forbidden-value, severity: warning, message: the window ends before it starts, source: Section 8.2.21}
  - {name: scroll_sum, on: command set_scroll_area, if: top + lines + bottom != 320, rule: register.forbidden-value, severity: info, message: the three areas do not add up to the 320 lines of the memory, source: Section 8.2.26}
  - {name: wide_columns, on: command write_memory, if: [{access.exchange: 0}, last_column > 239], rule: register.no-effect, severity: info, message: the window reaches beyond the memory, source: Sections 8.2.20 and 8.2.21}
  - {name: wide_turned_columns, on: command write_memory, if: [{access.exchange: 1}, last_column > 319], rule: register.no-effect, severity: info, message: the window reaches beyond the memory, source: Sections 8.2.20 and 8.2.21}
  - {name: tall_rows, on: command write_memory, if: [{access.exchange: 0}, last_row > 319], rule: register.no-effect, severity: info, message: the window reaches beyond the memory, source: Sections 8.2.20 and 8.2.21}
  - {name: tall_turned_rows, on: command write_memory, if: [{access.exchange: 1}, last_row > 239], rule: register.no-effect, severity: info, message: the window reaches beyond the memory, source: Sections 8.2.20 and 8.2.21}

not-checked:
  - {what: The setup and hold of the data/command line, reason: only the lines of the bus are timed, source: the 4-line serial timing table}
  - {what: The slower clock for reads, reason: replies are listed but not interpreted, source: the 4-line serial timing table}
  - {what: The order and the waits of the supplies, reason: they are not on the bus, source: the power-on and power-off sequence}

timing:
  - {parameter: tCP, min: 100ns, source: Section 18.3.4}
  - {parameter: tCH, min: 40ns, source: Section 18.3.4}
  - {parameter: tCL, min: 40ns, source: Section 18.3.4}
  - {parameter: tCSS, min: 40ns, source: Section 18.3.4}
  - {parameter: tDS, min: 30ns, source: Section 18.3.4}
  - {parameter: tDH, min: 30ns, source: Section 18.3.4}

ratings: {supply-min: 1.65V, supply-max: 3.3V, vih: 70%, vil: 30%}

display:
  model: colour
  memory: 240x320
  enable: power
  awake: awake
  column: {first: first_column, last: last_column, mirrored: {access.mirror_columns: 1}}
  row: {first: first_row, last: last_row, mirrored: {access.mirror_rows: 1}}
  exchanges: {access.exchange: 1}
  format: pixel_format
  inverts: {inversion: 1}
  ips: $ips
  scroll: {if: {scrolling: 1}, top: scroll_top, lines: scroll_lines, start: scroll_start}
  details: [pixel_format]

inferences:
  - The bus does not show how the glass is mounted or the order of its filters. So the picture is drawn the way that the driver addresses it, and the BGR bit is taken to suit the glass.
  - With ips=true, the inversion in force at the first pixel is taken to give true colours.
  - Where the capture does not show the pixel format it is taken to be 16 bits, and the screen is taken not to scroll.
  - The partial and idle modes are not drawn, and the 3-line interface with 9 bits a byte is not decoded.
  - Working drivers wake the chip a few milliseconds after a reset pulse. That is only a warning if it was awake before.
  - The commands named undocumented, and a set_scroll_start of one byte, are what working drivers send.
