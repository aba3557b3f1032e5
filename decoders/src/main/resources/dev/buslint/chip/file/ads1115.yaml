version: 1
name: ads1115
title: 16-bit ADC with four inputs
category: Sensors
datasheet: Texas Instruments ADS1115 data sheet, SBAS444D
bus: i2c
addresses: {0x48: ADDR at GND, 0x49: ADDR at VDD, 0x4A: ADDR at SDA, 0x4B: ADDR at SCL}

framing: {type: pointer, register-bits: 16, increment: none, single-register: true, partial-registers: true, pointer-reset: 0}

# Section 9.6.
registers:
  - {name: conversion, address: 0x00, access: read-only, volatile: true}
  - name: config
    address: 0x01
    reset: 0x8583
    fields:
      # Written, it starts a conversion. Read, it says that none is running.
      - {name: start_or_idle, bits: 15, kind: volatile}
      - name: input
        bits: [14:12]
        enum: {0: AIN0-AIN1, 1: AIN0-AIN3, 2: AIN1-AIN3, 3: AIN2-AIN3, 4: AIN0, 5: AIN1, 6: AIN2, 7: AIN3}
      - name: range
        bits: [11:9]
        enum: {0: ±6.144 V, 1: ±4.096 V, 2: ±2.048 V, 3: ±1.024 V, 4: ±0.512 V, 5: ±0.256 V, 6: ±0.256 V, 7: ±0.256 V}
      - {name: mode, bits: 8, enum: {0: continuous, 1: single-shot}}
      - {name: rate, bits: [7:5], enum: {0: 8 SPS, 1: 16 SPS, 2: 32 SPS, 3: 64 SPS, 4: 128 SPS, 5: 250 SPS, 6: 475 SPS, 7: 860 SPS}}
      - {name: window, bits: 4}
      - {name: alert_active_high, bits: 3}
      - {name: alert_latches, bits: 2}
      - {name: alert, bits: [1:0], enum: {0: after 1, 1: after 2, 2: after 4, 3: "off"}}
  - {name: lo_thresh, address: 0x02, role: data, reset: 0x8000}
  - {name: hi_thresh, address: 0x03, role: data, reset: 0x7FFF}

# Table 3.
values:
  - name: voltage
    of: conversion
    encoding: signed
    unit: V
    decimals: 6
    scales: &scales
      - {if: {config.range: 0}, scale: 6.144/32768}
      - {if: {config.range: 1}, scale: 4.096/32768}
      - {if: {config.range: 2}, scale: 2.048/32768}
      - {if: {config.range: 3}, scale: 1.024/32768}
      - {if: {config.range: 4}, scale: 0.512/32768}
      - {if: {config.range: [5, 6, 7]}, scale: 0.256/32768}
  - {name: low_threshold, of: lo_thresh, encoding: signed, unit: V, decimals: 6, scales: *scales}
  - {name: high_threshold, of: hi_thresh, encoding: signed, unit: V, decimals: 6, scales: *scales}

timing:
  - {parameter: fSCL, max: 400kHz, source: Section 7.6}
  - {parameter: fSCL, min: 10kHz, severity: warning, source: Section 7.6}
  - {parameter: tLOW, min: 1300ns, source: Section 7.6}
  - {parameter: tHIGH, min: 600ns, source: Section 7.6}
  - {parameter: tLOW, max: 25ms, source: Section 9.5.1}
  - {parameter: tHIGH, max: 25ms, source: Section 9.5.1}
  - {parameter: tHD;STA, min: 600ns, source: Section 7.6}
  - {parameter: tSU;STA, min: 600ns, source: Section 7.6}
  - {parameter: tSU;STO, min: 600ns, source: Section 7.6}
  - {parameter: tBUF, min: 600ns, source: Section 7.6}
  - {parameter: tSU;DAT, min: 100ns, source: Section 7.6}
  - {parameter: tHD;DAT, min: 0, source: Section 7.6}
  - {parameter: tR, max: 1000ns, source: Section 9.5.1.3 and I2C Standard mode}
  - {parameter: tF, max: 300ns, source: Section 7.6}
  - {parameter: fSCL, max: 3.4MHz, speed: high, source: Section 7.6}
  - {parameter: tLOW, min: 160ns, speed: high, source: Section 7.6}
  - {parameter: tHIGH, min: 60ns, speed: high, source: Section 7.6}
  - {parameter: tHD;STA, min: 160ns, speed: high, source: Section 7.6}
  - {parameter: tSU;STA, min: 160ns, speed: high, source: Section 7.6}
  - {parameter: tSU;STO, min: 160ns, speed: high, source: Section 7.6}
  - {parameter: tSU;DAT, min: 10ns, speed: high, source: Section 7.6}
  - {parameter: tHD;DAT, min: 0, speed: high, source: Section 7.6}
  - {parameter: tR, max: 160ns, speed: high, source: Section 7.6}
  - {parameter: tF, max: 160ns, speed: high, source: Section 7.6}

ratings: {supply-min: 2V, supply-max: 5.5V, vih: 70%, vil: 30%}

inferences:
  - A reading is scaled by the range last set. One that is read before the next conversion has ended still belongs to the earlier range and input.
  - The chip is said to be fully compatible with Standard mode, so the rise time is that mode's. --spec holds the bus to one mode.
