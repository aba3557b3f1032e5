version: 1
name: st7789
title: 240 x 320 colour TFT display driver (ST7789V, ST7789VW)
category: Display
datasheet: Public ST7789 drivers; section numbers are of the Ilitek ILI9341 data sheet
extends: ili9341

options:
  ips: [true, false]

omit: [set_rgb_interface, set_line_inversion, set_entry_mode, set_backlight, write_nvm, set_nvm_key, read_nvm_status, set_power_sequence,
  set_three_gamma, set_interface, set_pump_ratio, tCH, tCL, tCSS, tDS, tDH]

registers:
  - {name: low_byte_first, role: data, reset: 0}

commands:
  - name: set_pixel_format
    opcode: 0x3A
    arguments: [{name: format, bits: [2:0], enum: {3: 12-bit, 5: 16-bit, 6: 18-bit}, stores: pixel_format}]
  - {name: read_id, opcode: [0x04, 0xDA, 0xDB, 0xDC], reads: bytes}
  - {name: set_memory_interface, opcode: 0xB0, arguments: [{name: mode, bits: [15:8]}, {name: low_byte_first, bits: 3, stores: low_byte_first}]}
  - {name: set_rgb_signals, opcode: 0xB1, writes: bytes}
  - {name: set_porch, opcode: 0xB2, writes: bytes}
  - {name: set_frame_rate, opcode: [0xB3, 0xC6], writes: bytes}
  - {name: set_partial_control, opcode: 0xB5, writes: bytes}
  - {name: set_gate, opcode: [0xB7, 0xB8, 0xE4], writes: bytes}
  - {name: set_digital_gamma, opcode: [0xBA, 0xE2, 0xE3], writes: bytes}
  - {name: set_vcom, opcode: [0xBB, 0xC5], writes: bytes}
  - {name: set_power_saving, opcode: [0xBC, 0xBD], writes: bytes}
  - {name: set_module_control, opcode: 0xC0, writes: bytes}
  - {name: write_id, opcode: 0xC1, writes: bytes}
  - {name: set_power, opcode: [0xC2, 0xC3, 0xC4, 0xD0, 0xD2, 0xE8], writes: bytes}
  - {name: set_backlight_control, opcode: [0xC7, 0xC8, 0xCA, 0xCC], writes: bytes}
  - {name: enable_second_table, opcode: 0xDF, writes: bytes}
  - {name: enable_second_lane, opcode: 0xE7, writes: bytes}
  - {name: set_driver_timing, opcode: 0xE9, writes: bytes}
  - {name: control_nvm, opcode: [0xEC, 0xFA, 0xFC, 0xFE], writes: bytes}
  - {name: undocumented, opcode: 0xD6, writes: bytes}

not-checked:
  - {what: The serial timing other than the clock's period, reason: the maker's table was not at hand, source: the 4-line serial timing table}

timing:
  - {parameter: tCP, min: 16ns, source: TSCYCW as quoted from the maker's data sheet}

display: {low-byte-first: {low_byte_first: 1}}

inferences:
  - The maker's data sheet was not at hand. The waits are the ILI9341's, and the opcodes of its own commands are those that public drivers use.
  - Drivers' authors who had that data sheet quote the same waits after sleep_out, 5 ms for any command and 120 ms for sleep_in.
  - Most modules have IPS glass, so ips=true is the default.
