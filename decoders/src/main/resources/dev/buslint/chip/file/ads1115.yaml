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
  # What the rules remember.
  - {name: converting, role: internal, reset: 0}
  - {name: result, role: internal, reset: 2, fields: [{name: age, bits: [1:0], enum: {0: new, 1: fetched, 2: old}}]}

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

rules:
  - {on: general-call-reset, resets: true}

  # A conversion takes one period of the data rate, which may be 10 % off. A start during a conversion is ignored.
  - {on: change config.input config.range, starts: new_setup}
  - on: write config
    if: {config.mode: single-shot, config.start_or_idle: 1}
    unless: {converting: 1}
    sets: {converting: 1, result: new}
    ends: [new_setup, ageing]
    starts: conversion
    for: &period {config.rate: [113ms..139ms, 56ms..70ms, 28ms..35ms, 14ms..18ms, 7.1ms..8.7ms, 3.6ms..4.5ms, 1.9ms..2.4ms, 1.05ms..1.3ms]}
    then: {converting: 0}
  - {on: read config, if: {config.start_or_idle: 1}, sets: {converting: 0}, ends: conversion}
  - on: change config.input config.range
    if: {config.mode: single-shot, config.start_or_idle: 1}
    during: conversion
    rule: register.no-effect
    message: the chip ignores a start while it converts, and goes on with the earlier input and range
    remedy: Poll config until bit 15 reads 1, and only then start the next conversion.
    source: Section 9.4.2.1
  - on: read conversion
    during: conversion
    rule: value.not-ready
    message: it still holds the result before
    remedy: Wait 10 % longer than a period of the data rate, or poll config until bit 15 reads 1.
    source: Sections 7.5 and 9.4.2.1
  - on: read conversion
    if: {config.mode: single-shot}
    during: new_setup
    rule: value.not-ready
    message: no conversion has begun since the input or range was set, so the result belongs to earlier settings
    remedy: Write config with bit 15 set, at a time when no conversion is running.
    source: Section 9.4.2.1

  # Drivers may fetch one result twice in a row, so it only counts as old a while later.
  - on: read conversion
    if: {config.mode: single-shot, result: new}
    unless: {converting: 1}
    sets: {result: fetched}
    starts: ageing
    for: 50ms
    then: {result: old}
  - on: read conversion
    if: {config.mode: single-shot, result: old}
    rule: value.not-ready
    message: the chip is powered down, and no new conversion was started
    remedy: Write config with bit 15 set before each reading, or choose continuous mode.
    source: Section 9.4.2.1

  # In continuous mode the running conversion ends with the old settings.
  - {on: write config, if: {config.mode: continuous}, sets: {converting: 0, result: new}, ends: [new_setup, ageing, conversion]}
  - {on: change config.mode, if: {config.mode: continuous}, starts: first_conversion, for: *period}
  - on: change config.input config.range
    was: {config.mode: continuous}
    if: {config.mode: continuous}
    starts: switch_over
    for: *period
  - on: read conversion
    during: switch_over
    rule: value.not-ready
    message: the result belongs to the earlier input or range
    remedy: Wait two periods of the data rate after such a change, or use single-shot mode.
    source: Section 9.4.2.2
  - on: read conversion
    during: first_conversion
    rule: value.not-ready
    severity: info
    message: the first conversion has not ended
    source: Section 9.4.2.2
  - on: end
    if: [{config.alert: 0..2}, high_threshold <= low_threshold]
    unless: {hi_thresh: 0x8000..0xFFFF, lo_thresh: 0..0x7FFF}
    rule: register.forbidden-value
    severity: warning
    message: the comparator is on, but hi_thresh is not above lo_thresh
    remedy: For a conversion-ready signal, set bit 15 of hi_thresh and clear that of lo_thresh.
    source: Section 9.6.4

not-checked:
  - {what: The inputs must stay within the supply, reason: they are not on the bus, source: Section 9.3.3}
  - {what: "With ADDR tied to SDA, SDA must be held for 100 ns after SCL falls", reason: a limit cannot depend on the address, source: Section 9.5.1.1}
  - {what: The thresholds must be written again when the range changes, reason: the capture does not show which voltage was meant, source: Section 9.6.4}
  - {what: A reading in the second period after a change in continuous mode may still be old, reason: the capture does not show where a conversion begins, source: Section 9.4.2.2}
  - {what: The first message must wait 50 µs after power-up, reason: the supply is not recorded, source: Section 11.1}

inferences:
  - A reading is scaled by the range last set, also where it is marked as belonging to an earlier one.
  - The chip is said to be fully compatible with Standard mode, so the rise time is that mode's. --spec holds the bus to one mode.
