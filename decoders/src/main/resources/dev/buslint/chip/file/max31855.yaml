version: 1
name: max31855
title: Thermocouple converter
category: Sensors
datasheet: Maxim MAX31855 data sheet, revision 5
bus: spi
# Any traffic would fit.
suggested: false

# The host may stop once it has the thermocouple's 14 bits.
framing: {type: readout, register-bits: 32, needed-bits: 14}

# Tables 2 and 3.
registers:
  - name: result
    address: 0x00
    access: read-only
    volatile: true
    fields:
      - {name: temperature, bits: [31:18], encoding: signed, scale: 0.25, unit: °C}
      - {name: fault, bits: 16}
      - {name: junction_temperature, bits: [15:4], encoding: signed, scale: 0.0625, unit: °C}
      - {name: shorted_to_vcc, bits: 2}
      - {name: shorted_to_ground, bits: 1}
      - {name: open, bits: 0}

rules:
  - {on: read result, if: {result.fault: 1}, unless: {value: 0xFFFFFFFF}, rule: value.not-ready, message: the chip reports an open or shorted thermocouple, remedy: Check the thermocouple and its wiring., source: Table 3}
  - {on: power-up, starts: first, for: 200ms}
  - {on: read result, during: first, rule: value.not-ready, severity: info, message: the first conversion may be inaccurate, source: Thermal characteristics}
  - {on: read result, during: conversion, rule: value.not-ready, severity: info, message: it may be the same result again, source: Thermal characteristics}
  - {on: read result, starts: conversion, for: 70ms}
  - on: read result
    if: {value: 0xFFFFFFFF}
    rule: value.not-ready
    message: every bit is 1, though two are always 0, so no chip drives MISO
    remedy: Check the chip's supply, MISO and chip select.
    source: Table 3

not-checked:
  - {what: Results are only updated while chip select is high, reason: any time between frames allows that, source: Serial interface}
  - {what: The edges of the clock take at most 200 ns, reason: edges are only measured on I2C, source: Serial-interface timing}

timing:
  - {parameter: fCLK, max: 5MHz, source: Serial-interface timing}
  - {parameter: tCH, min: 100ns, source: Serial-interface timing}
  - {parameter: tCL, min: 100ns, source: Serial-interface timing}
  - {parameter: tCSS, min: 100ns, source: Serial-interface timing}
  - {parameter: tCSH, min: 100ns, source: Serial-interface timing}
  - {parameter: tCSW, min: 200ns, source: Serial-interface timing}
  - {parameter: tV, max: 40ns, source: Serial-interface timing}

ratings: {supply-min: 3V, supply-max: 3.6V, vih: 2.1V, vil: 0.8V}

inferences:
  - The chip converts all the time, so reading it faster only repeats a result. Drivers do that to get each temperature by itself.
