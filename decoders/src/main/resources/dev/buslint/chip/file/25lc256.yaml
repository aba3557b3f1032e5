version: 1
name: 25lc256
title: 32 KiB EEPROM on SPI
category: Memory
datasheet: Microchip 25LC256 data sheets, DS20002131E for the high-temperature grade and DS20001822H for the others
bus: spi
# A flash's traffic would fit.
suggested: false

options:
  grade: [standard, high-temperature]

framing: {type: opcode, modes: [0, 3]}
memory: {size: 32768, page: 64}
busy-flag: status.busy

# Table 3-2. The address is the opcode that reads it.
registers:
  - name: status
    address: 0x05
    role: data
    fields:
      - {name: busy, bits: 0, kind: volatile, access: read-only}
      - {name: wel, bits: 1, kind: volatile, access: read-only}
      - {name: protection, bits: [3:2], enum: {0: none, 1: upper quarter, 2: upper half, 3: all}}
      - {name: pin_protects, bits: 7}
  - {name: wp, pin: [WP]}
  - {name: hold, pin: [HOLD]}

# Table 3-1.
commands:
  - {name: read_data, opcode: 0x03, arguments: &address [{name: address, bits: [14:0]}], reads: memory}
  - {name: write_data, opcode: 0x02, arguments: *address, writes: memory, requires: &enabled {status.wel: 1}, sets: &started {status.wel: 0, status.busy: unknown}}
  - {name: write_enable, opcode: 0x06, sets: {status.wel: 1}}
  - {name: write_disable, opcode: 0x04, sets: {status.wel: 0}}
  - {name: read_status, opcode: 0x05, reads: [status], while-busy: true}
  - {name: write_status, opcode: 0x01, writes: [status], requires: *enabled, sets: *started}

rules:
  - {on: power-up, sets: {status.wel: 0, status.busy: 0}}
  - {on: command write_data write_status, when: {grade: standard}, starts: writing, for: 5ms, busy: 5ms}
  - {on: command write_data write_status, when: {grade: high-temperature}, starts: writing, for: 6ms, busy: 6ms}
  - {on: command write_data write_status, starts: operation}
  - {on: command write_data, starts: storing}
  - {on: command write_enable write_disable, ends: [operation, storing]}
  - {on: read status, if: {status.busy: 0}, ends: [writing, operation, storing]}
  - on: read status
    during: operation
    if: {status.busy: 0, status.wel: 1}
    rule: memory.refused
    severity: warning
    message: the chip is idle with write enable still set, so it did not carry that out
    remedy: Clear status.protection first, and hold WP high.
    cancels: true
    source: Section 3.4
  - {on: read status, during: storing, if: {status.busy: 0, status.protection: all}, cancels: true}
  # Write disable clears the latch that would have shown a refusal, so any protection then leaves the result open.
  - {on: command write_disable, during: storing, starts: unconfirmed}
  - {on: read status, during: unconfirmed, if: {status.protection: not 0}, cancels: true}
  - {on: [read status, command write_enable], ends: unconfirmed}
  - {on: command write_status, was: {status.pin_protects: 1}, unless: {wp: 1}, cancels: true}
  - on: command write_enable
    if: {length: not 0}
    rule: register.no-effect
    message: it needs a frame of its own, and what follows it is lost
    remedy: Raise chip select between write_enable and the write.
    source: Section 3.3
  - {on: command * except read_status, during: writing, rule: command.too-soon, message: the chip ignores it while it writes, remedy: Poll status.busy first., source: Section 4.0}
  - on: command write_data
    if: [{status.protection: not 0}, address >= 32768 - 4096 * 2^status.protection]
    rule: command.not-enabled
    message: status.protection covers that address
    remedy: Clear status.protection first.
    source: Table 3-4
  - {on: command write_status, if: {wp: 0}, requires: {status.pin_protects: 0}, message: WP is low, remedy: Drive WP high first., source: Table 3-5}
  - {on: transfer, if: {hold: 0}, rule: register.no-effect, message: HOLD is low and the chip ignores its inputs, remedy: Hold that pin high., source: Section 2.6}

not-checked:
  - {what: The times of HOLD, reason: a pause inside a frame is not followed, source: Table 1-2}
  - {what: "The edges of the clock, and its 50 ns of rest around chip select", reason: they are not measured, source: Table 1-2}

timing:
  - {parameter: fCLK, max: 10MHz, supply-from: 4.5V, when: &usual {grade: standard}, source: DS20001822H}
  - {parameter: fCLK, max: 5MHz, supply-below: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tCH, min: 50ns, supply-from: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tCH, min: 100ns, supply-below: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tCL, min: 50ns, supply-from: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tCL, min: 100ns, supply-below: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tCSS, min: 50ns, supply-from: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tCSS, min: 100ns, supply-below: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tCSH, min: 100ns, supply-from: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tCSH, min: 200ns, supply-below: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tDS, min: 10ns, supply-from: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tDS, min: 20ns, supply-below: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tDH, min: 20ns, supply-from: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tDH, min: 40ns, supply-below: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tV, max: 50ns, supply-from: 4.5V, when: *usual, source: Verilog model}
  - {parameter: tV, max: 100ns, supply-below: 4.5V, when: *usual, source: Verilog model}
  - {parameter: fCLK, max: 5MHz, supply-from: 4.5V, when: &hot {grade: high-temperature}, source: Table 1-2}
  - {parameter: fCLK, max: 3MHz, supply-below: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tCH, min: 100ns, supply-from: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tCH, min: 150ns, supply-below: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tCL, min: 100ns, supply-from: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tCL, min: 150ns, supply-below: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tCSS, min: 100ns, supply-from: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tCSS, min: 150ns, supply-below: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tCSH, min: 200ns, supply-from: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tCSH, min: 250ns, supply-below: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tCSW, min: 50ns, source: Table 1-2}
  - {parameter: tDS, min: 20ns, supply-from: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tDS, min: 30ns, supply-below: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tDH, min: 40ns, supply-from: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tDH, min: 50ns, supply-below: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tV, max: 100ns, supply-from: 4.5V, when: *hot, source: Table 1-2}
  - {parameter: tV, max: 160ns, supply-below: 4.5V, when: *hot, source: Table 1-2}

ratings: {supply-min: 2.5V, supply-max: 5.5V, vih: 70%, vil: 30%}

inferences:
  - The sections named are those of the high-temperature data sheet.
  - The standard grade's times are those that Microchip's Verilog model of the chip checks, in revision 1.2. The 5 MHz below 4.5 V follow from its pulse widths.
