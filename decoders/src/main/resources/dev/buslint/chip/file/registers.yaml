version: 1
name: registers
title: Any chip with plain registers
category: Other
datasheet: no data sheet
bus: [i2c, spi]
# Any traffic would fit.
suggested: false

options:
  pointer-bits: [8, 16]
  register-bits: [8, 16, 24, 32]
  byte-order: [big-endian, little-endian]
  increment: [wrap, none]
  read-bit: [highest, none, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  read-level: [1, 0]
  increment-bit: [none, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  sample-edge: [either, rising, falling]

framing:
  - when: {bus: i2c}
    type: pointer
    pointer-bits: $pointer-bits
    register-bits: $register-bits
    byte-order: $byte-order
    increment: $increment
    partial-registers: true
  - when: {bus: spi}
    type: command
    command-bits: $pointer-bits
    read-bit: $read-bit
    read-level: $read-level
    increment-bit: $increment-bit
    sample-edge: $sample-edge
    register-bits: $register-bits
    byte-order: $byte-order
    increment: $increment
    partial-registers: true

registers: plain

inferences:
  - On SPI, pointer-bits is the length of the command. The address is its longest run of bits beside the read bit and the increment bit.
  - Each address holds what was last written or read. The chip may change any of them, so no read is wrong.
