version: 1
name: scd30
title: CO2, humidity and temperature sensor
category: Sensors
datasheet: Sensirion SCD30 interface description, version 1.0
bus: i2c
addresses: 0x61

framing: {type: opcode, opcode-bits: 16, register-bits: 32}
checksum: {polynomial: 0x31, initial: 0xFF, every: 2, required: true}

# Table 2. The addresses are those that the readings have on Modbus.
registers:
  - {name: co2, address: 0x28, access: read-only, volatile: true, fields: [{name: co2, bits: [31:0], encoding: float, unit: ppm, decimals: 2}]}
  - {name: temperature, address: 0x2A, access: read-only, volatile: true, fields: [{name: temperature, bits: [31:0], encoding: float, unit: °C, decimals: 2}]}
  - {name: humidity, address: 0x2C, access: read-only, volatile: true, fields: [{name: humidity, bits: [31:0], encoding: float, unit: "%RH", decimals: 2}]}
  # The sensor keeps this without power, so it has no reset value.
  - {name: measuring, role: internal}

# Section 1.4. One opcode sets a setting, and without an argument asks for it.
commands:
  - {name: start_measuring, opcode: 0x0010, arguments: [{name: pressure, bits: [15:0], unit: hPa, enum: {0: not given}, forbidden: [1..699, 1401..0xFFFF]}], sets: {measuring: 1}}
  - {name: stop_measuring, opcode: 0x0104, sets: {measuring: 0}}
  - {name: get_data_ready, opcode: 0x0202, reply: [{name: ready, bits: [15:0]}]}
  - {name: read_measurement, opcode: 0x0300, reads: [co2, temperature, humidity]}
  - {name: set_interval, opcode: 0x4600, arguments: &interval [{name: interval, bits: [15:0], unit: s, forbidden: [0..1, 1801..0xFFFF]}]}
  - {name: get_interval, opcode: 0x4600, reply: *interval}
  - {name: set_self_calibration, opcode: 0x5306, arguments: &enabled [{name: enabled, bits: [15:0], forbidden: 2..0xFFFF}]}
  - {name: get_self_calibration, opcode: 0x5306, reply: *enabled}
  - {name: set_recalibration, opcode: 0x5204, arguments: &reference [{name: reference, bits: [15:0], unit: ppm, forbidden: [0..399, 2001..0xFFFF]}]}
  - {name: get_recalibration, opcode: 0x5204, reply: *reference}
  - {name: set_temperature_offset, opcode: 0x5403, arguments: &offset [{name: offset, bits: [15:0], scale: 0.01, unit: °C}]}
  - {name: get_temperature_offset, opcode: 0x5403, reply: *offset}
  - {name: set_altitude, opcode: 0x5102, arguments: &altitude [{name: altitude, bits: [15:0], unit: m}]}
  - {name: get_altitude, opcode: 0x5102, reply: *altitude}
  - {name: get_firmware, opcode: 0xD100, identity: true, reply: [{name: major, bits: [15:8]}, {name: minor, bits: [7:0]}]}
  - {name: soft_reset, opcode: 0xD304, busy: 2s}

rules:
  - {on: power-up, busy: 2s}
  - {on: command get_data_ready read_measurement, starts: preparing, for: 3ms}
  - {on: reply get_data_ready read_measurement, during: preparing, rule: command.too-soon, source: Sections 1.4.4 and 1.4.5}
  - {on: restart, rule: command.too-soon, message: the sensor takes no repeated START, remedy: "End the command with a STOP, wait 3 ms, and then read.", source: Section 1.1}
  - {on: reply get_data_ready, if: {ready: 0}, starts: unready, for: 2s}
  - {on: reply get_data_ready, if: {ready: 1}, ends: unready, sets: {measuring: unknown}}
  - {on: reply read_measurement, during: unready, rule: value.not-ready, message: the last poll said that there is no new measurement, remedy: Poll until get_data_ready gives 1., source: Section 1.4.5}
  - {on: reply read_measurement, if: {measuring: 0}, rule: value.not-ready, message: measuring has been stopped, remedy: Send start_measuring first., source: Section 1.4.2}

not-checked:
  - {what: Poll before each read, reason: a host may watch the RDY pin or wait for the interval, source: Section 1.4.5}
  - {what: Measure for two minutes before a recalibration, reason: the sensor may have measured since before the capture, source: Section 1.4.6}
  - {what: The host must bear a stretch of up to 150 ms, reason: one that gives up shows as a broken message, source: Section 1.1}
  - {what: The clock should be 50 kHz or less, reason: "that is advice, and the limit is 100 kHz", source: Section 1.1}
  - {what: A pressure overrides the altitude, reason: "drivers send both, and the later one is meant", source: Section 1.4.1}

timing:
  - {parameter: fSCL, max: 100kHz, source: Section 1.1}
  - {parameter: tLOW, min: 4.7us, source: Section 1.1 and I2C Standard mode}
  - {parameter: tHIGH, min: 4us, source: Section 1.1 and I2C Standard mode}
  - {parameter: tHD;STA, min: 4us, source: Section 1.1 and I2C Standard mode}
  - {parameter: tSU;STO, min: 4us, source: Section 1.1 and I2C Standard mode}
  - {parameter: tBUF, min: 4.7us, source: Section 1.1 and I2C Standard mode}
  - {parameter: tSU;DAT, min: 250ns, source: Section 1.1 and I2C Standard mode}
  - {parameter: tR, max: 1000ns, source: Section 1.1 and I2C Standard mode}
  - {parameter: tF, max: 300ns, source: Section 1.1 and I2C Standard mode}

inferences:
  - A soft reset takes as long as a start.
