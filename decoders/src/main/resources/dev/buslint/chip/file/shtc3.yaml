version: 1
name: shtc3
title: Humidity and temperature sensor
category: Sensors
datasheet: Sensirion SHTC3 data sheet, version 4
recording: github.com/Cycov/SHTC3-analyser-extension
bus: i2c
addresses: 0x70

framing: {type: opcode, opcode-bits: 16}
checksum: {polynomial: 0x31, initial: 0xFF, every: 2}

registers:
  - {name: power, role: data, reset: 1, fields: [{name: state, bits: 0, enum: {0: asleep, 1: awake}}]}

# Tables 9 to 15, with the times of Table 5. With 'hold', the sensor stretches the clock until it has measured.
commands:
  - name: measure
    opcode: 0x7866
    busy: 10.8ms..12.1ms
    source: Table 5
    reply: &temperature_first
      - {name: temperature, bits: [31:16], scale: 175/65536, offset: -45, unit: °C, decimals: 2}
      - {name: humidity, bits: [15:0], scale: 100/65536, unit: "%RH", decimals: 2}
  - name: measure_humidity_first
    opcode: 0x58E0
    busy: 10.8ms..12.1ms
    source: Table 5
    reply: &humidity_first
      - {name: humidity, bits: [31:16], scale: 100/65536, unit: "%RH", decimals: 2}
      - {name: temperature, bits: [15:0], scale: 175/65536, offset: -45, unit: °C, decimals: 2}
  - {name: measure_hold, opcode: 0x7CA2, reply: *temperature_first, busy: 10.8ms..12.1ms, source: Table 5}
  - {name: measure_humidity_first_hold, opcode: 0x5C24, reply: *humidity_first, busy: 10.8ms..12.1ms, source: Table 5}
  - {name: measure_low_power, opcode: 0x609C, reply: *temperature_first, busy: 0.7ms..0.8ms, source: Table 5}
  - {name: measure_low_power_humidity_first, opcode: 0x401A, reply: *humidity_first, busy: 0.7ms..0.8ms, source: Table 5}
  - {name: measure_low_power_hold, opcode: 0x6458, reply: *temperature_first, busy: 0.7ms..0.8ms, source: Table 5}
  - {name: measure_low_power_humidity_first_hold, opcode: 0x44DE, reply: *humidity_first, busy: 0.7ms..0.8ms, source: Table 5}
  - {name: sleep, opcode: 0xB098, sets: {power: asleep}}
  - {name: wake_up, opcode: 0x3517, sets: {power: awake}, busy: 240us}
  - {name: soft_reset, opcode: 0x805D, resets: true, busy: 180us..240us, source: Table 5}
  - name: read_id
    opcode: 0xEFC8
    identity: true
    reply: [{name: family, bits: 11, kind: identity, value: 1}, {name: product, bits: [5:0], kind: identity, value: 0x07}]

rules:
  - {on: [power-up, general-call-reset], resets: true, busy: 240us}
  - {on: command wake_up, unless: {power: awake}, starts: waking, for: 180us}
  - {on: [command * except wake_up, refusal], during: waking, rule: command.too-soon, message: the sensor is still waking, source: Figure 7 and Table 5}
  - on: [command * except wake_up sleep, refusal]
    if: {power: asleep}
    rule: command.not-enabled
    message: the sensor is asleep, and takes nothing but wake_up
    remedy: Send wake_up first, and wait 240 µs.
    source: Section 5.2

not-checked:
  - {what: Keep the bus quiet during a measurement, reason: that is advice for the best repeatability; polling is allowed, source: Section 5.5}
  - {what: Put the sensor to sleep between measurements, reason: that only saves current, source: Section 5.2}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Table 6}

timing:
  - {parameter: fSCL, max: 1MHz, source: Table 6}
  - {parameter: tLOW, min: 0.5us, source: Table 6}
  - {parameter: tHIGH, min: 0.26us, source: Table 6}
  - {parameter: tHD;STA, min: 0.26us, source: Table 6}
  - {parameter: tSU;STA, min: 0.26us, source: Table 6}
  - {parameter: tSU;STO, min: 0.26us, source: Table 6}
  - {parameter: tSU;DAT, min: 50ns, source: Table 6}
  - {parameter: tHD;DAT, min: 0, source: Table 6}
  - {parameter: tR, max: 1000ns, source: Table 6}
  - {parameter: tF, max: 300ns, source: Table 6}

ratings: {supply-min: 1.62V, supply-max: 3.6V, vih: 70%, vil: 42%}

inferences:
  - Of the three columns of Table 6, each limit is the loosest. --spec holds the bus to one mode.
