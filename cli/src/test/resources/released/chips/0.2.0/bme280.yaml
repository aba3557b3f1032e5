version: 1
name: bme280
title: Humidity, pressure and temperature sensor, with raw readings
category: Sensors
datasheet: Bosch BME280 data sheet, revision 1.23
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
  - name: id
    address: 0xD0
    access: read-only
    fields:
      - {name: chip_id, bits: [7:0], kind: identity, value: 0x60, enum: {0x56: BMP280, 0x57: BMP280, 0x58: BMP280, 0x60: BME280}}
  - name: reset
    address: 0xE0
    role: data
    access: write-only
    fields: [{name: word, bits: [7:0], enum: {0xB6: soft reset}}]
    on-write: {if: {reset.word: 0xB6}, resets: true, sets: {ctrl_meas.mode: 0}, busy: 2ms}
  - {name: calib<n>, address: 0xE1, repeat: {from: 26, to: 29}, access: read-only, volatile: true}
  - {name: calib30, address: 0xE5, access: read-only, volatile: true, fields: [{name: h4, bits: [3:0]}, {name: h5, bits: [7:4]}]}
  - {name: calib<n>, address: 0xE6, repeat: {from: 31, to: 41}, access: read-only, volatile: true}
  - {name: reserved_f1, address: 0xF1, role: reserved}
  - name: ctrl_hum
    address: 0xF2
    reset: 0
    fields:
      - {name: humidity, bits: [2:0], enum: &oversampling {0: skipped, 1: ×1, 2: ×2, 3: ×4, 4: ×8, 5: ×16, 6: ×16, 7: ×16}}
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
      - {name: temperature, bits: [7:5], enum: *oversampling}
      - {name: pressure, bits: [4:2], enum: *oversampling}
      - {name: mode, bits: [1:0], kind: volatile, enum: {0: sleep, 1: forced, 2: forced, 3: normal}}
  - name: config
    address: 0xF5
    role: data
    reset: 0
    fields:
      - {name: standby, bits: [7:5], enum: {0: 0.5 ms, 1: 62.5 ms, 2: 125 ms, 3: 250 ms, 4: 500 ms, 5: 1000 ms, 6: 10 ms, 7: 20 ms}}
      - {name: filter, bits: [4:2], enum: {0: "off", 1: 2, 2: 4, 3: 8, 4: 16, 5: 16, 6: 16, 7: 16}}
      - {name: three_wire, bits: 0}
    on-write: {if: {ctrl_meas.mode: 3}, sets: {config: unknown}}
  - {name: reserved_f6, address: 0xF6, role: reserved}
  - {name: press_msb, address: 0xF7, access: read-only, volatile: true}
  - {name: press_lsb, address: 0xF8, access: read-only, volatile: true}
  - {name: press_xlsb, address: 0xF9, access: read-only, volatile: true}
  - {name: temp_msb, address: 0xFA, access: read-only, volatile: true}
  - {name: temp_lsb, address: 0xFB, access: read-only, volatile: true}
  - {name: temp_xlsb, address: 0xFC, access: read-only, volatile: true}
  - {name: hum_msb, address: 0xFD, access: read-only, volatile: true}
  - {name: hum_lsb, address: 0xFE, access: read-only, volatile: true}

values:
  - {name: pressure_raw, of: [press_msb, press_lsb, press_xlsb], bits: [23:4]}
  - {name: temperature_raw, of: [temp_msb, temp_lsb, temp_xlsb], bits: [23:4]}
  - {name: humidity_raw, of: [hum_msb, hum_lsb]}
  # Table 16.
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
  - {name: dig_h1, of: calib25}
  - {name: dig_h2, of: [calib27, calib26], encoding: signed}
  - {name: dig_h3, of: calib28}
  - {name: dig_h4, of: [calib29, calib30.h4], encoding: signed}
  - {name: dig_h5, of: [calib31, calib30.h5], encoding: signed}
  - {name: dig_h6, of: calib32, encoding: signed}

timing:
  - {parameter: fSCL, max: 400kHz, source: Section 6.2 and I2C Fast mode}
  - {parameter: tLOW, min: 1.3us, source: Section 6.2 and I2C Fast mode}
  - {parameter: tHIGH, min: 0.6us, source: Section 6.2 and I2C Fast mode}
  - {parameter: tHD;STA, min: 0.6us, source: Section 6.2 and I2C Fast mode}
  - {parameter: tSU;STA, min: 0.6us, source: Section 6.2 and I2C Fast mode}
  - {parameter: tSU;STO, min: 0.6us, source: Section 6.2 and I2C Fast mode}
  - {parameter: tBUF, min: 1.3us, source: Section 6.2 and I2C Fast mode}
  - {parameter: tSU;DAT, min: 160ns, source: Table 33}
  - {parameter: tHD;DAT, min: 80ns, source: Table 33}
  - {parameter: fSCL, max: 3.4MHz, speed: high, source: Section 6.2 and I2C High-speed mode}
  - {parameter: tLOW, min: 160ns, speed: high, supply-from: 1.62V, source: Table 33}
  - {parameter: tLOW, min: 210ns, speed: high, supply-below: 1.62V, source: Table 33}
  - {parameter: tSU;DAT, min: 30ns, speed: high, source: Table 33}
  - {parameter: tHD;DAT, min: 18ns, max: 150ns, speed: high, source: Table 33}
  - {parameter: fCLK, max: 10MHz, source: Table 34}
  - {parameter: tCH, min: 20ns, source: Table 34}
  - {parameter: tCL, min: 20ns, source: Table 34}
  - {parameter: tCSS, min: 20ns, source: Table 34}
  - {parameter: tCSH, min: 20ns, source: Table 34}
  - {parameter: tDS, min: 20ns, source: Table 34}
  - {parameter: tDH, min: 20ns, source: Table 34}
  - {parameter: tV, max: 30ns, supply-from: 1.6V, source: Table 34}
  - {parameter: tV, max: 40ns, supply-below: 1.6V, source: Table 34}

ratings: {supply-min: 1.2V, supply-max: 3.6V, vih: 80%, vil: 20%}

inferences:
  - Readings are raw. A driver turns them into units with the dig_ values and the formulas of section 4.2.3.
  - The chip may ignore a write to config in normal mode. Unless it is known to be in another mode, config is then unknown until it is read.
  - The calibration bytes are reloaded after a reset, so they are never held against a read.
  - Table 33 lists only where the chip differs from the I2C specification, which gives the other limits. Of two bus loads, each limit is the looser.
  - The supply is that of the interface, VDDIO.
