version: 1
name: max7219
title: 8-digit LED display driver, 3-wire
category: LED driver
datasheet: Maxim MAX7219/MAX7221 data sheet
recording: sigrok-dumps, spi/max7219
bus: spi

# Table 1. D15 to D12 are ignored.
framing: {type: shift-word, word-bits: 16, address: [11:8], data: [7:0], clocks: always}

# Table 2. Reset values are those of "Initial Power-Up", which gives none for the digits.
registers:
  - {name: no_op, address: 0x00, role: no-op}
  - name: digit<n>
    address: 0x01
    repeat: {from: 0, to: 7}
    role: data
    fields:
      - {name: dp, bits: 7}
      - {name: segments, bits: [6:0]}
  - name: decode_mode
    address: 0x09
    reset: 0x00
    fields:
      - {name: digit<i>, bits: 0, repeat: {from: 0, to: 7}}
  - name: intensity
    address: 0x0A
    reset: 0x00
    fields:
      - {name: duty, bits: [3:0], scale: 2, offset: 1, unit: /32}
  - name: scan_limit
    address: 0x0B
    reset: 0x00
    fields:
      - {name: digits, bits: [2:0], offset: 1, unit: digits, enum: {0: 1 digit}}
  - name: shutdown
    address: 0x0C
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: shutdown, 1: normal}}
  - name: display_test
    address: 0x0F
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: normal, 1: test}}

timing:
  - {parameter: tCP, min: 100ns, source: Timing Characteristics}
  - {parameter: tCH, min: 50ns, source: Timing Characteristics}
  - {parameter: tCL, min: 50ns, source: Timing Characteristics}
  - {parameter: tCSH, min: 0ns, source: Timing Characteristics}
  - {parameter: tDS, min: 25ns, source: Timing Characteristics}
  - {parameter: tDH, min: 0ns, source: Timing Characteristics}
  - {parameter: tCSW, min: 50ns, source: Timing Characteristics}
  - {parameter: tLDCK, min: 50ns, source: Timing Characteristics}

ratings: {supply-min: 4.0V, supply-max: 5.5V, vih: 3.5V, vil: 0.8V}

display:
  model: seven-segment
  font: code-b
  digits: 8
  digit: digit<n>
  decode: decode_mode
  scan-limit: scan_limit
  enable: shutdown
  test: display_test
  details: [intensity]

# Table 9.
advice:
  - rule: display.digit-current
    bits: scan_limit.digits
    is: 0
    message: scanning 1 digit can overload its driver
    remedy: Choose RSET for a segment current of at most 10 mA.
  - rule: display.digit-current
    bits: scan_limit.digits
    is: 1
    message: scanning 2 digits can overload their drivers
    remedy: Choose RSET for a segment current of at most 20 mA.
  - rule: display.digit-current
    bits: scan_limit.digits
    is: 2
    message: scanning 3 digits can overload their drivers
    remedy: Choose RSET for a segment current of at most 30 mA.

not-checked:
  - {what: The scan limit should not be used to blank digits, reason: the capture does not show why it changes, source: Scan-Limit Register}
  - {what: "Leaving shutdown takes about 250 µs, and new data shows within 2.25 ms", reason: the chip takes writes meanwhile, source: Shutdown Mode and Timing Characteristics}
  - {what: DOUT follows the clock within 25 ns, reason: "it goes to the next chip, and not to the host", source: Timing Characteristics}
  - {what: The chips of a chain should scan the same number of digits, reason: that only evens out their brightness, source: Cascading Drivers}

inferences:
  - The digit registers are unknown at power-up. The display is dark then because of shutdown.
  - Display test is at 0xXF, as the bit columns of Table 2 show.
