version: 1
name: max6958
title: 4-digit, 9-segment LED display driver, I2C
category: LED driver
datasheet: Maxim MAX6958/MAX6959 data sheet
recording: Emp0ros/SigrokDecoders, i2c_trace.sr
bus: i2c

# Table 2.
addresses: {0x38: variant A, 0x39: variant B}
spike-filter: 50ns

# Table 3.
framing: {type: pointer, increment: stop, last: 0x7F}

# Table 4, with the reset values of Table 9.
registers:
  - {name: no_op, address: 0x00, role: no-op}
  - name: decode_mode
    address: 0x01
    reset: 0x00
    fields:
      - {name: digit<i>, bits: 0, repeat: {from: 0, to: 3}}
  - name: intensity
    address: 0x02
    reset: [0x03, 0x04]
    fields:
      - {name: duty, bits: [5:0], offset: 1, max: 63, unit: /64}
  - name: scan_limit
    address: 0x03
    reset: 0x03
    fields:
      - {name: digits, bits: [1:0], offset: 1, unit: digits, enum: {0: 1 digit}}
  # Tables 10 to 13, whose letters are S, D and R.
  - name: configuration
    address: 0x04
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: shutdown, 1: normal}}
      - {name: device, bits: 1, kind: identity, value: 0, enum: {0: MAX6958, 1: MAX6959}}
      - {name: clear, bits: 5, kind: self-clearing, clears: [digit*, segments]}
  - {name: reserved, address: 0x05, role: reserved}
  - name: display_test
    address: 0x07
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: normal, 1: test}}
  - name: digit<n>
    address: 0x20
    repeat: {from: 0, to: 3}
    role: data
    reset: 0x00
    fields:
      - {name: segments, bits: [6:0]}
  - name: segments
    address: 0x24
    role: data
    reset: 0x00
    fields:
      - {name: SEG<i>, bits: 0, repeat: {from: 0, to: 7}}

timing:
  - {parameter: fSCL, max: 400kHz, source: Timing Characteristics}
  - {parameter: tLOW, min: 1.3us, source: Timing Characteristics}
  - {parameter: tHIGH, min: 0.6us, source: Timing Characteristics}
  - {parameter: tHD;STA, min: 0.6us, source: Timing Characteristics}
  - {parameter: tSU;STA, min: 0.6us, source: Timing Characteristics}
  - {parameter: tSU;STO, min: 0.6us, source: Timing Characteristics}
  - {parameter: tBUF, min: 1.3us, source: Timing Characteristics}
  - {parameter: tSU;DAT, min: 100ns, source: Timing Characteristics}
  - {parameter: tHD;DAT, max: 900ns, source: Timing Characteristics}
  - {parameter: tHD;DAT(master), min: 300ns, source: Timing Characteristics note 3}
  - {parameter: tR, max: 300ns, source: Timing Characteristics}
  - {parameter: tF, max: 300ns, source: Timing Characteristics}
  - {parameter: tF(tx), max: 250ns, source: Timing Characteristics}

ratings: {supply-min: 3.0V, supply-max: 5.5V, vih: 2.1V, vil: 0.8V}

display:
  model: seven-segment
  font: hex
  digits: 4
  digit: digit<n>
  order: lowest-first
  decode: decode_mode
  scan-limit: scan_limit
  enable: configuration.mode
  test: display_test
  details: [intensity]
  # Table 14.
  leds:
    - {bits: segments.SEG<n>, digit: <n>, repeat: {from: 0, to: 3}}
    - {bits: segments.SEG<n+4>, digit: <n>, repeat: {from: 0, to: 3}}

not-checked:
  - {what: The scan limit should not be used to blank digits, reason: the capture does not show why it changes, source: Scan-Limit Register}
  - {what: "With several masters, a read needs a repeated START after its pointer", reason: the capture does not show how many there are, source: Operation with Multiple Masters}
  - {what: The least rise and fall times, reason: they depend on the bus's capacitance, source: Timing Characteristics}

inferences:
  - Intensity at power-up is unknown, and may read 0x03 or 0x04. Table 9 gives one in words and the other in bits.
  - A pointer above 0x7F names no register and does not move. Table 3 ends at 0x7F.
