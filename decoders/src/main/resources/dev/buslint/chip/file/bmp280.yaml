version: 1
name: bmp280
title: Pressure and temperature sensor
category: Sensors
datasheet: Bosch BMP280 data sheet, revision 1.26
bus: [i2c, spi]
addresses: {0x76: SDO low, 0x77: SDO high}

options:
  wires: [4, 3]

# On SPI the read bit takes the place of bit 7 of the address.
framing:
  - {when: {bus: i2c}, type: pointer, writes: pairs}
  - {when: {bus: spi, wires: 4}, type: command, address: [6:0], address-base: 0x80, read-bit: 7, writes: pairs, modes: [0, 3]}
  - {when: {bus: spi, wires: 3}, type: command, address: [6:0], address-base: 0x80, read-bit: 7, writes: pairs, modes: [0, 3], reply-line: mosi}

# Table 18.
registers:
  - {name: calib<n>, address: 0x88, repeat: {to: 25}, access: read-only, volatile: true}
  - {name: id, address: 0xD0, access: read-only, fields: [{name: chip_id, bits: [7:0], kind: identity, value: 0x58}]}
  - {name: reset, address: 0xE0, role: data, access: write-only, fields: [{name: word, bits: [7:0], enum: {0xB6: soft reset}}]}
  - name: status
    address: 0xF3
    access: read-only
    volatile: true
    fields: [{name: measuring, bits: 3}, {name: im_update, bits: 0}]
  # Forced mode falls back to sleep after one measurement.
  - name: ctrl_meas
    address: 0xF4
    reset: 0
    fields:
      - {name: temperature, bits: [7:5], enum: &oversampling {0: skipped, 1: ×1, 2: ×2, 3: ×4, 4: ×8, 5: ×16, 6: ×16, 7: ×16}}
      - {name: pressure, bits: [4:2], enum: *oversampling}
      - {name: mode, bits: [1:0], kind: volatile, enum: {0: sleep, 1: forced, 2: forced, 3: normal}}
  - name: config
    address: 0xF5
    role: data
    reset: 0
    fields:
      - {name: standby, bits: [7:5], enum: {0: 0.5 ms, 1: 62.5 ms, 2: 125 ms, 3: 250 ms, 4: 500 ms, 5: 1000 ms, 6: 2000 ms, 7: 4000 ms}}
      - {name: filter, bits: [4:2], enum: {0: "off", 1: 2, 2: 4, 3: 8, 4: 16, 5: 16, 6: 16, 7: 16}}
      - {name: three_wire, bits: 0}
  - {name: reserved_f6, address: 0xF6, role: reserved}
  - {name: press_msb, address: 0xF7, access: read-only, volatile: true}
  - {name: press_lsb, address: 0xF8, access: read-only, volatile: true}
  - {name: press_xlsb, address: 0xF9, access: read-only, volatile: true}
  - {name: temp_msb, address: 0xFA, access: read-only, volatile: true}
  - {name: temp_lsb, address: 0xFB, access: read-only, volatile: true}
  - {name: temp_xlsb, address: 0xFC, access: read-only, volatile: true}
  - {name: cycling, role: internal, reset: 0}
  - {name: started, role: internal, reset: 0}

values:
  - {name: pressure_raw, of: &pressure [press_msb, press_lsb, press_xlsb], bits: [23:4]}
  - {name: temperature_raw, of: &temperature [temp_msb, temp_lsb, temp_xlsb], bits: [23:4]}
  # Table 17.
  - {name: dig_t1, of: [calib1, calib0]}
  - {name: dig_t2, of: [calib3, calib2], encoding: signed}
  - {name: dig_t3, of: [calib5, calib4], encoding: signed}
  - {name: dig_p1, of: [calib7, calib6]}
  - {name: dig_p2, of: [calib9, calib8], encoding: signed}
  - {name: dig_p3, of: [calib11, calib10], encoding: signed}
  - {name: dig_p4, of: [calib13, calib12], encoding: signed}
  - {name: dig_p5, of: [calib15, calib14], encoding: signed}
  - {name: dig_p6, of: [calib17, calib16], encoding: signed}
  - {name: dig_p7, of: [calib19, calib18], encoding: signed}
  - {name: dig_p8, of: [calib21, calib20], encoding: signed}
  - {name: dig_p9, of: [calib23, calib22], encoding: signed}
  # The compensation of section 8.1, multiplied out into polynomials.
  - {name: t_step, hidden: true, formula: temperature_raw / 2^14 - dig_t1 / 2^10, unless: {ctrl_meas.temperature: skipped}}
  - {name: t_fine, hidden: true, formula: t_step * (dig_t2 + t_step * dig_t3 / 64)}
  - {name: t_warm, hidden: true, formula: t_fine / 2 - 64000}
  - {name: p_offset, hidden: true, formula: dig_p4 * 16 + t_warm * (dig_p5 / 2^13 + t_warm * dig_p6 / 2^29)}
  - {name: p_gain, hidden: true, formula: dig_p1 * (1 + t_warm * (dig_p2 / 2^34 + t_warm * dig_p3 / 2^53))}
  - {name: p_linear, hidden: true, formula: (2^20 - pressure_raw - p_offset) * 6250 / p_gain, unless: {ctrl_meas.pressure: skipped}}
  - name: pressure
    of: *pressure
    bits: [23:4]
    formula: (dig_p7 / 16 + p_linear * (1 + dig_p8 / 2^19 + p_linear * dig_p9 / 2^35)) / 100
    unit: hPa
    decimals: 2
  - {name: temperature, of: *temperature, bits: [23:4], formula: t_fine / 5120, unit: °C, decimals: 2}
  # In ms, as in Table 13: 1, then 2 for each sample, and 0.5 more for a pressure.
  - name: typical_time
    hidden: true
    formula: 1 + 2 * floor(min(2^(ctrl_meas.temperature - 1), 16)) + 2 * floor(min(2^(ctrl_meas.pressure - 1), 16)) + min(ctrl_meas.pressure, 0.5)

rules:
  - {on: write reset, if: {reset.word: 0xB6}, resets: [ctrl_*, config, cycling, started], sets: {ctrl_meas.mode: 0}}
  - {on: write reset, if: {reset.word: 0xB6}, ends: [forced, first], starts: start_up, for: 2ms, busy: 2ms}
  - {on: read status, if: {status.im_update: 0}, ends: start_up}
  - {on: [write ctrl_* config, read calib*], during: start_up, rule: command.too-soon, message: the chip is still starting, source: Table 2 (Table 1)}
  - {on: write reset, if: {reset.word: 1..0xB5}, rule: register.no-effect, message: only 0xB6 resets the chip, source: Section 4.3.2 (5.4.2)}
  - {on: write reset, if: {reset.word: 0xB7..0xFF}, rule: register.no-effect, message: only 0xB6 resets the chip, source: Section 4.3.2 (5.4.2)}

  - {name: forced_time, on: write ctrl_meas, if: {ctrl_meas.mode: [1, 2]}, starts: forced, for: typical_time ms}
  - {on: write ctrl_meas, if: {ctrl_meas.mode: normal, started: 0}, starts: first, for: typical_time ms}
  - {on: write ctrl_meas, if: {ctrl_meas.mode: not 0}, sets: {started: 1}}
  - {on: [write ctrl_meas, read ctrl_meas], if: {ctrl_meas.mode: normal}, sets: {cycling: 1}}
  - {on: [write ctrl_meas, read ctrl_meas], if: {ctrl_meas.mode: 0..2}, sets: {cycling: 0}}
  - {on: read status, if: {status.measuring: 0}, ends: [forced, first]}
  - {on: read ctrl_meas, if: {ctrl_meas.mode: sleep}, ends: forced}
  - on: read *_msb *_lsb *_xlsb
    during: forced
    rule: value.not-ready
    message: the registers still hold the last result
    remedy: Wait for the measurement, or poll status.measuring.
    source: Section 3.8.1 (9.1)
  - {on: read *_msb *_lsb *_xlsb, during: first, rule: value.not-ready, severity: info, message: the first measurement is not over, source: Section 3.8.1 (9.1)}
  - on: read *_msb *_lsb *_xlsb
    if: {started: 0}
    rule: value.not-ready
    message: the chip has been asleep since its reset, and has measured nothing
    remedy: Set ctrl_meas.mode to forced or normal first.
    source: Section 3.6.1 (3.3.2)
  - on: read temp_lsb
    if: {press_msb: 0x80, press_lsb: 0, temp_msb: 0x80, temp_lsb: 0}
    unless: {started: 0..1}
    rule: value.not-ready
    message: both results have their reset values, so the chip has not measured
    remedy: Give ctrl_meas an oversampling for each, and forced or normal mode.
    source: Table 18
  - on: read temp_*
    if: {ctrl_meas.temperature: skipped, started: 1}
    rule: value.not-ready
    message: the temperature is skipped, and every compensation needs it
    remedy: Give ctrl_meas.temperature an oversampling.
    source: Section 4.3.4 (5.4.5)
  - {on: read press_*, if: {ctrl_meas.pressure: skipped, started: 1}, rule: value.not-ready, severity: info, message: the pressure is skipped, source: Section 4.3.4 (5.4.5)}
  - on: change config
    if: {cycling: 1}
    rule: register.no-effect
    message: the chip may ignore it in normal mode
    remedy: Write config in sleep mode, before ctrl_meas.
    source: Section 4.3.5 (5.4.6)
  - {on: change config, if: {cycling: 1}, sets: {config: unknown}}
  - on: write config
    when: {bus: spi, wires: 4}
    if: {config.three_wire: 1}
    rule: register.forbidden-value
    severity: warning
    message: the chip then replies on its data input, and no longer on MISO
    remedy: Leave config.three_wire clear, or give wires=3.
    source: Section 4.3.5 (5.4.6)

not-checked:
  - {what: In normal mode all readings must come in one burst, reason: common drivers read each by itself and only risk mixing two cycles, source: Section 3.10 (4.1)}
  - {what: The longest time of a measurement, reason: a read is only certain to be early within the typical time, source: Section 3.8.1 (9.1)}
  - {what: A low CSB turns I2C off until the power is cycled, reason: CSB is not part of the I2C bus, source: Section 5.1 (6.1)}
  - {what: A new mode is ignored while another waits for a measurement to end, reason: the bus does not show where normal mode is in its cycle, source: Section 3.6.4 (3.3.1)}

timing:
  - {parameter: fSCL, max: 400kHz, source: I2C Fast mode}
  - {parameter: tLOW, min: 1.3us, source: I2C Fast mode}
  - {parameter: tHIGH, min: 0.6us, source: I2C Fast mode}
  - {parameter: tHD;STA, min: 0.6us, source: I2C Fast mode}
  - {parameter: tSU;STA, min: 0.6us, source: I2C Fast mode}
  - {parameter: tSU;STO, min: 0.6us, source: I2C Fast mode}
  - {parameter: tBUF, min: 1.3us, source: I2C Fast mode}
  - {parameter: tSU;DAT, min: 160ns, source: Table 27 (33)}
  - {parameter: tHD;DAT, min: 80ns, source: Table 27 (33)}
  - {parameter: tR, max: 1000ns, source: I2C Standard mode}
  - {parameter: tF, max: 300ns, source: I2C Fast mode}
  - {parameter: fSCL, max: 3.4MHz, speed: high, source: I2C High-speed mode}
  - {parameter: tHIGH, min: 60ns, speed: high, source: I2C High-speed mode}
  - {parameter: tHD;STA, min: 160ns, speed: high, source: I2C High-speed mode}
  - {parameter: tSU;STA, min: 160ns, speed: high, source: I2C High-speed mode}
  - {parameter: tSU;STO, min: 160ns, speed: high, source: I2C High-speed mode}
  - {parameter: tLOW, min: 160ns, speed: high, supply-from: 1.62V, source: Table 27 (33)}
  - {parameter: tLOW, min: 210ns, speed: high, supply-below: 1.62V, source: Table 27 (33)}
  - {parameter: tSU;DAT, min: 30ns, speed: high, source: Table 27 (33)}
  - {parameter: tHD;DAT, min: 18ns, max: 150ns, speed: high, source: Table 27 (33)}
  - {parameter: fCLK, max: 10MHz, source: Table 28 (34)}
  - {parameter: tCH, min: 20ns, source: Table 28 (34)}
  - {parameter: tCL, min: 20ns, source: Table 28 (34)}
  - {parameter: tCSS, min: 20ns, source: Table 28 (34)}
  - {parameter: tCSH, min: 20ns, source: Table 28 (34)}
  - {parameter: tDS, min: 20ns, source: Table 28 (34)}
  - {parameter: tDH, min: 20ns, source: Table 28 (34)}
  - {parameter: tV, max: 30ns, supply-from: 1.6V, source: Table 28 (34)}
  - {parameter: tV, max: 40ns, supply-below: 1.6V, source: Table 28 (34)}

ratings: {supply-min: 1.2V, supply-max: 3.6V, vih: 80%, vil: 20%}

inferences:
  - A source in brackets is the place in the BME280's data sheet.
  - Readings stay raw until the capture has shown the calibration, which a reset leaves as it is. It is never held against a read.
  - A pressure is compensated with the temperature of the same burst, or else with the last one that was read.
  - The data sheet lists only where the chip differs from the I2C specification, which gives the other limits. Of two bus loads, each limit is the looser.
  - The supply is that of the interface, VDDIO.
