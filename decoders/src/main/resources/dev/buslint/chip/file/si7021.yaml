version: 1
name: si7021
title: Humidity and temperature sensor
datasheet: Silicon Labs Si7021-A20 data sheet, revision 1.2
extends: sht2x
omit: [rules, not-checked, inferences, tR, tF]
spike-filter: 50ns

# Section 6. The address is the opcode that reads it.
registers:
  - name: user
    address: 0xE7
    role: data
    reset: 0x3A
    fields:
      - {name: resolution_high, bits: 7}
      - {name: low_supply, bits: 6, kind: volatile, access: read-only}
      - {name: heater, bits: 2}
      - {name: resolution_low, bits: 0}
  - {name: heater_control, address: 0x11, role: data, reset: 0, fields: [{name: heater_level, bits: [3:0]}]}
  - {name: measured, role: internal, reset: 0}

# Table 11, with the formulas of section 5.1. With 'hold', the sensor stretches the clock until it has measured.
commands:
  - name: measure_humidity_hold
    opcode: 0xE5
    reply: &humidity [{name: humidity, bits: [15:0], scale: 125/65536, offset: -6, unit: "%RH", decimals: 2}]
  - name: measure_temperature_hold
    opcode: 0xE3
    reply: &temperature [{name: temperature, bits: [15:0], scale: 175.72/65536, offset: -46.85, unit: °C, decimals: 2}]
  - {name: measure_humidity, opcode: 0xF5, reply: *humidity}
  - {name: measure_temperature, opcode: 0xF3, reply: *temperature}
  - {name: read_last_temperature, opcode: 0xE0, reply: *temperature, checksum-every: 0}
  - {name: soft_reset, opcode: 0xFE, resets: true, busy: 5ms..15ms, source: Table 2}
  - {name: write_user, opcode: 0xE6, writes: [user], checksum-every: 0}
  - {name: read_user, opcode: 0xE7, reads: [user], checksum-every: 0}
  - {name: write_heater, opcode: 0x51, writes: [heater_control], checksum-every: 0}
  - {name: read_heater, opcode: 0x11, reads: [heater_control], checksum-every: 0}
  - {name: read_serial_1, opcode: 0xFA0F, identity: true, reads: bytes, checksum-every: 0}
  - {name: read_serial_2, opcode: 0xFCC9, identity: true, reply: [{name: device, bits: [7:0], kind: identity, value: 0x15}], reads: bytes, checksum-every: 0}
  - {name: read_firmware, opcode: 0x84B8, identity: true, reply: [{name: firmware, bits: [7:0], enum: {0xFF: "1.0", 0x20: "2.0"}}], checksum-every: 0}

rules:
  - {on: power-up, busy: 80ms}
  # A measurement of humidity takes one of temperature too.
  - on: command measure_humidity*
    busy: {user.resolution_high: [{user.resolution_low: [17ms..22.8ms, 5ms..6.9ms]}, {user.resolution_low: [7.7ms..10.7ms, 7.3ms..9.4ms]}]}
    sets: {measured: 1}
    source: Table 2
  - on: command measure_temperature*
    busy: {user.resolution_high: [{user.resolution_low: [7ms..10.8ms, 2.4ms..3.8ms]}, {user.resolution_low: [4ms..6.2ms, 1.5ms..2.4ms]}]}
    source: Table 2
  - on: reply read_last_temperature
    if: {measured: 0}
    rule: value.not-ready
    message: it gives the temperature of the last measurement of humidity, and there has been none
    remedy: Measure the humidity first, or use measure_temperature.
    source: Section 5.1.2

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
    source: Section 5.1
  - on: read user
    if: {user.low_supply: 1}
    rule: value.invalid
    severity: warning
    message: the sensor says that its supply is below 1.9 V
    remedy: Check the supply.
    source: Section 6.1

not-checked:
  - {what: Reserved bits are written back as they were read, reason: the chip does not store them, source: Table 14}
  - {what: The CRCs of the serial number, reason: the data sheet does not say which bytes each covers, source: Section 5.3}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Table 3}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 3}
  - {parameter: tLOW, min: 1.3us, source: Table 3}
  - {parameter: tHIGH, min: 0.6us, source: Table 3}
  - {parameter: tHD;STA, min: 0.6us, source: Table 3}
  - {parameter: tSU;STA, min: 0.6us, source: Table 3}
  - {parameter: tSU;STO, min: 0.6us, source: Table 3}
  - {parameter: tBUF, min: 1.3us, source: Table 3}
  - {parameter: tSU;DAT, min: 100ns, source: Table 3}
  - {parameter: tHD;DAT, min: 100ns, source: Table 3}

ratings: {supply-min: 1.9V, supply-max: 3.6V, vih: 70%, vil: 30%}
