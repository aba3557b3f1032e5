version: 1
name: ina226
title: Current and power monitor with an alert
datasheet: Texas Instruments INA226 data sheet, SBOS547B
extends: ina219
omit: [tLOW(SDA), rules, not-checked, early_reads]

# Table 7-1 and section 7.1.
registers:
  - name: configuration
    address: 0x00
    reset: 0x4127
    on-write: {if: {configuration.reset: 1}, resets: true}
    fields:
      - {name: reset, bits: 15, kind: self-clearing}
      - {name: averages, bits: [11:9], enum: {0: 1, 1: 4, 2: 16, 3: 64, 4: 128, 5: 256, 6: 512, 7: 1024}}
      - {name: bus_time, bits: [8:6], enum: &time {0: 140 µs, 1: 204 µs, 2: 332 µs, 3: 588 µs, 4: 1.1 ms, 5: 2.116 ms, 6: 4.156 ms, 7: 8.244 ms}}
      - {name: shunt_time, bits: [5:3], enum: *time}
      - name: mode
        bits: [2:0]
        enum: {0: power-down, 1: shunt once, 2: bus once, 3: both once, 4: power-down, 5: shunt continuously, 6: bus continuously, 7: both continuously}
  - {name: shunt_voltage, address: 0x01, access: read-only, volatile: true, fields: [{name: shunt_voltage, bits: [15:0], encoding: signed, scale: 0.0025, unit: mV}]}
  - {name: bus_voltage, address: 0x02, access: read-only, volatile: true, fields: [{name: bus_voltage, bits: [15:0], scale: 0.00125, unit: V}]}
  - {name: calibration, address: 0x05, reset: 0, fields: [{name: calibration, bits: [14:0]}]}
  - name: mask_enable
    address: 0x06
    role: data
    reset: 0
    fields:
      - {name: shunt_over, bits: 15}
      - {name: shunt_under, bits: 14}
      - {name: bus_over, bits: 13}
      - {name: bus_under, bits: 12}
      - {name: power_over, bits: 11}
      - {name: alert_when_ready, bits: 10}
      - {name: alert, bits: 4, kind: volatile, access: read-only}
      - {name: ready, bits: 3, kind: volatile, access: read-only}
      - {name: overflow, bits: 2, kind: volatile, access: read-only}
      - {name: active_high, bits: 1}
      - {name: latch, bits: 0}
  - {name: alert_limit, address: 0x07, role: data, reset: 0}
  - {name: manufacturer_id, address: 0xFE, access: read-only, fields: [{name: manufacturer, bits: [15:0], kind: identity, value: 0x5449}]}
  - name: die_id
    address: 0xFF
    access: read-only
    fields: [{name: device, bits: [15:4], kind: identity, value: 0x226}, {name: revision, bits: [3:0]}]

# Section 6.5.
values:
  - {name: current, of: current, encoding: signed, formula: raw * 5.12 / (calibration * shunt), unit: mA, decimals: 3}
  - {name: power, of: power, formula: raw * 25 * 5.12 / (calibration * shunt), unit: mW, decimals: 3}
  # These give Tables 7-3 to 7-5, the times in µs and up to 0.5 % short.
  - {name: samples, hidden: true, formula: "min(4^configuration.averages, 8 * 2^configuration.averages)"}
  - {name: shunt_us, hidden: true, formula: samples * (76 + 63.7 * 2^configuration.shunt_time)}
  - {name: bus_us, hidden: true, formula: samples * (76 + 63.7 * 2^configuration.bus_time)}

rules:
  - on: read current power
    if: {calibration: 0}
    rule: value.not-ready
    message: it stays 0 while the calibration register is 0
    remedy: Write the calibration register first, and again after each reset.
    source: Section 6.5
  - {on: read shunt_voltage bus_voltage current power, if: {configuration.mode: [0, 4]}, rule: value.not-ready, message: the chip is powered down, source: Section 6.3.1}
  - {on: read shunt_voltage current power, if: {configuration.mode: [2, 6]}, rule: value.not-ready, message: this mode does not measure the shunt, source: Table 7-6}
  - {on: read bus_voltage power, if: {configuration.mode: [1, 5]}, rule: value.not-ready, message: this mode does not measure the bus, source: Table 7-6}
  - on: write configuration
    if: {value: [0x1000..0x3FFF, 0x5000..0x7FFF]}
    rule: register.forbidden-value
    severity: warning
    message: bits 12 and 13 have no function, so the other settings may not be where the driver means them
    remedy: Send the high byte first, and put the averages in bits 9 to 11. An INA219 has another layout.
    source: Table 7-2
  - {on: write configuration, ends: conversion}
  - {on: write configuration, if: {configuration.mode: 1, configuration.reset: 0}, starts: conversion, for: shunt_us us}
  - {on: write configuration, if: {configuration.mode: 2, configuration.reset: 0}, starts: conversion, for: bus_us us}
  - {on: write configuration, if: {configuration.mode: 3, configuration.reset: 0}, starts: conversion, for: shunt_us + bus_us us}
  - {on: read mask_enable, if: {mask_enable.ready: 1}, ends: conversion}
  - {on: read shunt_voltage bus_voltage current power, during: conversion, rule: value.not-ready, message: it still holds the last result, remedy: Poll mask_enable.ready first., source: Section 6.3.1}
  - on: read mask_enable
    if: {mask_enable.overflow: 1}
    rule: value.invalid
    severity: warning
    message: current and power are out of range
    remedy: Lower the calibration.
    source: Section 7.1.7
  - on: write mask_enable
    if: mask_enable.shunt_over + mask_enable.shunt_under + mask_enable.bus_over + mask_enable.bus_under + mask_enable.power_over > 1
    rule: register.no-effect
    message: of several alert functions only the one in the highest bit works
    source: Section 7.1.7

not-checked:
  - {what: Leaving power-down takes 40 µs, reason: the pointer and the address of a read take longer, source: Section 6.3.1}
  - {what: The first results after a change of a continuous mode are old, reason: drivers that read continuously lose nothing by it, source: Section 7.1.1}
  - {what: The clock is at least 1 kHz, reason: the bus timeout is checked in its place, source: Table 6-3}
  - {what: A latched alert stays until mask_enable is read, reason: the Alert pin is not followed, source: Section 7.1.7}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 6-3}
  - {parameter: tLOW, min: 1300ns, source: Table 6-3}
  - {parameter: tLOW, max: 28ms, source: "Section 5.5: the bus timeout"}
  - {parameter: tHIGH, min: 600ns, source: Table 6-3}
  - {parameter: tHD;STA, min: 100ns, source: Table 6-3}
  - {parameter: tSU;STA, min: 100ns, source: Table 6-3}
  - {parameter: tSU;STO, min: 100ns, source: Table 6-3}
  - {parameter: tBUF, min: 600ns, source: Table 6-3}
  - {parameter: tSU;DAT, min: 100ns, source: Table 6-3}
  - {parameter: tHD;DAT, min: 10ns, max: 900ns, source: Table 6-3}
  - {parameter: tR, max: 1000ns, source: Table 6-3}
  - {parameter: tF, max: 300ns, source: Table 6-3}
  - {parameter: fSCL, max: 2.94MHz, speed: high, source: Table 6-3}
  - {parameter: tLOW, min: 200ns, speed: high, source: Table 6-3}
  - {parameter: tHIGH, min: 60ns, speed: high, source: Table 6-3}
  - {parameter: tHD;STA, min: 100ns, speed: high, source: Table 6-3}
  - {parameter: tSU;STA, min: 100ns, speed: high, source: Table 6-3}
  - {parameter: tSU;STO, min: 100ns, speed: high, source: Table 6-3}
  - {parameter: tSU;DAT, min: 20ns, speed: high, source: Table 6-3}
  - {parameter: tHD;DAT, min: 10ns, max: 100ns, speed: high, source: Table 6-3}
  - {parameter: tF, max: 80ns, speed: high, source: Table 6-3}
  - {parameter: tR(SCL), max: 40ns, speed: high, source: Table 6-3}
  - {parameter: tF(SCL), max: 40ns, speed: high, source: Table 6-3}

ratings: {supply-min: 2.7V, supply-max: 5.5V, vih: 70%, vil: 30%}
