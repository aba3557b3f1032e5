version: 1
name: mcp3008
title: 10-bit converter with 8 inputs
category: Sensors
datasheet: Microchip MCP3004/3008 data sheet, DS21295D
bus: spi
# Any traffic would fit.
suggested: false

options:
  vref: {unit: V, min: 0.25, max: 5.5}

# Section 5.0. After the start bit, four bits choose the input. One clock ends the sampling, and a 0 comes before the result.
framing: {type: readout, start-bit: true, address-bits: 4, dummy-bits: 1, register-bits: 11, modes: [0, 3]}

# Table 5-2. A pair is named after its positive input, whose neighbour is the negative one.
registers:
  - {name: pair<n>, address: 0x00, repeat: {to: 7}, access: read-only, volatile: true, fields: [{name: pair<n>, bits: [9:0]}, &null {name: null_bit, bits: 10}]}
  - {name: ch<n>, address: 0x08, repeat: {to: 7}, access: read-only, volatile: true, fields: [{name: ch<n>, bits: [9:0]}, *null]}
  - {name: too_slow, role: internal}

# Section 4.2.
values:
  - {name: pair<n>_voltage, repeat: {to: 7}, formula: pair<n>.pair<n> * vref / 1024, unit: V, decimals: 4}
  - {name: ch<n>_voltage, repeat: {to: 7}, formula: ch<n>.ch<n> * vref / 1024, unit: V, decimals: 4}

rules:
  - {on: read pair<n>, repeat: {to: 7}, if: {pair<n>.null_bit: 1}, rule: value.not-ready, message: the 0 before the result is missing, remedy: "Check the chip's supply, MISO and the SPI mode.", source: Section 5.0}
  - {on: read ch<n>, repeat: {to: 7}, if: {ch<n>.null_bit: 1}, rule: value.not-ready, message: the 0 before the result is missing, remedy: "Check the chip's supply, MISO and the SPI mode.", source: Section 5.0}
  - {on: transfer, sets: {too_slow: 0}, starts: holding, for: 1.2ms, then: {too_slow: 1}}
  - on: stop
    if: {too_slow: 1}
    rule: value.skewed
    severity: warning
    message: the conversion took over 1.2 ms, and its sample may have leaked away
    remedy: Clock at 10 kHz or more, and do not pause inside a frame.
    source: Section 6.2

not-checked:
  - {what: Chip select must rise once if it was low at power-up, reason: the supply is not recorded, source: Section 5.0}
  - {what: The source must charge the sample within 1.5 clocks, reason: the inputs are not on the bus, source: Section 4.1}

timing:
  - {parameter: fCLK, max: 3.6MHz, supply-from: 4.5V, source: Timing parameters}
  - {parameter: fCLK, max: 1.35MHz, supply-below: 4.5V, source: Timing parameters}
  - {parameter: tCH, min: 125ns, source: Timing parameters}
  - {parameter: tCL, min: 125ns, source: Timing parameters}
  - {parameter: tCSS, min: 100ns, source: Timing parameters}
  - {parameter: tCSW, min: 270ns, source: Timing parameters}
  - {parameter: tDS, min: 50ns, source: Timing parameters}
  - {parameter: tDH, min: 50ns, source: Timing parameters}
  - {parameter: tV, max: 125ns, supply-from: 4.5V, source: Timing parameters}
  - {parameter: tV, max: 200ns, supply-below: 4.5V, source: Timing parameters}

ratings: {supply-min: 2.7V, supply-max: 5.5V, vih: 70%, vil: 30%}

inferences:
  - The data sheet has limits for 5 V and for 2.7 V. Below 4.5 V only the second are promised.
  - Readings are counts, and with vref= volts too.
