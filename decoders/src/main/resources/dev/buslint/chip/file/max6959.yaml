version: 1
name: max6959
title: 4-digit, 9-segment LED display driver with keyscan, I2C
extends: max6958

registers:
  - name: configuration
    address: 0x04
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: shutdown, 1: normal}}
      - {name: device, bits: 1, kind: identity, value: 1, enum: {0: MAX6958, 1: MAX6959}}
      - {name: clear, bits: 5, kind: self-clearing, clears: [digit*, segments]}
  # Table 16.
  - name: gpio
    address: 0x06
    reset: 0x80
    fields:
      - name: irq_seg9
        bits: [7:5]
        enum:
          0: logic 0
          1: logic 1
          2: active-low IRQ
          3: active-high IRQ
          4: segment
          5: segment
          6: segment
          7: segment
      - {name: input2, bits: 4, enum: {0: logic, 1: keyscan}}
      - {name: input1, bits: 3, enum: {0: logic, 1: keyscan}}
      - {name: input2_level, bits: 2, kind: volatile, access: read-only, enum: {0: low, 1: high}}
      - {name: input1_level, bits: 1, kind: volatile, access: read-only, enum: {0: low, 1: high}}
      - {name: irq, bits: 0, kind: volatile, access: read-only}
  # Tables 17 and 18.
  - name: key_debounced
    address: 0x08
    access: read-only
    volatile: true
    reset: 0x00
    read-clears: [key_debounced, gpio.irq]
    fields:
      - {name: KEY<i>, bits: 0, repeat: {from: 0, to: 7}}
  - name: key_pressed
    address: 0x0C
    access: read-only
    volatile: true
    reset: 0x00
    fields:
      - {name: KEY<i>, bits: 0, repeat: {from: 0, to: 7}}
  - {name: stuck, role: internal, reset: 0}

# Table 1: the pin IRQ/SEG9 drives segments 4 to 7.
display:
  leds:
    - {bits: segments.SEG<n>, digit: <n>, repeat: {from: 0, to: 3}}
    - {bits: segments.SEG<n+4>, digit: <n>, repeat: {from: 0, to: 3}, if: {gpio.irq_seg9: [4, 5, 6, 7]}}

rules:
  - on: read key_*
    if: {gpio.input1: logic, gpio.input2: logic}
    rule: value.not-ready
    severity: info
    message: neither input scans keys
    remedy: Set bit 3 or 4 of gpio.
    source: Port Configuration Register
  - on: read key_*
    if: [gpio.input1 + gpio.input2 > 0, {scan_limit.digits: 0..2}]
    rule: value.not-ready
    severity: info
    message: only two keys for each scanned digit are seen
    source: Ports and Key Scanning
  - on: end
    if: {gpio.irq_seg9: 0..3, segments: 0x10..0xFF}
    rule: register.no-effect
    severity: info
    message: segments 4 to 7 are set, but their pin does not drive them
    remedy: Set bit 7 of gpio.
    source: Table 16
  # A driver gets 100 ms to clear an interrupt that it has seen.
  - {on: read gpio, if: {gpio.irq: 1, gpio.irq_seg9: 2..3}, unless: {stuck: 1..2}, sets: {stuck: 1}, starts: grace, for: 100ms, then: {stuck: 2}}
  - {on: read key_debounced, sets: {stuck: 0}, ends: grace}
  - on: end
    if: {stuck: 2}
    rule: interrupt.not-cleared
    severity: warning
    message: a key interrupt was seen but not cleared, so no other can follow
    remedy: Read key_debounced. Reading key_pressed does not clear it.
    source: Key Debounced Register

not-checked:
  - {what: A key counts once it is held for up to 63 ms, reason: the keys are not on the bus, source: Electrical Characteristics}

inferences:
  - The GPIO register resets to 0x80, and its fields lie as listed. The columns of Tables 9 and 16 are unclear.
