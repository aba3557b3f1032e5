version: 1
name: sht3x
title: Humidity and temperature sensor (SHT30, SHT31, SHT35)
category: Sensors
datasheet: Sensirion SHT3x-DIS data sheet, version 5
bus: i2c
addresses: {0x44: ADDR low, 0x45: ADDR high}

framing: {type: opcode, opcode-bits: 16}
checksum: {polynomial: 0x31, initial: 0xFF, every: 2, required: true}

registers:
  - {name: heater, role: data, reset: 0, fields: [{name: state, bits: 0, enum: {0: "off", 1: "on"}}]}
  # What the rules remember.
  - {name: mode, role: internal, reset: 0, fields: [{name: state, bits: [1:0], enum: {0: unused, 1: single-shot, 2: periodic}}]}
  - {name: result, role: internal, reset: 0, fields: [{name: state, bits: [1:0], enum: {0: none, 1: awaited, 2: refused}}]}
  - {name: reset, pin: [RESET, RST]}

# Section 4. High, medium and low are the repeatability. With 'hold', the sensor stretches the clock until it has measured.
commands:
  - name: measure_high
    opcode: 0x2400
    busy: 12.5ms..15.5ms
    source: Table 4
    reply: &reading
      - {name: temperature, bits: [31:16], scale: 175/65535, offset: -45, unit: °C, decimals: 2}
      - {name: humidity, bits: [15:0], scale: 100/65535, unit: "%RH", decimals: 2}
  - {name: measure_medium, opcode: 0x240B, reply: *reading, busy: 4.5ms..6.5ms}
  - {name: measure_low, opcode: 0x2416, reply: *reading, busy: 2.5ms..4.5ms}
  - {name: measure_high_hold, opcode: 0x2C06, reply: *reading, busy: 12.5ms..15.5ms}
  - {name: measure_medium_hold, opcode: 0x2C0D, reply: *reading, busy: 4.5ms..6.5ms}
  - {name: measure_low_hold, opcode: 0x2C10, reply: *reading, busy: 2.5ms..4.5ms}

  - {name: measure_high_every_2s, opcode: 0x2032, reply: *reading, reply-optional: true, busy: 15.5ms}
  - {name: measure_medium_every_2s, opcode: 0x2024, reply: *reading, reply-optional: true, busy: 6.5ms}
  - {name: measure_low_every_2s, opcode: 0x202F, reply: *reading, reply-optional: true, busy: 4.5ms}
  - {name: measure_high_every_1s, opcode: 0x2130, reply: *reading, reply-optional: true, busy: 15.5ms}
  - {name: measure_medium_every_1s, opcode: 0x2126, reply: *reading, reply-optional: true, busy: 6.5ms}
  - {name: measure_low_every_1s, opcode: 0x212D, reply: *reading, reply-optional: true, busy: 4.5ms}
  - {name: measure_high_every_500ms, opcode: 0x2236, reply: *reading, reply-optional: true, busy: 15.5ms}
  - {name: measure_medium_every_500ms, opcode: 0x2220, reply: *reading, reply-optional: true, busy: 6.5ms}
  - {name: measure_low_every_500ms, opcode: 0x222B, reply: *reading, reply-optional: true, busy: 4.5ms}
  - {name: measure_high_every_250ms, opcode: 0x2334, reply: *reading, reply-optional: true, busy: 15.5ms}
  - {name: measure_medium_every_250ms, opcode: 0x2322, reply: *reading, reply-optional: true, busy: 6.5ms}
  - {name: measure_low_every_250ms, opcode: 0x2329, reply: *reading, reply-optional: true, busy: 4.5ms}
  - {name: measure_high_every_100ms, opcode: 0x2737, reply: *reading, reply-optional: true, busy: 15.5ms}
  - {name: measure_medium_every_100ms, opcode: 0x2721, reply: *reading, reply-optional: true, busy: 6.5ms}
  - {name: measure_low_every_100ms, opcode: 0x272A, reply: *reading, reply-optional: true, busy: 4.5ms}
  - {name: measure_accelerated, opcode: 0x2B32, reply: *reading, reply-optional: true, busy: 15.5ms}
  - {name: fetch_data, opcode: 0xE000, reply: *reading, reply-optional: true}
  - {name: stop_measuring, opcode: 0x3093, busy: 15ms, while-busy: true}

  - {name: soft_reset, opcode: 0x30A2, resets: true, busy: 1.5ms}
  - {name: heater_on, opcode: 0x306D, sets: {heater: 1}, busy: 1ms}
  - {name: heater_off, opcode: 0x3066, sets: {heater: 0}, busy: 1ms}
  - {name: clear_status, opcode: 0x3041, busy: 1ms}
  - name: read_status
    opcode: 0xF32D
    busy: 1ms
    reply:
      - {name: alert_pending, bits: 15}
      - {name: heater, bits: 13, stores: heater}
      - {name: humidity_alert, bits: 11}
      - {name: temperature_alert, bits: 10}
      - {name: was_reset, bits: 4}
      - {name: command_failed, bits: 1}
      - {name: checksum_failed, bits: 0}

  - {name: read_serial, opcode: 0x3682, reads: bytes, busy: 1ms, identity: true}
  - {name: read_serial_hold, opcode: 0x3780, reads: bytes, busy: 1ms, identity: true}
  - name: read_alert_high_set
    opcode: 0xE11F
    busy: 1ms
    reply: &limit
      - {name: humidity, bits: [15:9], scale: 51200/65535, unit: "%RH", decimals: 1}
      - {name: temperature, bits: [8:0], scale: 22400/65535, offset: -45, unit: °C, decimals: 1}
  - {name: read_alert_high_clear, opcode: 0xE114, reply: *limit, busy: 1ms}
  - {name: read_alert_low_clear, opcode: 0xE109, reply: *limit, busy: 1ms}
  - {name: read_alert_low_set, opcode: 0xE102, reply: *limit, busy: 1ms}
  - {name: write_alert_high_set, opcode: 0x611D, arguments: *limit, busy: 1ms}
  - {name: write_alert_high_clear, opcode: 0x6116, arguments: *limit, busy: 1ms}
  - {name: write_alert_low_clear, opcode: 0x610B, arguments: *limit, busy: 1ms}
  - {name: write_alert_low_set, opcode: 0x6100, arguments: *limit, busy: 1ms}

timing:
  - {parameter: fSCL, max: 1MHz, source: Table 21}
  - {parameter: tLOW, min: 0.53us, source: Table 21}
  - {parameter: tHIGH, min: 0.26us, source: Table 21}
  - {parameter: tHD;STA, min: 0.24us, source: Table 21}
  - {parameter: tSU;STA, min: 0.26us, source: Table 21}
  - {parameter: tSU;STO, min: 0.26us, source: Table 21}
  - {parameter: tSU;DAT, min: 100ns, source: Table 21}
  - {parameter: tHD;DAT, min: 0, source: Table 21}
  - {parameter: tR, max: 300ns, source: Table 21}
  - {parameter: tF, max: 300ns, source: Table 21}

ratings: {supply-min: 2.15V, supply-max: 5.5V, vih: 70%, vil: 30%}

rules:
  - {on: fall reset, resets: true, starts: reset_pulse, for: 1us}
  - on: rise reset
    during: reset_pulse
    rule: command.too-soon
    message: so short a pulse may not reset the chip
    remedy: Hold the pin low for longer.
    source: Table 4
  - on: refusal
    if: {reset: 0}
    rule: device.inactive
    severity: warning
    message: its reset pin is low
    remedy: Drive the pin high, or give it a pull-up.
    source: Table 4
  - {on: general-call-reset, resets: true}
  - {on: [general-call-reset, power-up, rise reset], busy: 1.5ms}
  - {on: command measure_*s measure_accelerated, sets: {mode: periodic, result: none}}
  - {on: command stop_measuring, sets: {mode: single-shot}}
  - on: command measure_high measure_medium measure_low measure_*_hold
    unless: {mode: periodic}
    sets: {mode: single-shot, result: awaited}
  - on: command measure_* soft_reset
    if: {mode: periodic}
    rule: register.no-effect
    message: the chip may ignore it in periodic mode
    remedy: Send stop_measuring first.
    source: Sections 4.8 and 4.9
  - on: command * except measure_* soft_reset fetch_data stop_measuring
    if: {mode: periodic}
    rule: register.no-effect
    severity: info
    message: periodic mode should be stopped before it
    remedy: Send stop_measuring first.
    source: Section 4.8
  - on: command fetch_data
    if: {mode: unused}
    rule: value.not-ready
    message: nothing has been measured since the reset
    remedy: Start periodic mode first.
    source: Section 4.6
  - {on: command soft_reset, starts: settling, for: 1.5ms}
  - {on: command stop_measuring heater_* clear_status write_alert_*, starts: settling, for: 1ms}
  - on: refusal
    during: settling
    rule: command.too-soon
    message: the chip is not ready for another command
    source: Table 4 and section 4
  - {on: refused-read, if: {result: awaited}, sets: {result: refused}}
  - {on: reply measure_* fetch_data, sets: {result: none}}
  - {on: command read_*, if: {result: none}, sets: {result: unknown}}
  - on: command measure_*
    if: {result: refused}
    rule: device.busy
    severity: warning
    message: the result before was asked for too soon, and never fetched
    remedy: Wait up to 15.5 ms at high repeatability, or repeat the read until it is acknowledged.
    source: Section 4.4 and Table 4
  - on: refused-read
    if: {mode: [unused, single-shot], result: none}
    rule: value.not-ready
    message: no result is waiting, since each can be read only once
    remedy: Send a measure command before each read, or start periodic mode.
    source: Section 4.4
  - on: reply read_status
    if: {command_failed: 1}
    rule: command.rejected
    severity: warning
    message: the chip says that it did not process the command before
    source: Table 17
  - on: reply read_status
    if: {checksum_failed: 1}
    rule: command.rejected
    severity: warning
    message: the chip says that the checksum of the last write was wrong
    source: Table 17
  - on: reply measure_* fetch_data
    if: {heater: 1}
    rule: value.skewed
    message: the heater is on, so the temperature reads high and the humidity low
    source: Section 4.10

not-checked:
  - {what: ADDR must not change during a message, reason: it is not followed, source: Section 3.4}
  - {what: At 10 measurements a second the sensor may warm itself, reason: the capture does not show by how much, source: Table 9}

inferences:
  - Each busy time is the longest that versions 4 to 6 of the data sheet give, at any supply.
  - The data sheet asks for 1 ms after each command. Many drivers do not wait, so that is taken as a time in which the sensor may refuse its address.
  - In periodic mode the sensor refuses a read until it has a new measurement. That is no fault.
  - The commands for the serial number and the alert limits come from Sensirion's application notes.
  - The longest data hold and data valid times describe the sensor's own output, so the bus is not held to them.
