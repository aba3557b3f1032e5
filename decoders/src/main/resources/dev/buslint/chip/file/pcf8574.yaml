version: 1
name: pcf8574
title: 8-bit quasi-bidirectional port expander (PCF8574, PCF8574A)
category: Ports
datasheet: NXP PCF8574/PCF8574A data sheet, revision 5
bus: i2c
addresses: [0x20..0x27, 0x38..0x3F]

framing: {type: direct, writes: output, reads: input}

# A 1 only pulls its pin up weakly, so a read gives the pins and not what was written. The chip has no addresses for these.
registers:
  - {name: output, address: 0x00, reset: 0xFF, fields: &pins [{name: P<i>, bits: 0, repeat: {to: 7}}]}
  - {name: input, address: 0x01, access: read-only, volatile: true, fields: *pins}

timing:
  - {parameter: fSCL, max: 100kHz, source: Table 10}
  - {parameter: tLOW, min: 4.7us, source: Table 10}
  - {parameter: tHIGH, min: 4us, source: Table 10}
  - {parameter: tHD;STA, min: 4us, source: Table 10}
  - {parameter: tSU;STA, min: 4.7us, source: Table 10}
  - {parameter: tSU;STO, min: 4us, source: Table 10}
  - {parameter: tBUF, min: 4.7us, source: Table 10}
  - {parameter: tSU;DAT, min: 250ns, source: Table 10}
  - {parameter: tHD;DAT, min: 0, source: Table 10}
  - {parameter: tR, max: 1000ns, source: Table 10}
  - {parameter: tF, max: 300ns, source: Table 10}

ratings: {supply-min: 2.5V, supply-max: 6V, vih: 70%, vil: 30%}

display:
  model: ports
  ports:
    - {name: P<n>, repeat: {to: 7}, value: output.P<n>, level: input.P<n>}

rules:
  - on: read input
    if: {output: 0}
    rule: value.invalid
    message: every pin is driven low, so none can serve as an input
    remedy: Write 1 to each pin that is an input.
    source: Section 8.3
  - on: read input
    repeat: {to: 7}
    if: {output.P<n>: 0, input.P<n>: 1}
    rule: value.invalid
    message: P<n> reads high though it is driven low, so something drives against it
    remedy: Write 1 to a pin that is an input.
    source: Section 8.1

not-checked:
  - {what: A pin must be written 1 before it is read as an input, reason: "unless all are low, the capture does not show which are inputs", source: Section 8.3}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Table 10}
  - {what: An input that changes during an access may raise no interrupt, reason: the ports are not on the bus, source: Section 8.5}
  - {what: Pins that are tied together must switch together, reason: the capture does not show how they are wired, source: Section 10.3}

inferences:
  - A read is never wrong, since a load can hold any pin at either level.
  - The limits are NXP's, for 100 kHz. Other makers' parts may be rated for more.
