version: 1
name: mlx90614
title: Infrared thermometer
category: Sensors
datasheet: Melexis MLX90614 data sheet, revision 13, and application note "SMBus communication with MLX90614", revision 4
bus: i2c
addresses: {0x5A: as delivered, 0x00: whatever its own address is}
programmable-address: true

framing:
  type: pointer
  register-bits: 16
  byte-order: little-endian
  increment: none
  single-register: true
  ignores-read-bit: true
checksum: {type: pec}

# An address is the SMBus command: RAM from 0x00, and EEPROM from 0x20.
registers:
  - {name: ram<n>, address: 0x00, repeat: {to: 3}, access: read-only, volatile: true}
  - name: raw_ir<n>
    address: 0x04
    repeat: {from: 1, to: 2}
    access: read-only
    volatile: true
    fields: [{name: negative, bits: 15}, {name: magnitude, bits: [14:0]}]
  - name: ambient
    address: 0x06
    access: read-only
    volatile: true
    fields: &reading
      - {name: error, bits: 15}
      - {name: temperature, bits: [14:0], scale: 0.02, offset: -273.15, unit: °C, if: {error: 0}}
  - {name: object<n>, address: 0x07, repeat: {from: 1, to: 2}, access: read-only, volatile: true, fields: *reading}
  - {name: ram<n>, address: 0x09, repeat: {from: 9, to: 31}, access: read-only, volatile: true}

  # A cell is erased by writing 0, and must be erased before it takes another value.
  - name: object_max
    address: 0x20
    role: data
    on-write: &cell {busy: 5ms}
    fields: &limit [{name: limit, bits: [15:0]}]
  - {name: object_min, address: 0x21, role: data, on-write: *cell, fields: *limit}
  - name: pwm_control
    address: 0x22
    role: data
    on-write: *cell
    fields:
      - {name: single_pwm, bits: 0}
      - {name: pwm_enabled, bits: 1}
      - {name: push_pull, bits: 2}
      - {name: thermal_relay, bits: 3}
      - {name: repetitions, bits: [8:4], scale: 2}
      - {name: period, bits: [15:9]}
  - {name: ambient_range, address: 0x23, role: data, on-write: *cell, fields: [{name: min, bits: [7:0]}, {name: max, bits: [15:8]}]}
  - name: emissivity
    address: 0x24
    role: data
    on-write: *cell
    fields: [{name: emissivity, bits: [15:0], scale: 1/65535, decimals: 3}]
  - name: config
    address: 0x25
    role: data
    on-write: *cell
    fields:
      - {name: iir, bits: [2:0], enum: {0: 50%, 1: 25%, 2: 17%, 3: 13%, 4: 100%, 5: 80%, 6: 67%, 7: 57%}}
      - {name: repeat_sensor_test, bits: 3}
      - {name: pwm_source, bits: [5:4]}
      - {name: dual_sensor, bits: 6}
      - {name: ks_sign, bits: 7}
      - {name: fir, bits: [10:8], enum: {0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 512, 7: 1024}}
      - {name: gain_select, bits: [13:11]}
      - {name: kt2_sign, bits: 14}
      - {name: no_sensor_test, bits: 15}
  - {name: eeprom<n>, address: 0x26, repeat: {from: 6, to: 13}, access: read-only}
  - {name: smbus_address, address: 0x2E, role: data, on-write: *cell, fields: [{name: address, bits: [7:0]}]}
  - {name: eeprom15, address: 0x2F, role: data, on-write: *cell}
  - {name: eeprom<n>, address: 0x30, repeat: {from: 16, to: 24}, access: read-only}
  - {name: eeprom25, address: 0x39, role: data, on-write: *cell}
  - {name: eeprom<n>, address: 0x3A, repeat: {from: 26, to: 27}, access: read-only}
  - {name: id<n>, address: 0x3C, repeat: {from: 1, to: 4}, access: read-only}

  - name: flags
    address: 0xF0
    volatile: true
    fields: [{name: initialised, bits: 4}, {name: eeprom_dead, bits: 5}, {name: eeprom_busy, bits: 7}]
  - {name: sleep, address: 0xFF, bits: 8, role: data, access: write-only, fields: [{name: pec, bits: [7:0]}]}

timing:
  - {parameter: fSCL, max: 100kHz, source: Section 8.4.7}
  - {parameter: fSCL, min: 10kHz, severity: warning, source: Section 8.4.7}
  - {parameter: tLOW, min: 4.7us, source: Application note Table 1}
  - {parameter: tLOW, max: 27ms, source: Section 8.4.7}
  - {parameter: tHIGH, min: 4.0us, source: Application note Table 1}
  - {parameter: tHIGH, max: 45us, source: Section 8.4.7}
  - {parameter: tHD;STA, min: 4.0us, source: Application note Table 1}
  - {parameter: tSU;STA, min: 4.7us, source: Application note Table 1}
  - {parameter: tSU;STO, min: 4.0us, source: Application note Table 1}
  - {parameter: tBUF, min: 4.7us, source: Application note Table 1}
  - {parameter: tSU;DAT, min: 250ns, source: Application note Table 1}
  - {parameter: tHD;DAT(master), min: 300ns, source: Section 8.4.4}
  - {parameter: tR, max: 1000ns, source: Application note Table 1}
  - {parameter: tF, max: 300ns, source: Application note Table 1}

ratings: {supply-min: 2.6V, supply-max: 5.5V, vih: 2.5V, vil: 0.6V}

inferences:
  - The chip ignores the read bit. Whatever follows a command and a repeated START is taken as its reply.
  - The flags may be read with no repeated START. That shows as a write, and a NACK of its last byte as the chip's.
  - The sleep command has only a PEC after it, which is shown but not checked.
  - The supply range spans the 3 V and the 5 V version. The high level is the least that either needs, 0.1 V below the lowest supply.
  - The fields of the EEPROM cells follow published drivers. Writing 0 erases a cell, whatever that shows as.
