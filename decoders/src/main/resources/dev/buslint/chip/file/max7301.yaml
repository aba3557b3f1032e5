version: 1
name: max7301
title: 20- or 28-port expander, SPI
category: Ports
datasheet: Maxim MAX7301 data sheet
recording: sigrok-dumps spi/max7301
bus: spi

# Both as on the MAX6956.
options:
  ports: [28, 20]
  low-windows: [table, prose]

# With D15 set the word is a read, and the answer leaves on DOUT during the next frame.
framing: {type: shift-word, word-bits: 16, read-bit: 15, address: [14:8], data: [7:0]}

registers:
  - {name: no_op, address: 0x00, role: no-op}
  - name: configuration
    address: 0x04
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: shutdown, 1: normal}}
      - {name: detect_transitions, bits: 7}
  - {name: transition_mask, address: 0x06, role: data, reset: 0x00, fields: [{name: P<i>, bits: 0, repeat: {from: 24, to: 30}}]}
  - {name: reserved, address: 0x07, role: reserved}
  - name: port_config<n>_<n+3>
    address: 0x09
    repeat: {from: 4, to: 28, step: 4}
    reset: 0xAA
    fields:
      - {name: P<n+i>, bits: [1:0], repeat: {to: 3}, enum: {1: output, 2: input, 3: input-pullup}, forbidden: 0}
  - {name: port<n>, address: 0x20, repeat: {to: 3}, role: no-op}
  - {name: port<n>, address: 0x24, repeat: {from: 4, to: 31}, role: data, reset: 0x00, fields: [{name: P<n>, bits: 0}]}
  - name: ports4_<n+3>
    address: 0x40
    repeat: {from: 4, to: 7}
    window: {first: port4, count: <n>}
    when: {low-windows: table}
    note: P4 is taken as bit 0 here, and low-windows=prose gives the other reading
  - name: ports<n>_<n+7>
    address: 0x40
    repeat: {to: 3}
    window: {first: port<n>}
    when: {low-windows: prose}
    note: the bits of P0 to P3 are skipped here, and low-windows=table gives the other reading
  - {name: ports<n>_<n+7>, address: 0x44, repeat: {from: 4, to: 24}, window: {first: port<n>}}
  - {name: ports<n>_31, address: 0x59, repeat: {from: 25, to: 31}, window: {first: port<n>}}

timing:
  - {parameter: tCP, min: 38.4ns, source: Timing Characteristics}
  - {parameter: tCH, min: 19ns, source: Timing Characteristics}
  - {parameter: tCL, min: 19ns, source: Timing Characteristics}
  - {parameter: tCSS, min: 9.5ns, source: Timing Characteristics}
  - {parameter: tCSH, min: 0ns, source: Timing Characteristics}
  - {parameter: tDS, min: 9.5ns, source: Timing Characteristics}
  - {parameter: tDH, min: 0ns, source: Timing Characteristics}
  - {parameter: tCSW, min: 19ns, source: Timing Characteristics}
  - {parameter: tV, max: 21ns, source: Timing Characteristics (tDO)}

ratings: {supply-min: 2.25V, supply-max: 5.5V, vih: 1.6V, vil: 0.6V}

display:
  model: ports
  enable: configuration.mode
  transitions: {enable: configuration.detect_transitions, irq-port: P31}
  ports:
    - {name: P<n>, repeat: {from: 4, to: 11}, value: port<n>, mode: port_config*.P<n>, when: {ports: 28}}
    - {name: P<n>, repeat: {from: 12, to: 31}, value: port<n>, mode: port_config*.P<n>}

rules:
  - on: write configuration
    if: {value: [0x40..0x7F, 0xC0..0xFF]}
    rule: register.forbidden-value
    severity: warning
    message: bit 6 must be written as 0
    source: Table 5
  - on: end
    if: {configuration.detect_transitions: 1, port_config28_31.P31: [input, input-pullup]}
    rule: register.no-effect
    message: transitions are watched, but P31 is no output and cannot signal them
    remedy: Make P31 an output before setting detect_transitions.
    source: Transition Detection
  - on: end
    if: {configuration.detect_transitions: 1, transition_mask: 0}
    rule: register.no-effect
    message: transitions are watched, but transition_mask names no port
    source: Transition Detection
  - on: end
    when: {ports: 20}
    unless: {port_config4_7: 0x55, port_config8_11: 0x55}
    rule: ports.unbonded
    message: P4 to P11 have no pins in this package and were not seen to become outputs, so they may float
    remedy: Write 0x55 to registers 0x09 and 0x0A to save supply current.
    source: Detailed Description

not-checked:
  - {what: "After each transition, configuration must be written again to watch for the next", reason: an input's change is not on the bus, source: Transition Detection}
  - {what: Below 2.5 V the clock must stay under 10 MHz, reason: the chip is not specified there, source: Low-Voltage Operation}

inferences:
  - The high level is that for a supply of up to 3.3 V. Above it the chip needs 2 V.
  - The ports and their windows follow the MAX6956, whose data sheet reads 0x40 to 0x43 in two ways.
  - Out of shutdown, an output reads back its register bit. Any other port reads its pin.
  - The lowest supply is that of the later data sheets. Earlier ones give 2.5 V.
