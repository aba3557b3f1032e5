version: 1
name: 24c01
title: 128-byte EEPROM
datasheet: Microchip AT24C01C/AT24C02C data sheet, DS20006111A
extends: 24c02
memory: {size: 128}
