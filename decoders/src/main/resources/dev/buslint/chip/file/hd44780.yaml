version: 1
name: hd44780
title: Character LCD on a PCF8574 backpack
category: Display
datasheet: Hitachi HD44780U data sheet, ADE-207-272; for the bus, the PCF8574's

# The bus, the addresses and the timing are the expander's.
framing:
  type: nibbles
  expander: pcf8574
  pins: {rs: P0, rw: P1, e: P2, data: [P4, P5, P6, P7]}
  follow: {backlight: P3}
  data: write_data
  data-read: read_data
  status-read: read_status

# Reset values are those of "Initializing by Internal Reset Circuit".
registers:
  - {name: power, reset: 0, fields: [{name: state, bits: 0, enum: &switch {0: "off", 1: "on"}}]}
  - {name: cursor, role: data, reset: 0}
  - {name: two_lines, reset: 0}
  - {name: increment, reset: 1}
  - {name: entry_shift, role: data, reset: 0}
  - {name: backlight, role: data, fields: [{name: state, bits: 0, enum: *switch}]}
  - {name: text_address, role: internal, reset: 0}
  - {name: shape_address, role: internal}
  - {name: cleared, role: internal, reset: 1}
  - {name: at_home, role: internal, reset: 1}
  - {name: move, role: internal}
  - {name: wake_ups, role: internal, reset: 0, assumed: true}
  - {name: hurried, role: internal, reset: 0, assumed: true}

# Table 6.
commands:
  - {name: no_op, opcode: 0x00}
  - {name: clear, opcode: 0x01, sets: {cleared: 1, increment: 1}}
  - {name: home, opcode: [0x02, 0x03], sets: {at_home: 1}}
  - {name: set_entry_mode, opcode: 0x04, opcode-fields: [{name: increment, bits: 1, stores: increment}, {name: shift, bits: 0, stores: entry_shift}]}
  - name: set_display
    opcode: 0x08
    opcode-fields: [{name: display, bits: 2, enum: *switch, stores: power}, {name: cursor, bits: 1, stores: cursor}, {name: blink, bits: 0}]
  - name: shift
    opcode: [0x10, 0x11, 0x12, 0x13]
    opcode-fields: [{name: move, bits: [3:2], enum: {0: cursor-left, 1: cursor-right, 2: text-left, 3: text-right}, stores: move}]
  - name: set_function
    opcode: [0x20, 0x21, 0x22, 0x23]
    opcode-fields:
      - {name: interface, bits: 4, enum: {0: 4-bit, 1: 8-bit}}
      - {name: lines, bits: 3, offset: 1, stores: two_lines}
      - {name: font, bits: 2, enum: {0: 5x8, 1: 5x10}}
  - {name: set_shape_address, opcode: 0x40, opcode-fields: [{name: at, bits: [5:0], stores: shape_address}]}
  - {name: set_text_address, opcode: 0x80, opcode-fields: [{name: at, bits: [6:0], stores: text_address}]}
  - {name: write_data, writes: display}
  - {name: read_data, reads: bytes}
  - {name: read_status, reads: bytes}

rules:
  - {on: command clear home, starts: long_instruction, for: 1.52ms}
  - {on: command * except clear home read_status no_op, starts: instruction, for: 37us}
  - {on: command read_status, ends: [long_instruction, instruction]}
  - {on: command * except read_status, during: long_instruction, rule: command.too-soon, message: the chip ignores what comes while it is busy, source: Table 6}
  - {on: command * except read_status, during: instruction, rule: command.too-soon, message: the chip ignores what comes while it is busy, source: Table 6}

  # The start-up sequence is three times set_function for eight bits. A capture may begin inside it, so only the third shows which came first.
  - {on: command set_function, if: {interface: 8-bit}, was: {wake_ups: 0}, starts: first_wake_up, for: 4.1ms, sets: {wake_ups: 1}}
  - {on: command set_function, if: {interface: 8-bit}, was: {wake_ups: 1}, starts: second_wake_up, for: 100us, sets: {wake_ups: 2}}
  - {on: command set_function, was: {wake_ups: 1}, during: first_wake_up, sets: {hurried: 1}}
  - on: command set_function
    if: {interface: 8-bit, hurried: 1}
    was: {wake_ups: 2}
    rule: command.too-soon
    message: the start-up's second step came less than 4.1 ms after its first, so the chip may not have started
    remedy: Wait 5 ms after the first nibble of the start-up.
    source: Figure 24
  - {on: command set_function, if: {interface: 8-bit}, during: second_wake_up, rule: command.too-soon, message: the chip may not have started, source: Figure 24}
  - {on: command set_function, was: {wake_ups: 2}, sets: {wake_ups: 3}}
  - {on: command * except set_function no_op, sets: {wake_ups: 3}}
  - {on: power-up, starts: power_on, for: 15ms}
  - {on: command * except read_status, during: power_on, rule: command.too-soon, severity: info, source: Figure 24}

  - on: command set_text_address
    if: {two_lines: 1, at: [0x28..0x3F, 0x68..0x7F]}
    rule: register.forbidden-value
    severity: warning
    message: two lines lie at 0x00 to 0x27 and 0x40 to 0x67
    source: Set DDRAM Address
  - {on: command set_text_address, if: {two_lines: 0, at: 0x50..0x7F}, rule: register.forbidden-value, severity: warning, message: one line lies at 0x00 to 0x4F, source: Set DDRAM Address}

not-checked:
  - {what: RS and R/W must settle before E rises, reason: the delay between the expander's pins is not on the bus, source: Bus Timing Characteristics}
  - {what: E must be high for 450 ns and have a cycle of 1 us, reason: a byte on I2C takes longer than that, source: Bus Timing Characteristics}
  - {what: The lines and the font must be set before any other instruction, reason: working drivers set them again later, source: Function Set}
  - {what: An address must be set before a read, reason: reads are listed but not interpreted, source: Read Data from CG or DDRAM}
  - {what: The supply must rise within 10 ms for the internal reset, reason: it is not on the bus, source: Figure 28}

display:
  model: characters
  size: 16x2
  enable: power
  text-address: text_address
  shape-address: shape_address
  clear: cleared
  home: at_home
  move: move
  backwards: {increment: 0}
  follows: {entry_shift: 1}
  one-line: {two_lines: 0}
  cursor: {cursor: 1}
  details: [backlight]

inferences:
  - The backpack is wired as most are. For another, extend this file and give other pins.
  - Times are those for an oscillator of 270 kHz. Table 6 gives none for clear, which is taken to need as long as home.
  - A driver that reads the busy flag is taken to obey it.
  - The four data lines that are not wired are taken to be low while the interface has eight bits.
  - Characters are those of the ROM A00, drawn in a like font. Custom ones read as ₀ to ₇, and Japanese ones are not drawn.
  - A capture that lacks the start-up sequence is taken to begin between two bytes, with a set-up that suits the glass.
