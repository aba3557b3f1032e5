version: 1
name: max6951
title: 8-digit LED display driver with blinking, SPI
category: LED driver
datasheet: Maxim MAX6950/MAX6951 data sheet
bus: spi

# Table 2. Bits are taken on the rise of CLK, which may idle low or high. The pin list has no DOUT.
framing: {type: shift-word, word-bits: 16, address: [15:8], data: [7:0], data-output: false}

# Table 3, with the reset values of Table 4.
registers:
  - {name: no_op, address: 0x00, role: no-op}
  - name: decode_mode
    address: 0x01
    reset: 0x00
    fields:
      - {name: digit<i>, bits: 0, repeat: {from: 0, to: 7}}
  - name: intensity
    address: 0x02
    reset: 0x00
    fields:
      - {name: duty, bits: [3:0], offset: 1, max: 15, unit: /16}
  - name: scan_limit
    address: 0x03
    reset: 0x04
    fields:
      - {name: digits, bits: [2:0], offset: 1, unit: digits, enum: {0: 1 digit}}
  # Tables 5 to 10, whose letters are S, B, E, T and R.
  - name: configuration
    address: 0x04
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: shutdown, 1: normal}}
      - {name: must_be_zero, bits: 1, kind: must-be-zero}
      - {name: blink_rate, bits: 2, enum: {0: 1 s on/1 s off, 1: 0.5 s on/0.5 s off}}
      - {name: blink, bits: 3}
      - {name: blink_sync, bits: 4, kind: self-clearing}
      - {name: clear, bits: 5, kind: self-clearing, clears: [p0_digit*, p1_digit*]}
  - {name: reserved, address: 0x06, role: reserved}
  - name: display_test
    address: 0x07
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: normal, 1: test}}
  - name: p0_digit<n>
    address: 0x20
    repeat: {from: 0, to: 7}
    role: data
    reset: 0x00
    fields:
      - {name: dp, bits: 7}
      - {name: segments, bits: [6:0]}
  - name: p1_digit<n>
    address: 0x40
    repeat: {from: 0, to: 7}
    role: data
    reset: 0x00
    fields:
      - {name: dp, bits: 7}
      - {name: segments, bits: [6:0]}
  - name: digit<n>
    address: 0x60
    repeat: {from: 0, to: 7}
    alias-of: [p0_digit<n>, p1_digit<n>]

timing:
  - {parameter: tCP, min: 38.4ns, supply-from: 3.0V, source: Timing Characteristics}
  - {parameter: tCH, min: 19ns, supply-from: 3.0V, source: Timing Characteristics}
  - {parameter: tCL, min: 19ns, supply-from: 3.0V, source: Timing Characteristics}
  - {parameter: tCSS, min: 9.5ns, supply-from: 3.0V, source: Timing Characteristics}
  - {parameter: tCSH, min: 3ns, supply-from: 3.0V, source: Timing Characteristics}
  - {parameter: tDS, min: 9.5ns, supply-from: 3.0V, source: Timing Characteristics}
  - {parameter: tDH, min: 0ns, supply-from: 3.0V, source: Timing Characteristics}
  - {parameter: tCSW, min: 19ns, supply-from: 3.0V, source: Timing Characteristics}
  - {parameter: tCP, min: 50ns, supply-below: 3.0V, source: Timing Characteristics at 2.7 V}
  - {parameter: tCH, min: 24ns, supply-below: 3.0V, source: Timing Characteristics at 2.7 V}
  - {parameter: tCL, min: 24ns, supply-below: 3.0V, source: Timing Characteristics at 2.7 V}
  - {parameter: tCSS, min: 12ns, supply-below: 3.0V, source: Timing Characteristics at 2.7 V}
  - {parameter: tCSH, min: 4ns, supply-below: 3.0V, source: Timing Characteristics at 2.7 V}
  - {parameter: tDS, min: 12ns, supply-below: 3.0V, source: Timing Characteristics at 2.7 V}
  - {parameter: tDH, min: 4ns, supply-below: 3.0V, source: Timing Characteristics at 2.7 V}
  - {parameter: tCSW, min: 24ns, supply-below: 3.0V, source: Timing Characteristics at 2.7 V}

ratings: {supply-min: 2.7V, supply-max: 5.5V, vih: 2.4V, vil: 0.4V}

display:
  model: seven-segment
  font: hex
  digits: 8
  digit: p0_digit<n>
  decode: decode_mode
  scan-limit: scan_limit
  enable: configuration.mode
  test: display_test
  blink: {digit: p1_digit<n>, enable: configuration.blink, rate: configuration.blink_rate}
  details: [intensity]

not-checked:
  - {what: The scan limit should not be used to blank digits, reason: the capture does not show why it changes, source: Scan-Limit Register}
  - {what: OSC must run at 1 MHz to 8 MHz, reason: it is not on the bus, source: Multiplex Clock and OSC Oscillator}
  - {what: Below 2.7 V the clock must stay under 5 MHz, reason: the chip is not specified there, source: Low-Voltage Operation}
  - {what: Plane P1 shows only while blinking is on, reason: "drivers fill it ahead of time, and the drawing follows the bit", source: Table 17}
  - {what: Chips that blink in step need blink_sync at about the same time, reason: the capture does not show which chips belong together, source: Synchronization of Blinking}

inferences:
  - The glyph d lights b c d e g, as on the MAX6958. Table 15 adds segment f.
  - With blinking off, a 1 in plane P0 lights its segment. Table 17 has it dark.
  - Blink times are those of Table 7 for a 4 MHz oscillator. The electrical table gives half as much.
  - The 2.7 V timing table applies to any supply below 3.0 V.
  - The bits T and R act once and are not stored.
