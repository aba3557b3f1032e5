version: 1
name: sht4x
title: Humidity and temperature sensor (SHT40, SHT41, SHT43, SHT45)
category: Sensors
datasheet: Sensirion SHT4x data sheet, version 6.1
bus: i2c
addresses: {0x44: parts with -A, 0x45: parts with -B, 0x46: parts with -C}

framing: {type: opcode}
checksum: {polynomial: 0x31, initial: 0xFF, every: 2}

# Table 8 and section 4.6, with the times of Table 5. High, medium and low are the repeatability.
commands:
  - name: measure_high
    opcode: 0xFD
    busy: 6.9ms..8.3ms
    source: Table 5
    reply: &reading
      - {name: temperature, bits: [31:16], scale: 175/65535, offset: -45, unit: °C, decimals: 2}
      - {name: humidity, bits: [15:0], scale: 125/65535, offset: -6, unit: "%RH", decimals: 2}
  - {name: measure_medium, opcode: 0xF6, reply: *reading, busy: 3.7ms..4.5ms, source: Table 5}
  - {name: measure_low, opcode: 0xE0, reply: *reading, busy: 1.3ms..1.6ms, source: Table 5}
  - {name: heat_200mw_long, opcode: 0x39, reply: *reading, busy: 900ms..1108.3ms, source: Table 5}
  - {name: heat_200mw_short, opcode: 0x32, reply: *reading, busy: 90ms..118.3ms, source: Table 5}
  - {name: heat_110mw_long, opcode: 0x2F, reply: *reading, busy: 900ms..1108.3ms, source: Table 5}
  - {name: heat_110mw_short, opcode: 0x24, reply: *reading, busy: 90ms..118.3ms, source: Table 5}
  - {name: heat_20mw_long, opcode: 0x1E, reply: *reading, busy: 900ms..1108.3ms, source: Table 5}
  - {name: heat_20mw_short, opcode: 0x15, reply: *reading, busy: 90ms..118.3ms, source: Table 5}
  - {name: read_serial, opcode: 0x89, identity: true, reply: [{name: serial, bits: [31:0]}], busy: 1ms}
  - {name: soft_reset, opcode: 0x94, while-busy: true}

rules:
  - {on: power-up, busy: 1ms}
  - {on: [command soft_reset, general-call-reset], resets: true, starts: resetting, for: 1ms, busy: 1ms}
  - {on: command * except soft_reset, during: resetting, rule: command.too-soon, message: the sensor may still be resetting, source: Table 5}
  - {on: reply *, starts: emptied}
  - {on: [command *, general-call-reset], ends: emptied}
  - {on: reply *, during: emptied, rule: value.not-ready, message: a result can be read only once, remedy: Send a command before each read., source: Section 4.1}
  - on: reply heat_*
    rule: value.invalid
    message: it was measured with the heater on, where the accuracy does not hold
    source: Section 4.9

not-checked:
  - {what: The heater may be on for 10 % of the time, reason: that is counted over the life of the sensor, source: Section 4.9}

timing:
  - {parameter: fSCL, max: 1MHz, source: Section 4.2 and I2C Fast mode Plus}
  - {parameter: tLOW, min: 0.5us, source: Section 4.2 and I2C Fast mode Plus}
  - {parameter: tHIGH, min: 0.26us, source: Section 4.2 and I2C Fast mode Plus}
  - {parameter: tHD;STA, min: 0.26us, source: Section 4.2 and I2C Fast mode Plus}
  - {parameter: tSU;STA, min: 0.26us, source: Section 4.2 and I2C Fast mode Plus}
  - {parameter: tSU;STO, min: 0.26us, source: Section 4.2 and I2C Fast mode Plus}
  - {parameter: tBUF, min: 0.5us, source: Section 4.2 and I2C Fast mode Plus}
  - {parameter: tSU;DAT, min: 50ns, source: Section 4.2 and I2C Fast mode Plus}
  - {parameter: tHD;DAT, min: 0, source: Section 4.2 and I2C Fast mode Plus}
  - {parameter: tR, max: 1000ns, source: Section 4.2 and I2C Standard mode}
  - {parameter: tF, max: 300ns, source: Section 4.2 and I2C Standard mode}

ratings: {supply-min: 1.08V, supply-max: 3.6V, vih: 70%, vil: 30%}

inferences:
  - The data sheet gives no time for the serial number, so the sensor may refuse its address for as long as it takes to start.
  - Of the three modes that it takes, each limit is the loosest. --spec holds the bus to one mode.
