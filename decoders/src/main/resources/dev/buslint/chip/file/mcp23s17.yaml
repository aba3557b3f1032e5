version: 1
name: mcp23s17
title: 16-bit port expander on SPI
extends: mcp23017
bus: spi

# What its pins A2 to A0 are tied to. Up to eight chips can share one select.
options:
  address: [any, 0, 1, 2, 3, 4, 5, 6, 7]

# Figure 3-7.
framing:
  type: command
  command-bits: 16
  read-bit: 8
  address: [7:0]
  match:
    - {bits: [15:12], value: 0b0100}
    - {bits: [11:9], value: $address, if: {iocon.hardware_address: 1}}
  modes: [0, 3]
  last: 0x15
  changes:
    - {if: {iocon.byte_mode: 1, iocon.bank: 1}, increment: none}
    - {if: {iocon.byte_mode: 1}, write-page: 2, read-page: 2}
    - {if: {iocon.bank: 1}, last: 0x1A}

rules:
  - {on: transfer, if: {reset: 0}, rule: register.no-effect, message: its reset pin is low, remedy: Drive the pin high., source: Table 1-2}

not-checked:
  - {what: In mode 3 chip select must be pulsed once after power-up, reason: that pulse may come long before the capture, source: Figure 1-5}
  - {what: "With hardware addresses off, only address 0 answers", reason: "several chips may share the select, and each has its own iocon", source: Section 3.5.6}
  - {what: "The edges of the clock, and its 50 ns of rest around chip select", reason: they are not measured, source: Table 1-4}

timing:
  - {parameter: fCLK, max: 10MHz, supply-from: 2.7V, source: Table 1-4}
  - {parameter: fCLK, max: 5MHz, supply-below: 2.7V, source: Table 1-4}
  - {parameter: tCH, min: 45ns, supply-from: 2.7V, source: Table 1-4}
  - {parameter: tCH, min: 90ns, supply-below: 2.7V, source: Table 1-4}
  - {parameter: tCL, min: 45ns, supply-from: 2.7V, source: Table 1-4}
  - {parameter: tCL, min: 90ns, supply-below: 2.7V, source: Table 1-4}
  - {parameter: tCSS, min: 50ns, source: Table 1-4}
  - {parameter: tCSH, min: 50ns, supply-from: 2.7V, source: Table 1-4}
  - {parameter: tCSH, min: 100ns, supply-below: 2.7V, source: Table 1-4}
  - {parameter: tCSW, min: 50ns, supply-from: 2.7V, source: Table 1-4}
  - {parameter: tCSW, min: 100ns, supply-below: 2.7V, source: Table 1-4}
  - {parameter: tDS, min: 10ns, supply-from: 2.7V, source: Table 1-4}
  - {parameter: tDS, min: 20ns, supply-below: 2.7V, source: Table 1-4}
  - {parameter: tDH, min: 10ns, supply-from: 2.7V, source: Table 1-4}
  - {parameter: tDH, min: 20ns, supply-below: 2.7V, source: Table 1-4}
  - {parameter: tV, max: 45ns, supply-from: 2.7V, source: Table 1-4}
  - {parameter: tV, max: 90ns, supply-below: 2.7V, source: Table 1-4}
