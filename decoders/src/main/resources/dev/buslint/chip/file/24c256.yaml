version: 1
name: 24c256
title: 32 KiB EEPROM
datasheet: Microchip AT24C256C data sheet, DS20006042A
recording: sigrok-dumps i2c/eeprom_24xx, of a CAT24C256
extends: 24c32
options: {page: [64, 16, 32, 128, 256]}
memory: {size: 32768}
