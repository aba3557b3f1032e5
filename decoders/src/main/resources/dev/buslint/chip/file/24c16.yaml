version: 1
name: 24c16
title: 2 KiB EEPROM
datasheet: Microchip AT24C16C data sheet, DS20006051A
recording: sigrok-dumps i2c/eeprom_24xx, of an AT24C16C
extends: 24c02

# The low bits of its address choose a block of 256 bytes.
addresses: 0x50
options: {page: [16, 4, 8, 32, 64]}
memory: {size: 2048}
