version: 1
name: 24c08
title: 1 KiB EEPROM
datasheet: Microchip AT24C04C/AT24C08C data sheet, DS20006127A
extends: 24c02

# The low bits of its address choose a block of 256 bytes.
addresses: [0x50, 0x54]
options: {page: [16, 4, 8, 32, 64]}
memory: {size: 1024}
