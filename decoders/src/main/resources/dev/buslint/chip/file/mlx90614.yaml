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
  reply-follows: 0xF0
checksum: {type: pec, required: true}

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
    fields: &limit [{name: limit, bits: [15:0]}]
  - {name: object_min, address: 0x21, role: data, fields: *limit}
  - name: pwm_control
    address: 0x22
    role: data
    fields:
      - {name: single_pwm, bits: 0}
      - {name: pwm_enabled, bits: 1}
      - {name: push_pull, bits: 2}
      - {name: thermal_relay, bits: 3}
      - {name: repetitions, bits: [8:4], scale: 2}
      - {name: period, bits: [15:9]}
  - {name: ambient_range, address: 0x23, role: data, fields: [{name: min, bits: [7:0]}, {name: max, bits: [15:8]}]}
  - name: emissivity
    address: 0x24
    role: data
    fields: [{name: emissivity, bits: [15:0], scale: 1/65535, decimals: 3}]
  - name: config
    address: 0x25
    role: data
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
  - {name: smbus_address, address: 0x2E, role: data, fields: [{name: address, bits: [7:0]}]}
  - {name: eeprom15, address: 0x2F, role: data}
  - {name: eeprom<n>, address: 0x30, repeat: {from: 16, to: 24}, access: read-only}
  - {name: eeprom25, address: 0x39, role: data}
  - {name: eeprom<n>, address: 0x3A, repeat: {from: 26, to: 27}, access: read-only}
  - {name: id<n>, address: 0x3C, repeat: {from: 1, to: 4}, access: read-only}

  - name: flags
    address: 0xF0
    volatile: true
    fields: [{name: initialised, bits: 4}, {name: eeprom_dead, bits: 5}, {name: eeprom_busy, bits: 7}]
  - {name: sleep, address: 0xFF, bits: 8, role: data, access: write-only, fields: [{name: pec, bits: [7:0]}]}
  # What the rules remember.
  - {name: erased, role: internal}
  - {name: asleep, role: internal, reset: 0}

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

rules:
  - on: &cells [write object_max object_min pwm_control ambient_range emissivity config smbus_address eeprom15 eeprom25]
    busy: 5ms
    starts: eeprom
    for: 5ms
  - {on: read flags, if: {flags.eeprom_busy: 0}, ends: eeprom}
  - on: [write *, read object_m* pwm_control ambient_range emissivity config smbus_address eeprom* id*]
    during: eeprom
    rule: command.too-soon
    message: the EEPROM is still being written
    remedy: Wait 10 ms after each erase and each write.
    source: Section 8.3.3.1
  - on: *cells
    was: {value: not 0}
    if: {value: not 0}
    rule: register.no-effect
    message: the cell was not erased, so it may take a wrong value
    remedy: Write 0 to it first, and wait 10 ms.
    source: Section 8.3.3
  - on: *cells
    if: {value: 0}
    sets: {erased: 1}
  - on: *cells
    if: {value: not 0}
    unless: {erased: 1}
    rule: register.no-effect
    severity: info
    message: the capture shows no erase before it
    remedy: Write 0 to a cell first, and wait 10 ms.
    source: Section 8.3.3
  - {on: *cells, starts: changed}
  - {on: write sleep, ends: changed}
  - on: read ambient object1 object2
    during: changed
    rule: register.no-effect
    severity: info
    message: a changed cell is only certain to count after the next power-up
    source: Section 8.3.3.1
  - on: write emissivity
    if: {emissivity: 1..6552}
    rule: register.forbidden-value
    message: the emissivity must lie between 0.1 and 1
    source: Section 8.3.3
  - on: write smbus_address
    if: {smbus_address.address: 0x80..0xFF}
    rule: register.forbidden-value
    severity: warning
    message: an address has seven bits
    source: Section 8.4.1
  - on: write config
    if: {config: not 0, config.fir: 0..3}
    rule: register.forbidden-value
    severity: info
    message: a FIR filter below 128 is not recommended
    source: Table 7
  - on: write eeprom15 eeprom25
    rule: register.forbidden-value
    severity: info
    message: the cell holds the factory's calibration
    source: Section 8.3.3
  - on: read ambient object1 object2
    if: {value: 0x8000..0xFFFF}
    rule: value.invalid
    severity: warning
    message: its error flag is set, so it is no temperature
    source: Section 8.7.2
  - on: read flags
    if: {flags.eeprom_dead: 1}
    rule: value.invalid
    severity: warning
    message: the chip reports a fatal error in its EEPROM
    source: Section 8.4.5
  - {on: power-up, starts: start_up, for: 250ms}
  - on: read ambient object1 object2 raw_ir*
    during: start_up
    rule: value.not-ready
    severity: info
    message: the first result is not ready
    source: Table 3 and section 8.4.8.2

  # A message that is acknowledged shows the chip to be awake in any case.
  - {on: wake-start, starts: wake_pulse, for: 33ms}
  - on: wake-end
    if: {asleep: 1}
    during: wake_pulse
    rule: command.too-soon
    message: so short a pulse may not wake the chip
    remedy: Hold SDA low for over 33 ms while SCL is high.
    source: Section 8.4.8
  - {on: wake-end, if: {asleep: 1}, sets: {asleep: 0}, busy: 250ms, starts: start_up, for: 250ms}
  - {on: transfer, sets: {asleep: 0}}
  - {on: write sleep, sets: {asleep: 1}}
  - on: refusal
    if: {asleep: 1}
    rule: device.inactive
    severity: warning
    message: the chip was put to sleep
    remedy: Wake it with SDA low for over 33 ms while SCL is high, then wait 250 ms.
    source: Section 8.4.8

not-checked:
  - {what: "Bits 3, 7 and 11 to 14 of config must keep the factory's values", reason: the erase comes between the old value and the new, source: Table 7}
  - {what: "With PWM on, SCL must be low for 1.44 ms before the first message", reason: PWM on SDA does not decode as a bus, source: Section 8.6.2}
  - {what: "The 5 V version cannot sleep, and each version has its own input levels", reason: the bus does not show the version, source: Tables 3 and 4}
  - {what: The times of the acknowledge, reason: they describe the chip's output, source: Section 8.4.7}

inferences:
  - The chip ignores the read bit. Whatever follows a command and a repeated START is taken as its reply.
  - The sleep command has only a PEC after it, which shows as its value. A wrong one is reported as missing.
  - The supply range spans the 3 V and the 5 V version. The high level is the least that either needs, 0.1 V below the lowest supply.
  - The fields of the EEPROM cells follow published drivers. Writing 0 erases a cell, whatever that shows as.
