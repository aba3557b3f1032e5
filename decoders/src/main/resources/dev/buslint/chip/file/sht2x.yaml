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
    fields:
      - {name: resolution_high, bits: 7}
      - {name: low_battery, bits: 6, kind: volatile, access: read-only}
      - {name: reserved, bits: [5:3], kind: volatile}
      - {name: heater, bits: 2}
      - {name: no_otp_reload, bits: 1}
      - {name: resolution_low, bits: 0}

# Table 6, with the longest times of Table 7 and the formulas of section 6. The two lowest bits of a reading are status.
commands:
  - name: measure_temperature_hold
    opcode: 0xE3
    reply: &temperature [{name: temperature, bits: [15:2], scale: 175.72/16384, offset: -46.85, unit: °C, decimals: 2}]
  - name: measure_humidity_hold
    opcode: 0xE5
    reply: &humidity [{name: humidity, bits: [15:2], scale: 125/16384, offset: -6, unit: "%RH", decimals: 2}]
  - {name: measure_temperature, opcode: 0xF3, reply: *temperature, busy: 85ms}
  - {name: measure_humidity, opcode: 0xF5, reply: *humidity, busy: 29ms}
  - {name: write_user, opcode: 0xE6, writes: [user], checksum-every: 0}
  - {name: read_user, opcode: 0xE7, reads: [user], checksum-every: 1}
  - {name: soft_reset, opcode: 0xFE, resets: true, busy: 15ms}
  - {name: read_serial_1, opcode: 0xFA0F, reads: bytes, checksum-every: 1}
  - {name: read_serial_2, opcode: 0xFCC9, reads: bytes}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 5}
  - {parameter: tLOW, min: 1.3us, source: Table 5}
  - {parameter: tHIGH, min: 0.6us, source: Table 5}
  - {parameter: tSU;DAT, min: 100ns, source: Table 5}
  - {parameter: tHD;DAT, min: 0, max: 900ns, source: Table 5}
  - {parameter: tR, max: 300ns, source: Table 5}
  - {parameter: tF, max: 100ns, source: Table 5}

ratings: {supply-min: 2.1V, supply-max: 3.6V, vih: 70%, vil: 30%}

inferences:
  - The two commands that read the serial number are not in the data sheet. The first was seen in a recording.
  - A measurement may take as long as at the highest resolution.
