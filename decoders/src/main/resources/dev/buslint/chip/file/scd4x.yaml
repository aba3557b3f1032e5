version: 1
name: scd4x
title: CO2, humidity and temperature sensor (SCD40, SCD41, SCD43)
category: Sensors
datasheet: Sensirion SCD4x data sheet, version 1.7
bus: i2c
addresses: 0x62

framing: {type: opcode, opcode-bits: 16, unacknowledged: wake_up}
checksum: {polynomial: 0x31, initial: 0xFF, every: 2, required: true}

registers:
  - {name: mode, role: data, reset: 0, fields: [{name: state, bits: [1:0], enum: {0: idle, 1: periodic, 2: asleep}}]}
  - {name: started, role: internal, reset: 0}

# Table 9.
commands:
  - {name: start_periodic_measurement, opcode: 0x21B1, sets: &periodic {mode: periodic, started: 1}, starts: first, for: 4.5s}
  - {name: start_low_power_periodic_measurement, opcode: 0x21AC, sets: *periodic, starts: first, for: 25s}
  - name: read_measurement
    opcode: 0xEC05
    reply-optional: true
    reply:
      - {name: co2, bits: [47:32], unit: ppm}
      - {name: temperature, bits: [31:16], scale: 175/65535, offset: -45, unit: °C, decimals: 2}
      - {name: humidity, bits: [15:0], scale: 100/65535, unit: "%RH", decimals: 2}
  - {name: get_data_ready_status, opcode: 0xE4B8, reply: [{name: ready, bits: [10:0]}, {name: undocumented, bits: [15:11]}]}
  - {name: stop_periodic_measurement, opcode: 0x3F86, sets: {mode: idle}, ends: first, starts: execution, for: 500ms, busy: 500ms}
  - {name: set_temperature_offset, opcode: 0x241D, arguments: &offset [{name: offset, bits: [15:0], scale: 175/65535, unit: °C, decimals: 2}]}
  - {name: get_temperature_offset, opcode: 0x2318, reply: *offset}
  - {name: set_sensor_altitude, opcode: 0x2427, arguments: &altitude [{name: altitude, bits: [15:0], unit: m, forbidden: 3001..0xFFFF}]}
  - {name: get_sensor_altitude, opcode: 0x2322, reply: *altitude}
  - {name: set_ambient_pressure, opcode: 0xE000, arguments: &pressure [{name: pressure, bits: [15:0], unit: hPa, forbidden: [0..699, 1201..0xFFFF]}]}
  - {name: get_ambient_pressure, opcode: 0xE000, reply: *pressure}
  - name: perform_forced_recalibration
    opcode: 0x362F
    arguments: [{name: reference, bits: [15:0], unit: ppm}]
    reply: [{name: correction, bits: [15:0], offset: -32768, unit: ppm, enum: {0xFFFF: failed}}]
    starts: execution
    for: 400ms
    busy: 400ms
  - {name: set_automatic_self_calibration_enabled, opcode: 0x2416, arguments: &enabled [{name: enabled, bits: [15:0], forbidden: 2..0xFFFF}]}
  - {name: get_automatic_self_calibration_enabled, opcode: 0x2313, reply: *enabled}
  - {name: set_automatic_self_calibration_target, opcode: 0x243A, arguments: &target [{name: target, bits: [15:0], unit: ppm}]}
  - {name: get_automatic_self_calibration_target, opcode: 0x233F, reply: *target}
  - {name: set_automatic_self_calibration_initial_period, opcode: 0x2445, arguments: &initial [{name: initial_period, bits: [15:0], unit: h}]}
  - {name: get_automatic_self_calibration_initial_period, opcode: 0x2340, reply: *initial}
  - {name: set_automatic_self_calibration_standard_period, opcode: 0x244E, arguments: &standard [{name: standard_period, bits: [15:0], unit: h}]}
  - {name: get_automatic_self_calibration_standard_period, opcode: 0x234B, reply: *standard}
  - {name: persist_settings, opcode: 0x3615, starts: execution, for: 800ms, busy: 800ms}
  - {name: get_serial_number, opcode: 0x3682, identity: true, reply: [{name: serial, bits: [47:0]}]}
  - {name: perform_self_test, opcode: 0x3639, reply: [{name: malfunction, bits: [15:0]}], starts: execution, for: 10s, busy: 10s}
  - {name: perform_factory_reset, opcode: 0x3632, starts: execution, for: 1200ms, busy: 1200ms}
  - {name: reinit, opcode: 0x3646, starts: execution, for: 20ms, busy: 30ms}
  - {name: get_sensor_variant, opcode: 0x202F, identity: true, reply: [{name: variant, bits: [15:12], enum: {0: SCD40, 1: SCD41, 5: SCD43}}]}
  - {name: measure_single_shot, opcode: 0x219D, sets: {started: 1}, starts: single_shot, for: 5s, busy: 5s}
  - {name: measure_single_shot_rht_only, opcode: 0x2196, sets: {started: 1}, starts: single_shot, for: 50ms, busy: 50ms}
  - {name: power_down, opcode: 0x36E0, sets: {mode: asleep}, starts: execution, for: 1ms}
  - {name: wake_up, opcode: 0x36F6, busy: 30ms}

rules:
  - {on: power-up, busy: 30ms}
  - {on: command set_* get_* read_measurement, starts: execution, for: 1ms, busy: 1ms}
  - {on: [command *, reply *, refusal], during: execution, rule: command.too-soon, source: Section 3.4 and Table 9}
  - on: command * except read_measurement get_data_ready_status stop_periodic_measurement *_ambient_pressure wake_up
    if: {mode: periodic}
    rule: command.not-enabled
    message: the sensor does not take it during periodic measurement
    remedy: Send stop_periodic_measurement first, and wait 500 ms.
    source: Section 3.6
  - {on: command * except wake_up, if: {mode: asleep}, rule: command.not-enabled, message: the sensor is powered down, remedy: Send wake_up first., source: Section 3.11}
  - {on: command wake_up, if: {mode: asleep}, sets: {mode: idle}, starts: execution, for: 20ms}
  # Where the host stops at the NACK, the address is all that the bus shows of wake_up.
  - {on: refusal, if: {mode: asleep}, excuses: true, message: it is powered down, sets: {mode: unknown}, busy: 30ms}
  - {on: reply get_data_ready_status, if: {ready: not 0}, ends: [first, single_shot], sets: {started: 1}}
  - {on: reply read_measurement, during: first, rule: value.not-ready, message: the first measurement is not over, remedy: Poll get_data_ready_status first., source: Sections 3.6.1 and 3.9.1}
  - {on: command read_measurement, during: single_shot, rule: value.not-ready, message: the measurement is not over, source: Section 3.11}
  - {on: command * except read_measurement get_data_ready_status, during: single_shot, rule: command.too-soon, source: Section 3.4 and Table 9}
  - {on: command read_measurement, if: {started: 0}, rule: value.not-ready, message: no measurement has been started, source: Section 3.6}
  - {on: command set_*_initial_period, if: initial_period / 4 != floor(initial_period / 4), rule: register.forbidden-value, message: it must be a multiple of 4 hours, source: Section 3.11.5}
  - {on: command set_*_standard_period, if: standard_period / 4 != floor(standard_period / 4), rule: register.forbidden-value, message: it must be a multiple of 4 hours, source: Section 3.11.7}
  - on: reply perform_forced_recalibration
    if: {correction: 0xFFFF}
    rule: command.failed
    severity: warning
    message: the sensor says that the recalibration failed
    remedy: Measure for 3 minutes first.
    source: Section 3.8.1
  - on: reply perform_self_test
    if: {malfunction: not 0}
    rule: command.failed
    severity: warning
    message: the self-test found a malfunction
    source: Section 3.10.3
  - on: command set_temperature_offset
    if: offset > 20.01
    rule: register.forbidden-value
    severity: info
    message: the offset should be at most 20 °C
    source: Section 3.7.1
  - on: command perform_forced_recalibration
    if: {started: 0}
    rule: command.too-soon
    severity: info
    message: the sensor has not measured since it started
    remedy: Measure for 3 minutes first.
    source: Section 3.8.1

not-checked:
  - {what: Single shots and power_down need an SCD41 or SCD43, reason: few drivers ask which part they have, source: Section 3.11}
  - {what: The EEPROM lasts for 2000 persist_settings, reason: that is counted over the life of the sensor, source: Section 3.10.1}
  - {what: Settings are lost at power-down without persist_settings, reason: most drivers send them at each start, source: Section 3.10.1}
  - {what: Self-calibration does not work if the sensor is powered down between single shots, reason: a host may do without it, source: Section 3.11}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 7}
  - {parameter: tLOW, min: 1.3us, source: Section 2.3 and I2C Fast mode}
  - {parameter: tHIGH, min: 0.6us, source: Section 2.3 and I2C Fast mode}
  - {parameter: tHD;STA, min: 0.6us, source: Section 2.3 and I2C Fast mode}
  - {parameter: tSU;STA, min: 0.6us, source: Section 2.3 and I2C Fast mode}
  - {parameter: tSU;STO, min: 0.6us, source: Section 2.3 and I2C Fast mode}
  - {parameter: tBUF, min: 1.3us, source: Section 2.3 and I2C Fast mode}
  - {parameter: tSU;DAT, min: 100ns, source: Section 2.3 and I2C Fast mode}
  - {parameter: tHD;DAT, min: 0, source: Section 2.3 and I2C Fast mode}
  - {parameter: tR, max: 1000ns, source: Section 2.3 and I2C Standard mode}
  - {parameter: tF, max: 300ns, source: Section 2.3 and I2C Fast mode}

ratings: {supply-min: 2.4V, supply-max: 5.5V, vih: 65%, vil: 30%}

inferences:
  - The data sheet has corrected the times of reinit and wake_up to 30 ms. Older drivers wait 20 ms, so only less than that is too soon.
  - The intervals of 5 s and 30 s are not exact, so a first reading is only early well before them.
