version: 1
name: bme280
title: Humidity, pressure and temperature sensor
datasheet: Bosch BME280 data sheet, revision 1.23
extends: bmp280

# Table 18.
registers:
  - {name: calib<n>, address: 0x88, repeat: {to: 25}, access: read-only, volatile: true}
  - {name: id, address: 0xD0, access: read-only, fields: [{name: chip_id, bits: [7:0], kind: identity, value: 0x60, enum: {0x56: BMP280, 0x57: BMP280, 0x60: BME280}}]}
  - {name: calib<n>, address: 0xE1, repeat: {from: 26, to: 29}, access: read-only, volatile: true}
  - {name: calib30, address: 0xE5, access: read-only, volatile: true, fields: [{name: h4, bits: [3:0]}, {name: h5, bits: [7:4]}]}
  - {name: calib<n>, address: 0xE6, repeat: {from: 31, to: 41}, access: read-only, volatile: true}
  - {name: reserved_f1, address: 0xF1, role: reserved}
  - name: ctrl_hum
    address: 0xF2
    reset: 0
    fields: [{name: humidity, bits: [2:0], enum: {0: skipped, 1: ×1, 2: ×2, 3: ×4, 4: ×8, 5: ×16, 6: ×16, 7: ×16}}]
  - name: config
    address: 0xF5
    role: data
    reset: 0
    fields:
      - {name: standby, bits: [7:5], enum: {0: 0.5 ms, 1: 62.5 ms, 2: 125 ms, 3: 250 ms, 4: 500 ms, 5: 1000 ms, 6: 10 ms, 7: 20 ms}}
      - {name: filter, bits: [4:2], enum: {0: "off", 1: 2, 2: 4, 3: 8, 4: 16, 5: 16, 6: 16, 7: 16}}
      - {name: three_wire, bits: 0}
  - {name: hum_msb, address: 0xFD, access: read-only, volatile: true}
  - {name: hum_lsb, address: 0xFE, access: read-only, volatile: true}
  - {name: humidity_chosen, role: internal, reset: 0}

values:
  - {name: humidity_raw, of: [hum_msb, hum_lsb]}
  # Table 16.
  - {name: dig_h1, of: calib25}
  - {name: dig_h2, of: [calib27, calib26], encoding: signed}
  - {name: dig_h3, of: calib28}
  - {name: dig_h4, of: [calib29, calib30.h4], encoding: signed}
  - {name: dig_h5, of: [calib31, calib30.h5], encoding: signed}
  - {name: dig_h6, of: calib32, encoding: signed}
  # The compensation of section 8.1.
  - {name: h_warm, hidden: true, formula: (t_fine - 76800) / 2^26}
  - name: h_linear
    hidden: true
    formula: (humidity_raw - dig_h4 * 64 - dig_h5 * h_warm * 2^12) * dig_h2 / 2^16 * (1 + dig_h6 * h_warm * (1 + dig_h3 * h_warm))
    unless: {ctrl_hum.humidity: skipped}
  - {name: humidity, of: [hum_msb, hum_lsb], formula: "max(0, h_linear - dig_h1 * h_linear^2 / 2^19)", max: 100, unit: "%RH", decimals: 2}

rules:
  - name: forced_time
    on: write ctrl_meas
    if: {ctrl_meas.mode: [1, 2]}
    starts: forced
    for:
      ctrl_hum.humidity: [typical_time ms, typical_time + 2.5 ms, typical_time + 4.5 ms, typical_time + 8.5 ms, typical_time + 16.5 ms,
                          typical_time + 32.5 ms, typical_time + 32.5 ms, typical_time + 32.5 ms]
  - {on: write reset, if: {reset.word: 0xB6}, sets: {humidity_chosen: 0}, ends: humidity_pending}
  - {on: write ctrl_hum, sets: {humidity_chosen: 1}}
  - {on: change ctrl_hum, starts: humidity_pending}
  - {on: write ctrl_meas, ends: humidity_pending}
  - on: read hum_*
    during: humidity_pending
    rule: register.no-effect
    message: a change of ctrl_hum only takes effect with a write to ctrl_meas
    remedy: Write ctrl_hum first, and then ctrl_meas.
    source: Section 5.4.3
  - on: read hum_*
    if: {humidity_chosen: 0, started: 1}
    rule: value.not-ready
    message: ctrl_hum has not been written since the reset, so the humidity is skipped
    remedy: Give ctrl_hum an oversampling, and then write ctrl_meas.
    source: Section 5.4.3
  - {on: read hum_*, if: {ctrl_hum.humidity: skipped, humidity_chosen: 1}, rule: value.not-ready, severity: info, message: the humidity is skipped, source: Section 5.4.3}

not-checked:
  - {what: ctrl_hum is ignored while a change of mode waits for a measurement to end, reason: the bus does not show where normal mode is in its cycle, source: Section 3.3.1}
