version: 1
name: 24c64
title: 8 KiB EEPROM
datasheet: Microchip AT24C64D data sheet, DS20005937B
recording: sigrok-dumps i2c/eeprom_24xx, of a 24LC64
extends: 24c32
memory: {size: 8192}
