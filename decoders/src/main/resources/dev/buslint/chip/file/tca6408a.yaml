version: 1
name: tca6408a
title: 8-bit port expander
category: Ports
datasheet: Texas Instruments TCA6408A data sheet, SCPS192E
recording: sigrok-dumps i2c/ti_tca6408a
bus: i2c
addresses: {0x20: ADDR low, 0x21: ADDR high}
spike-filter: 50ns

framing: {type: pointer, increment: none}

registers:
  - {name: input, address: 0x00, access: read-only, volatile: true, fields: &pins [{name: P<i>, bits: 0, repeat: {to: 7}}]}
  - {name: output, address: 0x01, role: data, reset: 0xFF, fields: *pins}
  - {name: polarity_inversion, address: 0x02, role: data, reset: 0x00, fields: *pins}
  - name: configuration
    address: 0x03
    reset: 0xFF
    fields: [{name: P<i>, bits: 0, repeat: {to: 7}, enum: {0: output, 1: input}}]
  - {name: reset, pin: [RESET, RST]}

timing:
  - {parameter: fSCL, max: 400kHz, source: Section 6.6}
  - {parameter: tLOW, min: 1.3us, source: Section 6.6}
  - {parameter: tHIGH, min: 0.6us, source: Section 6.6}
  - {parameter: tHD;STA, min: 0.6us, source: Section 6.6}
  - {parameter: tSU;STA, min: 0.6us, source: Section 6.6}
  - {parameter: tSU;STO, min: 0.6us, source: Section 6.6}
  - {parameter: tBUF, min: 1.3us, source: Section 6.6}
  - {parameter: tSU;DAT, min: 100ns, source: Section 6.6}
  - {parameter: tHD;DAT, min: 0, source: Section 6.6}
  - {parameter: tR, max: 1000ns, source: Section 6.6}
  - {parameter: tF, max: 300ns, source: Section 6.6}

ratings: {supply-min: 1.65V, supply-max: 5.5V, vih: 70%, vil: 30%}

display:
  model: ports
  ports:
    - name: P<n>
      repeat: {to: 7}
      value: output.P<n>
      mode: configuration.P<n>
      level: input.P<n>
      invert: polarity_inversion.P<n>

rules:
  - {on: fall reset, resets: true, starts: reset_pulse, for: 4ns}
  - on: rise reset
    during: reset_pulse
    rule: command.too-soon
    message: so short a pulse may not reset the chip
    remedy: Hold the pin low for longer.
    source: Section 6.7
  - on: refusal
    if: {reset: 0}
    rule: device.inactive
    severity: warning
    message: its reset pin is low
    remedy: Drive the pin high, or give it a pull-up.
    source: Section 6.7
  - {on: write output, if: {output: not 0xFF}, starts: driven}
  - on: end
    if: {configuration: 0xFF}
    during: driven
    rule: register.no-effect
    severity: info
    message: a level was written, but every pin is left an input
    remedy: Clear the pin's bit in configuration.
    source: Section 8.6

not-checked:
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Section 6.6}
  - {what: VCCP should rise before VCCI, reason: the supplies are not recorded, source: Section 10}
  - {what: A reset takes up to 600 ns, reason: no message can be sent that fast, source: Section 6.7}
  - {what: An output that becomes an input may raise a false interrupt, reason: that depends on the pin's level, source: Section 8.3.3}

inferences:
  - Section 6.6 has a column for each speed mode, and each limit here is the looser of the two. --spec holds the bus to one mode.
  - The supply is that of the interface, VCCI.
  - The pointer stays where it was put, also within a message.
