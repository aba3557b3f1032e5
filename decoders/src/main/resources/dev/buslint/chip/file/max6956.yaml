version: 1
name: max6956
title: 20- or 28-port LED driver and I/O expander, I2C
category: LED driver
datasheet: Maxim MAX6956 data sheet
bus: i2c

# Table 3.
addresses:
  0x40: AD1=GND AD0=GND
  0x41: AD1=GND AD0=V+
  0x42: AD1=GND AD0=SDA
  0x43: AD1=GND AD0=SCL
  0x44: AD1=V+ AD0=GND
  0x45: AD1=V+ AD0=V+
  0x46: AD1=V+ AD0=SDA
  0x47: AD1=V+ AD0=SCL
  0x48: AD1=SDA AD0=GND
  0x49: AD1=SDA AD0=V+
  0x4A: AD1=SDA AD0=SDA
  0x4B: AD1=SDA AD0=SCL
  0x4C: AD1=SCL AD0=GND
  0x4D: AD1=SCL AD0=V+
  0x4E: AD1=SCL AD0=SDA
  0x4F: AD1=SCL AD0=SCL
spike-filter: 50ns

options:
  # The 28-pin packages bond only P12 to P31.
  ports: [28, 20]
  # Whether 0x40 to 0x43 put P4 in bit 0, as Table 5 does, or after the bits of the virtual ports, as the prose does.
  low-windows: [table, prose]

# Table 4.
framing: {type: pointer, pointer-mask: 0x7F, increment: stop}

# Table 5, with the reset values of Table 6.
registers:
  - {name: no_op, address: 0x00, role: no-op}
  - name: global_current
    address: 0x02
    reset: 0x00
    fields:
      - {name: current, bits: [3:0], offset: 1, unit: /16}
  # Tables 7 to 10, whose letters are S, I and M.
  - name: configuration
    address: 0x04
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: shutdown, 1: normal}}
      - {name: current, bits: 6, enum: {0: global, 1: individual}}
      - {name: detect_transitions, bits: 7}
  # Table 15.
  - name: transition_mask
    address: 0x06
    reset: 0x00
    read-clears: [transition_mask.irq]
    write-clears: [transition_mask.irq]
    fields:
      - {name: P<i>, bits: 0, repeat: {from: 24, to: 30}}
      - {name: irq, bits: 7, kind: volatile, access: read-only}
  - name: display_test
    address: 0x07
    reset: 0x00
    fields:
      - {name: mode, bits: 0, enum: {0: normal, 1: test}}
  # Tables 1 and 2.
  - name: port_config<n>_<n+3>
    address: 0x09
    repeat: {from: 4, to: 28, step: 4}
    reset: 0xAA
    fields:
      - name: P<n+i>
        bits: [1:0]
        repeat: {from: 0, to: 3}
        enum: {0: led, 1: output, 2: input, 3: input-pullup}
  # Tables 12 to 14.
  - name: current<n>_<n+1>
    address: 0x12
    repeat: {from: 4, to: 30, step: 2}
    role: data
    reset: 0x00
    fields:
      - {name: P<n+i>, bits: [3:0], repeat: {from: 0, to: 1}, offset: 1, unit: /16}
  - {name: port<n>, address: 0x20, repeat: {from: 0, to: 3}, role: no-op}
  - name: port<n>
    address: 0x24
    repeat: {from: 4, to: 31}
    role: data
    reset: 0x00
    fields:
      - {name: P<n>, bits: 0}
  - name: ports4_<n+3>
    address: 0x40
    repeat: {from: 4, to: 7}
    window: {first: port4, count: <n>}
    when: {low-windows: table}
    note: the data sheet contradicts itself here; P4 is taken as bit 0, and low-windows=prose gives the other reading
  - name: ports<n>_<n+7>
    address: 0x40
    repeat: {from: 0, to: 3}
    window: {first: port<n>}
    when: {low-windows: prose}
    note: the data sheet contradicts itself here; the bits of P0 to P3 are skipped, and low-windows=table gives the other reading
  - {name: ports<n>_<n+7>, address: 0x44, repeat: {from: 4, to: 24}, window: {first: port<n>}}
  - {name: ports<n>_31, address: 0x59, repeat: {from: 25, to: 31}, window: {first: port<n>}}

timing:
  - {parameter: fSCL, max: 400kHz, source: Timing Characteristics}
  - {parameter: tLOW, min: 1.3us, source: Timing Characteristics}
  - {parameter: tHIGH, min: 0.7us, source: Timing Characteristics}
  - {parameter: tHD;STA, min: 0.6us, source: Timing Characteristics}
  - {parameter: tSU;STA, min: 0.6us, source: Timing Characteristics}
  - {parameter: tSU;STO, min: 0.6us, source: Timing Characteristics}
  - {parameter: tBUF, min: 1.3us, source: Timing Characteristics}
  - {parameter: tSU;DAT, min: 100ns, source: Timing Characteristics}
  - {parameter: tHD;DAT, min: 15ns, max: 900ns, source: Timing Characteristics}
  - {parameter: tHD;DAT(master), min: 300ns, source: Timing Characteristics note 3}
  - {parameter: tR, max: 300ns, source: Timing Characteristics}
  - {parameter: tF, max: 300ns, source: Timing Characteristics}
  - {parameter: tF(tx), max: 250ns, source: Timing Characteristics}

ratings: {supply-min: 2.5V, supply-max: 5.5V, vih: 70%, vil: 30%}

display:
  model: ports
  enable: configuration.mode
  test: display_test
  global-current: global_current
  individual-currents: configuration.current
  transitions: {enable: configuration.detect_transitions, flag: transition_mask.irq, irq-port: P31}
  ports:
    - name: P<n>
      repeat: {from: 4, to: 11}
      value: port<n>
      mode: port_config*.P<n>
      current: current*.P<n>
      when: {ports: 28}
    - name: P<n>
      repeat: {from: 12, to: 23}
      value: port<n>
      mode: port_config*.P<n>
      current: current*.P<n>
    - name: P<n>
      repeat: {from: 24, to: 30}
      value: port<n>
      mode: port_config*.P<n>
      current: current*.P<n>
      watch: transition_mask.P<n>
    - name: P<n>
      repeat: {from: 31, to: 31}
      value: port<n>
      mode: port_config*.P<n>
      current: current*.P<n>

advice:
  - rule: ports.unbonded
    when: {ports: 20}
    bits: port_config4_7
    is-not: 0x55
    message: P4 to P7 have no pins in this package and were not seen to become outputs, so they may float
    remedy: Write 0x55 to register 0x09 to save supply current.
  - rule: ports.unbonded
    when: {ports: 20}
    bits: port_config8_11
    is-not: 0x55
    message: P8 to P11 have no pins in this package and were not seen to become outputs, so they may float
    remedy: Write 0x55 to register 0x0A to save supply current.

rules:
  - on: end
    if: {configuration.detect_transitions: 1, transition_mask: 0}
    rule: register.no-effect
    message: transitions are watched, but transition_mask names no port
    source: Transition Detection
  - {on: write current*, if: {value: not 0}, starts: own_currents}
  - {on: write configuration, if: {configuration.current: individual}, ends: own_currents}
  - on: end
    if: {configuration.current: global}
    during: own_currents
    rule: register.no-effect
    severity: info
    message: a port's own current was set, but the global current is in force
    remedy: Set bit 6 of configuration.
    source: LED Current Control
  - on: write transition_mask
    was: {transition_mask: 0}
    if: {configuration.detect_transitions: 1, value: 1..0x7F}
    rule: register.no-effect
    severity: info
    message: the ports are compared with their levels at the last write to configuration
    remedy: Set the mask first, and then bit 7 of configuration.
    source: Transition Detection
  - {on: write global_current, if: {value: not 0}, starts: one_current}
  - {on: write configuration, if: {configuration.current: global}, ends: one_current}
  - {on: write current*, ends: one_current}
  - on: end
    during: one_current
    if: {configuration.current: individual}
    rule: register.no-effect
    severity: info
    message: only the global current was set, but each port's own current is in force
    remedy: Clear bit 6 of configuration.
    source: LED Current Control
  - on: read port* except port_config*
    if: {configuration.mode: shutdown, display_test: 0}
    rule: value.not-ready
    severity: info
    message: in shutdown every port is an input with no pull-up
    remedy: Set bit 0 of configuration first.
    source: Shutdown

not-checked:
  - {what: "With several masters, a read needs a repeated START after its pointer", reason: the capture does not show how many there are, source: Operation with Multiple Masters}
  - {what: The least rise and fall times, reason: they depend on the bus's capacitance, source: Timing Characteristics}
  - {what: P31 must be an output to serve as the interrupt line, reason: a driver may poll transition_mask in its place, source: Transition Detection}

inferences:
  - 0x40 to 0x43 put P4 in bit 0, as Table 5 does. The option low-windows=prose gives the other reading.
  - The pointer ignores its top bit and stops at 0x7F.
  - Out of shutdown, an output or LED port reads back its register bit. Any other port reads its pin.
  - P31 is the IRQ output only while transition detection is on.
