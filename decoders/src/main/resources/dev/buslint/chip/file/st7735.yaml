version: 1
name: st7735
title: 132 x 162 colour TFT display driver (ST7735R, ST7735S)
category: Display
datasheet: Sitronix ST7735S data sheet, version 1.4
recording: sigrok-dumps display/st7735
extends: ili9341

# The pins GM1 and GM0 choose the memory.
options:
  memory: [132x162, 128x160, 132x132]

omit: [write_memory_continue, read_memory_continue, set_tear_line, read_scan_line, set_brightness, set_control, set_adaptive_brightness,
  set_least_brightness, read_brightness, set_rgb_interface, set_porch, set_entry_mode, set_backlight, write_nvm, set_nvm_key, read_nvm_status,
  set_digital_gamma, set_driver_timing, set_power_sequence, set_three_gamma, set_pump_ratio, sleep_in_early, sleep_out_early, reset_early,
  wide_columns, wide_turned_columns, tall_rows, tall_turned_rows]

framing: {continuing: [], shortened: []}

# Section 9.15.
registers:
  - {name: last_column, role: data, bits: 16, reset: 131}
  - {name: last_row, role: data, bits: 16, reset: 161}
  - {name: scroll_lines, role: data, bits: 16, reset: 162}

# Section 10.
commands:
  - {name: software_reset, opcode: 0x01, resets: [power, awake, inversion, idle, partial, scroll*, first_*, last_*], delay: 120ms, source: Section 10.1.2}
  - {name: sleep_in, opcode: 0x10, sets: {awake: 0}}
  - {name: sleep_out, opcode: 0x11, sets: {awake: 1}, delay: 120ms, source: Section 10.1.12}
  - name: set_pixel_format
    opcode: 0x3A
    arguments: [{name: format, bits: [2:0], enum: {3: 12-bit, 5: 16-bit, 6: 18-bit}, forbidden: [0..2, 4, 7], stores: pixel_format}]
  - {name: set_power, opcode: [0xC0, 0xC1, 0xC2, 0xC3, 0xC4], writes: bytes}
  - {name: write_id, opcode: [0xD1, 0xD2], writes: bytes}
  - {name: control_nvm, opcode: [0xD9, 0xDE, 0xDF], writes: bytes}
  - {name: set_gate_pump, opcode: 0xFC, writes: bytes}
  - {name: undocumented, opcode: 0xF0, writes: bytes}

rules:
  - {name: falling_asleep, on: command sleep_in, was: {awake: 1}, delay: 120ms, source: Section 10.1.11}
  - {name: short_reset, on: rise reset, during: reset_pulse, rule: register.no-effect, message: a shorter pulse may not reset the chip, source: Section 9.17}
  - {name: after_reset, on: rise reset, delay: 5ms, source: Section 9.17}
  - {name: wake_after_reset, on: command sleep_out, during: reset_from_awake, rule: command.too-soon, source: Section 9.17}
  - {name: wake_after_any_reset, on: command sleep_out, during: reset_cancel, rule: command.too-soon, severity: info, source: Section 9.17}
  - {name: in_reset, on: command *, if: {reset: 0}, rule: register.no-effect, message: the chip is held in reset, source: Section 9.17}
  - {name: column_order, on: command set_columns, if: first > last, rule: register.forbidden-value, severity: warning, message: the window ends before it starts, source: Section 10.1.20}
  - {name: row_order, on: command set_rows, if: first > last, rule: register.forbidden-value, severity: warning, message: the window ends before it starts, source: Section 10.1.21}
  - {name: scroll_sum, on: command set_scroll_area, if: top + lines + bottom > 162, rule: register.forbidden-value, severity: warning, message: the three areas have more lines than the memory, source: Section 10.1.26}
  - {on: command write_memory, if: [{access.exchange: 0}, last_column > 131], rule: register.no-effect, severity: info, message: the window reaches beyond the memory, source: Section 10.1.20}
  - {on: command write_memory, if: [{access.exchange: 1}, last_column > 161], rule: register.no-effect, severity: info, message: the window reaches beyond the memory, source: Section 10.1.20}
  - {on: command write_memory, if: [{access.exchange: 0}, last_row > 161], rule: register.no-effect, severity: info, message: the window reaches beyond the memory, source: Section 10.1.20}
  - {on: command write_memory, if: [{access.exchange: 1}, last_row > 131], rule: register.no-effect, severity: info, message: the window reaches beyond the memory, source: Section 10.1.20}

timing:
  - {parameter: tCP, min: 66ns, source: Section 8.4}
  - {parameter: tCH, min: 15ns, source: Section 8.4}
  - {parameter: tCL, min: 15ns, source: Section 8.4}
  - {parameter: tCSS, min: 45ns, source: Section 8.4}
  - {parameter: tCSH, min: 45ns, source: Section 8.4}
  - {parameter: tCSW, min: 40ns, source: Section 8.4}
  - {parameter: tDS, min: 10ns, source: Section 8.4}
  - {parameter: tDH, min: 10ns, source: Section 8.4}

ratings: {supply-min: 1.65V, supply-max: 3.7V, vih: 70%, vil: 30%}

display: {memory: $memory}

inferences:
  - The commands B6, F0 and F6 are not in this data sheet, but panel makers' set-ups send them.
