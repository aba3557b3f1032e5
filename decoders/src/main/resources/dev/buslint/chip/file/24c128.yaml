version: 1
name: 24c128
title: 16 KiB EEPROM
datasheet: Microchip AT24C128C data sheet, DS20006110A
recording: sigrok-dumps i2c/eeprom_24xx, of an AT24C128
extends: 24c32
options: {page: [64, 16, 32, 128, 256]}
memory: {size: 16384}
