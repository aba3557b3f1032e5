version: 1
name: sht2x
title: Humidity and temperature sensor (SHT20, SHT21, SHT25)
category: Sensors
datasheet: Sensirion SHT21 data sheet, version 5
recording: sigrok-dumps i2c/sensirion_sht2x
bus: i2c
addresses: 0x40

framing: {type: opcode}
checksum: {polynomial: 0x31, every: 2}

# Table 8. The address is the opcode that reads it.
registers:
  - name: user
    address: 0xE7
    role: data
    reset: 0x02
    fields:
      - {name: resolution_high, bits: 7}
      - {name: low_battery, bits: 6, kind: volatile, access: read-only}
      - {name: reserved, bits: [5:3], kind: volatile}
      - {name: heater, bits: 2}
      - {name: no_otp_reload, bits: 1}
      - {name: resolution_low, bits: 0}
  # What the rules remember: whether the last measurement's result was asked for in vain.
  - {name: result, role: internal, reset: 0, fields: [{name: state, bits: [1:0], enum: {0: none, 1: awaited, 2: refused}}]}

# Table 6, with the times of Table 7 and the formulas of section 6. The two lowest bits of a reading are status.
commands:
  - name: measure_temperature_hold
    opcode: 0xE3
    reply: &temperature [{name: temperature, bits: [15:2], scale: 175.72/16384, offset: -46.85, unit: °C, decimals: 2}]
  - name: measure_humidity_hold
    opcode: 0xE5
    reply: &humidity [{name: humidity, bits: [15:2], scale: 125/16384, offset: -6, unit: "%RH", decimals: 2}]
  - name: measure_temperature
    opcode: 0xF3
    reply: *temperature
    source: Table 7
    busy:
      user.no_otp_reload:
        - 66ms..85ms
        - user.resolution_high: [{user.resolution_low: [66ms..85ms, 17ms..22ms]}, {user.resolution_low: [33ms..43ms, 9ms..11ms]}]
  - name: measure_humidity
    opcode: 0xF5
    reply: *humidity
    source: Table 7
    busy:
      user.no_otp_reload:
        - 22ms..29ms
        - user.resolution_high: [{user.resolution_low: [22ms..29ms, 3ms..4ms]}, {user.resolution_low: [7ms..9ms, 12ms..15ms]}]
  - {name: write_user, opcode: 0xE6, writes: [user], checksum-every: 0}
  - {name: read_user, opcode: 0xE7, reads: [user], checksum-every: 1}
  - {name: soft_reset, opcode: 0xFE}
  - {name: read_serial_1, opcode: 0xFA0F, reads: bytes, checksum-every: 1, identity: true}
  - {name: read_serial_2, opcode: 0xFCC9, reads: bytes, identity: true}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 5}
  - {parameter: tLOW, min: 1.3us, source: Table 5}
  - {parameter: tHIGH, min: 0.6us, source: Table 5}
  - {parameter: tSU;DAT, min: 100ns, source: Table 5}
  - {parameter: tHD;DAT, min: 0, max: 900ns, source: Table 5}
  - {parameter: tR, max: 300ns, source: Table 5}
  - {parameter: tF, max: 100ns, source: Table 5}

ratings: {supply-min: 2.1V, supply-max: 3.6V, vih: 70%, vil: 30%}

rules:
  - on: command soft_reset
    resets: &defaults [user.resolution_high, user.resolution_low, user.no_otp_reload]
    sets: {result: none}
    busy: 15ms
    starts: reset
    for: 15ms
  - on: refusal
    during: reset
    rule: command.too-soon
    message: the chip is still starting
    source: Section 5.5
  - {on: power-up, busy: 15ms}
  - {on: command measure_*, if: {user.no_otp_reload: 0}, resets: *defaults}
  - on: write user
    if: [{user.no_otp_reload: 0}, user.resolution_high + user.resolution_low > 0]
    rule: register.no-effect
    severity: info
    message: with bit 1 clear, the next measurement goes back to the default resolution
    remedy: Keep bit 1 set.
    source: Section 5.6
  - on: change user.reserved
    was: {user.reserved: 0..7}
    rule: register.forbidden-value
    severity: warning
    message: the reserved bits 3 to 5 must keep the value that they read as
    remedy: Read the register, and change only the other bits.
    source: Section 5.6
  - {on: command measure_temperature measure_humidity, sets: {result: awaited}}
  - {on: refused-read, if: {result: awaited}, sets: {result: refused}}
  - {on: reply measure_*, sets: {result: none}}
  - on: command measure_*
    if: {result: refused}
    rule: device.busy
    severity: warning
    message: the result before was asked for too soon, and never fetched
    remedy: Wait up to 85 ms for a temperature and 29 ms for a humidity, or repeat the read until it is acknowledged.
    source: Section 5.4 and Table 7

  # One read of a single byte may be meant, for a coarse value. A second one is not.
  - {on: reply measure_*, if: {length: 1}, starts: upper_byte_read}
  - {on: command *, ends: upper_byte_read}
  - on: reply measure_*
    if: {length: 1}
    during: upper_byte_read
    rule: value.invalid
    severity: warning
    message: each read starts at the first byte, so the lower byte never comes
    remedy: Read both bytes in one message.
    source: Section 5.4

not-checked:
  - {what: SCL must not rise 15 µs to 18.5 µs after a measurement without hold is acknowledged, reason: rules do not see single clock edges, source: Section 5.8}
  - {what: The sensor should measure for at most 10 % of the time, reason: it only warms by a fraction of a degree, source: Section 2.3}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Table 5}

inferences:
  - The two commands that read the serial number are not in the data sheet. The first was seen in a recording.
  - While the resolution is unknown, a measurement may take as long as at the highest.
