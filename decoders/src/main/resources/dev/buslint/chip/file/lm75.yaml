version: 1
name: lm75
title: Temperature sensor and thermostat (LM75A, LM75B and compatible parts)
category: Sensors
datasheet: NXP LM75B data sheet, revision 6.1
recording: sigrok-dumps i2c/rding_temper, of the compatible FM75
bus: i2c
addresses: 0x48..0x4F

framing: {type: pointer, register-bits: 16, increment: none, single-register: true, partial-registers: true, pointer-reset: 0}

# Tables 5 to 12.
registers:
  - name: temperature
    address: 0x00
    access: read-only
    volatile: true
    fields: [{name: temperature, bits: [15:4], encoding: signed, scale: 0.0625, unit: °C}]
  - name: configuration
    address: 0x01
    bits: 8
    role: data
    reset: 0x00
    fields:
      - {name: shutdown, bits: 0}
      - {name: output, bits: 1, enum: {0: comparator, 1: interrupt}}
      - {name: active_high, bits: 2}
      - {name: fault_queue, bits: [4:3], enum: {0: 1 fault, 1: 2 faults, 2: 4 faults, 3: 6 faults}}
      - {name: vendor_bit<i>, bits: 5, repeat: {from: 5, to: 7}, kind: volatile}
  - name: hysteresis
    address: 0x02
    role: data
    reset: 0x4B00
    fields: &limit [{name: limit, bits: [15:7], encoding: signed, scale: 0.5, unit: °C}]
  - {name: overtemperature, address: 0x03, role: data, reset: 0x5000, fields: *limit}

timing:
  - {parameter: fSCL, min: 20Hz, max: 400kHz, source: Table 19}
  - {parameter: tLOW, min: 1.3us, source: Table 19}
  - {parameter: tHIGH, min: 0.6us, source: Table 19}
  - {parameter: tHD;STA, min: 100ns, source: Table 19}
  - {parameter: tSU;STO, min: 100ns, source: Table 19}
  - {parameter: tSU;DAT, min: 100ns, source: Table 19}
  - {parameter: tHD;DAT, min: 0, source: Table 19}
  - {parameter: tLOW(SDA), max: 75ms, source: Table 19 and section 7.2.1}

ratings: {supply-min: 2.8V, supply-max: 5.5V, vih: 70%, vil: 30%}

rules:
  # Bit 7 starts one conversion on some compatible parts.
  - on: read temperature
    if: {configuration.shutdown: 1}
    unless: {configuration.vendor_bit7: 1}
    rule: value.not-ready
    message: the chip is shut down, and holds its last result
    remedy: Clear configuration.shutdown, and wait 100 ms.
    source: Section 7.8
  - {on: write configuration, was: {configuration.shutdown: 1}, if: {configuration.shutdown: 0}, starts: conversion, for: 10ms}
  - on: read temperature
    during: conversion
    rule: value.not-ready
    message: it still holds the result from before the shutdown
    remedy: Wait 100 ms after a shutdown ends.
    source: Section 7.1 and Table 18
  - {on: power-up, starts: start_up, for: 100ms}
  - on: read temperature
    during: start_up
    rule: value.not-ready
    severity: info
    message: the first reading is not valid
    source: Sections 7.1 and 7.4.1
  - on: end
    if: overtemperature.limit <= hysteresis.limit
    rule: register.forbidden-value
    severity: warning
    message: overtemperature is not above hysteresis, so the output is undefined
    remedy: Set both limits. At power-up they are 80 °C and 75 °C.
    source: Section 7.6
  - on: write configuration
    if: {configuration: 0x20..0xFF}
    rule: register.forbidden-value
    severity: info
    message: an LM75B wants bits 5 to 7 clear
    source: Table 8

not-checked:
  - {what: Both bytes of a register must be read, reason: "only an LM75A may hang otherwise, which shows as a stuck SDA", source: Section 8.2}

inferences:
  - An LM75B gives 11 bits of temperature and then zeros. Twelve are decoded, so that compatible parts of 9 to 12 bits read right too. The 13-bit mode of a TMP102 does not.
  - Bits 5 to 7 of the configuration are reserved on an LM75B. Compatible parts use them in their own ways, so they are never held against a read.
