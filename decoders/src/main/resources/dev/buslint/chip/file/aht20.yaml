version: 1
name: aht20
title: Humidity and temperature sensor
category: Sensors
datasheet: Aosong AHT20 data sheet
bus: i2c
addresses: 0x38

# Every read gives the status, and then the last result.
framing: {type: opcode, default-reply: read}
checksum: {polynomial: 0x31, initial: 0xFF}

registers:
  # Reads of a result that came too early since the last trigger: none, one, or more, which is polling.
  - {name: early_reads, role: internal, reset: 0}
  - {name: triggered, role: internal, reset: 0}

# Sections 7.4 and 8, and Table 9.
commands:
  - name: read
    opcode: 0x71
    reply:
      - {name: busy, bits: 47}
      - {name: calibrated, bits: 43}
      - {name: humidity, bits: [39:20], scale: 100/1048576, unit: "%RH", decimals: 2, if: {busy: 0}}
      - {name: temperature, bits: [19:0], scale: 200/1048576, offset: -50, unit: °C, decimals: 2, if: {busy: 0}}
  - {name: measure, opcode: 0xAC, arguments: &parameter [{name: parameter, bits: [15:0]}], checksum-every: 0}
  - {name: initialise, opcode: 0xBE, arguments: *parameter, checksum-every: 0}
  - {name: initialise_aht10, opcode: 0xE1, arguments: *parameter, checksum-every: 0, starts: foreign_command, busy: 20ms}
  - {name: soft_reset, opcode: 0xBA, resets: true, busy: 20ms}
  - {name: read_setting, opcode: [0x1B, 0x1C, 0x1E], arguments: *parameter, reads: bytes, checksum-every: 0}
  - {name: write_setting, opcode: [0xBB, 0xBC, 0xA8], arguments: *parameter, checksum-every: 0}

rules:
  - {on: power-up, starts: start_up, for: 100ms, busy: 100ms}
  - {on: command measure, during: start_up, rule: command.too-soon, severity: info, message: the sensor may still be starting, source: Section 7.1}
  - {on: command measure, if: {parameter: not 0x3300}, rule: register.forbidden-value, severity: warning, message: its two bytes must be 33 00, source: Section 7.4}
  - {on: command measure, starts: conversion, for: 80ms, sets: {early_reads: 0, triggered: 1}}
  - {on: reply read, if: {busy: 0}, ends: conversion}
  - {on: command * except read soft_reset, during: conversion, rule: command.too-soon, message: the sensor is still measuring, source: Section 7.3}
  - {on: reply read, if: {busy: 1, length: 4..255, early_reads: 0}, sets: {early_reads: 1}}
  - {on: reply read, if: {early_reads: 1}, sets: {early_reads: 2}}
  - on: [command measure, end]
    if: {early_reads: 1}
    rule: value.not-ready
    message: the last result was read with its busy bit set, and not again
    remedy: Wait 80 ms after measure, and read again while the busy bit is set.
    source: Section 7.4
  - {on: reply read, if: {triggered: 0, length: 6..255}, rule: value.not-ready, message: nothing has been measured since the reset, remedy: Send measure first., source: Section 7.4}
  - {on: reply read, if: {calibrated: 0, length: 6..255, triggered: 1}, rule: value.not-ready, message: the sensor says that it is not calibrated, remedy: Initialise it first., source: Table 9}
  - {on: [transfer, refusal], ends: foreign_command}
  - on: refusal
    during: foreign_command
    rule: command.unknown
    message: E1 initialises the AHT10, and some AHT20 refuse the next message after it
    remedy: Send BE in its place.
    source: Adafruit_AHTX0 issue 19

not-checked:
  - {what: "Measure at most once a second, at 10 kHz or more", reason: anything else only warms the sensor, source: Section 4.4}
  - {what: Wait 10 ms between the first status and measure, reason: that is only asked once after power-up, source: Section 7.4}
  - {what: The setup and hold times of the bus, reason: the table could not be sourced; --spec i2c-fast checks the usual ones, source: Table 8}

timing:
  - {parameter: fSCL, max: 400kHz, source: Section 4.4 and Table 8}

ratings: {supply-min: 2.2V, supply-max: 5.5V, vih: 70%, vil: 30%}

inferences:
  - The 0x71 that reads the status is the address with its read bit. Many drivers send it as a command, which does no harm.
  - The commands other than measure, and their 20 ms, are as drivers have them. This data sheet leaves them out.
  - A result that comes with the busy bit set is the last one, so it is not shown.
