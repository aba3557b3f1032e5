version: 1
name: mcp23017
title: 16-bit port expander
category: Ports
datasheet: Microchip MCP23017/MCP23S17 data sheet, DS20001952C
recording: sigrok-dumps i2c/microchip_mcp23017
bus: i2c
addresses: 0x20..0x27
spike-filter: 50ns

bank: iocon.bank
framing:
  type: pointer
  last: 0x15
  changes:
    - {if: {iocon.byte_mode: 1, iocon.bank: 1}, increment: none}
    # It takes turns between the A and the B of a pair.
    - {if: {iocon.byte_mode: 1}, write-page: 2, read-page: 2}
    - {if: {iocon.bank: 1}, last: 0x1A}

registers:
  - name: iodira
    address: {0: 0x00, 1: 0x00}
    reset: 0xFF
    fields: [{name: GPA<i>, bits: 0, repeat: {to: 7}, enum: {0: output, 1: input}}]
  - name: iodirb
    address: {0: 0x01, 1: 0x10}
    reset: 0xFF
    fields: [{name: GPB<i>, bits: 0, repeat: {to: 7}, enum: {0: output, 1: input}}]
  - name: ipola
    address: {0: 0x02, 1: 0x01}
    role: data
    reset: 0x00
    fields: &pins_a [{name: GPA<i>, bits: 0, repeat: {to: 7}}]
  - name: ipolb
    address: {0: 0x03, 1: 0x11}
    role: data
    reset: 0x00
    fields: &pins_b [{name: GPB<i>, bits: 0, repeat: {to: 7}}]
  - {name: gpintena, address: {0: 0x04, 1: 0x02}, role: data, reset: 0x00, fields: *pins_a}
  - {name: gpintenb, address: {0: 0x05, 1: 0x12}, role: data, reset: 0x00, fields: *pins_b}
  - {name: defvala, address: {0: 0x06, 1: 0x03}, role: data, reset: 0x00, fields: *pins_a}
  - {name: defvalb, address: {0: 0x07, 1: 0x13}, role: data, reset: 0x00, fields: *pins_b}
  - {name: intcona, address: {0: 0x08, 1: 0x04}, role: data, reset: 0x00, fields: *pins_a}
  - {name: intconb, address: {0: 0x09, 1: 0x14}, role: data, reset: 0x00, fields: *pins_b}
  - name: iocon
    address: {0: 0x0A, 1: 0x05}
    reset: 0x00
    fields:
      - {name: interrupt_active_high, bits: 1}
      - {name: interrupt_open_drain, bits: 2}
      - {name: hardware_address, bits: 3}
      - {name: no_slew_control, bits: 4}
      - {name: byte_mode, bits: 5}
      - {name: mirror_interrupts, bits: 6}
      - {name: bank, bits: 7}
  - {name: iocon_b, address: {0: 0x0B, 1: 0x15}, alias-of: iocon}
  - {name: gppua, address: {0: 0x0C, 1: 0x06}, role: data, reset: 0x00, fields: *pins_a}
  - {name: gppub, address: {0: 0x0D, 1: 0x16}, role: data, reset: 0x00, fields: *pins_b}
  - {name: intfa, address: {0: 0x0E, 1: 0x07}, access: read-only, volatile: true, fields: *pins_a}
  - {name: intfb, address: {0: 0x0F, 1: 0x17}, access: read-only, volatile: true, fields: *pins_b}
  - {name: intcapa, address: {0: 0x10, 1: 0x08}, access: read-only, volatile: true, fields: *pins_a}
  - {name: intcapb, address: {0: 0x11, 1: 0x18}, access: read-only, volatile: true, fields: *pins_b}
  - {name: gpioa, address: {0: 0x12, 1: 0x09}, alias-of: olata, volatile: true}
  - {name: gpiob, address: {0: 0x13, 1: 0x19}, alias-of: olatb, volatile: true}
  - {name: olata, address: {0: 0x14, 1: 0x0A}, role: data, reset: 0x00, fields: *pins_a}
  - {name: olatb, address: {0: 0x15, 1: 0x1A}, role: data, reset: 0x00, fields: *pins_b}
  - {name: stuck, role: internal, reset: 0, fields: [{name: a, bits: 0}, {name: b, bits: 1}]}
  - {name: reset, pin: [RESET, RST]}

timing:
  - {parameter: fSCL, max: 400kHz, supply-from: 2.7V, source: Table 1-3}
  - {parameter: fSCL, max: 100kHz, supply-below: 2.7V, source: Table 1-3}
  - {parameter: fSCL, max: 1.7MHz, supply-from: 4.5V, speed: high, source: Table 1-3}
  - {parameter: tLOW, min: 1.3us, supply-from: 2.7V, source: Table 1-3}
  - {parameter: tLOW, min: 4.7us, supply-below: 2.7V, source: Table 1-3}
  - {parameter: tLOW, min: 0.32us, supply-from: 4.5V, speed: high, source: Table 1-3}
  - {parameter: tHIGH, min: 0.6us, supply-from: 2.7V, source: Table 1-3}
  - {parameter: tHIGH, min: 4.0us, supply-below: 2.7V, source: Table 1-3}
  - {parameter: tHIGH, min: 0.12us, supply-from: 4.5V, speed: high, source: Table 1-3}
  - {parameter: tHD;STA, min: 0.6us, supply-from: 2.7V, source: Table 1-3}
  - {parameter: tHD;STA, min: 4.0us, supply-below: 2.7V, source: Table 1-3}
  - {parameter: tHD;STA, min: 0.16us, supply-from: 4.5V, speed: high, source: Table 1-3}
  - {parameter: tSU;STA, min: 0.6us, supply-from: 2.7V, source: Table 1-3}
  - {parameter: tSU;STA, min: 4.7us, supply-below: 2.7V, source: Table 1-3}
  - {parameter: tSU;STA, min: 0.16us, supply-from: 4.5V, speed: high, source: Table 1-3}
  - {parameter: tSU;STO, min: 0.6us, supply-from: 2.7V, source: Table 1-3}
  - {parameter: tSU;STO, min: 4.0us, supply-below: 2.7V, source: Table 1-3}
  - {parameter: tSU;STO, min: 0.16us, supply-from: 4.5V, speed: high, source: Table 1-3}
  - {parameter: tBUF, min: 1.3us, supply-from: 2.7V, source: Table 1-3}
  - {parameter: tBUF, min: 4.7us, supply-below: 2.7V, source: Table 1-3}
  - {parameter: tSU;DAT, min: 100ns, supply-from: 2.7V, source: Table 1-3}
  - {parameter: tSU;DAT, min: 250ns, supply-below: 2.7V, source: Table 1-3}
  - {parameter: tSU;DAT, min: 10ns, supply-from: 4.5V, speed: high, source: Table 1-3}
  - {parameter: tHD;DAT, min: 0, max: 3450ns, source: Table 1-3}
  - {parameter: tHD;DAT, min: 0, max: 150ns, supply-from: 4.5V, speed: high, source: Table 1-3}
  - {parameter: tR, max: 1000ns, source: Table 1-3}
  - {parameter: tR, max: 160ns, supply-from: 4.5V, speed: high, source: Table 1-3}
  - {parameter: tF, max: 300ns, source: Table 1-3}
  - {parameter: tF, max: 80ns, supply-from: 4.5V, speed: high, source: Table 1-3}

ratings: {supply-min: 1.8V, supply-max: 5.5V, vih: 80%, vil: 20%}

display:
  model: ports
  ports:
    - name: GPA<n>
      repeat: {to: 7}
      value: olata.GPA<n>
      mode: iodira.GPA<n>
      pull-up: gppua.GPA<n>
      level: gpioa.GPA<n>
      invert: ipola.GPA<n>
    - name: GPB<n>
      repeat: {to: 7}
      value: olatb.GPB<n>
      mode: iodirb.GPB<n>
      pull-up: gppub.GPB<n>
      level: gpiob.GPB<n>
      invert: ipolb.GPB<n>

rules:
  - {on: fall reset, resets: true, starts: reset_pulse, for: 1us}
  - on: rise reset
    during: reset_pulse
    rule: command.too-soon
    message: so short a pulse may not reset the chip
    remedy: Hold the pin low for longer.
    source: Table 1-2
  - on: refusal
    if: {reset: 0}
    rule: device.inactive
    severity: warning
    message: its reset pin is low
    remedy: Drive the pin high, or give it a pull-up.
    source: Table 1-2
  - {on: change iocon.bank, if: {iocon.bank: 1}, starts: new_map}
  - {on: write iocon, was: {iocon.bank: 1}, if: {iocon.bank: 0}, starts: new_map}
  - {on: stop, ends: new_map}
  - on: write *
    during: new_map
    rule: register.wrong-pointer
    severity: warning
    message: the bank changed in this message, so the pointer leads into the other map
    remedy: Write iocon in a message of its own.
    source: Section 3.5.6
  - {on: write gpio* olat*, if: {value: not 0}, starts: driven}
  - on: end
    if: {iodira: 0xFF, iodirb: 0xFF}
    during: driven
    rule: register.no-effect
    severity: info
    message: a level was written, but every pin is left an input
    remedy: Clear the pin's bit in iodira or iodirb.
    source: Section 3.5.11
  - on: end
    if: max(gpintena - iodira, gpintenb - iodirb) > 0
    rule: register.no-effect
    severity: info
    message: an interrupt is enabled on an output, where it never fires
    source: Section 3.6.4

  # A driver gets 100 ms to clear an interrupt that it has seen.
  - {on: read intfa, if: {value: not 0}, starts: grace_a, for: 100ms, then: {stuck.a: 1}}
  - {on: read intfb, if: {value: not 0}, starts: grace_b, for: 100ms, then: {stuck.b: 1}}
  - {on: read intcapa gpioa, sets: {stuck.a: 0}, ends: grace_a}
  - {on: read intcapb gpiob, sets: {stuck.b: 0}, ends: grace_b}
  - on: end
    if: {stuck.a: 1}
    rule: interrupt.not-cleared
    severity: warning
    message: an interrupt of port A was seen but not cleared, so no other can follow
    remedy: Read intcapa or gpioa. Reading intfa does not clear it.
    source: Section 3.6.4
  - on: end
    if: {stuck.b: 1}
    rule: interrupt.not-cleared
    severity: warning
    message: an interrupt of port B was seen but not cleared, so no other can follow
    remedy: Read intcapb or gpiob. Reading intfb does not clear it.
    source: Section 3.6.4

not-checked:
  - {what: defval and intcon must be set up for each pin that interrupts, reason: their reset values are a valid setup, source: Section 3.5.3}
  - {what: intcap should be read before gpio, reason: it is only lost if another change is pending, source: Section 3.6.4}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Table 1-3}

inferences:
  - The 1.7 MHz limits hold in High-speed mode, after a master code.
  - The rise time and the longest hold time are those of 100 kHz mode, the loosest. --spec holds the bus to one mode.
