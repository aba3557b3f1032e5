version: 1
name: 24c512
title: 64 KiB EEPROM
datasheet: Microchip AT24C512C data sheet, DS20006161D
extends: 24c32
options: {page: [128, 32, 64, 256]}
memory: {size: 65536}
