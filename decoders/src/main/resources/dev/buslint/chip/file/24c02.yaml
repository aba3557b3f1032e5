version: 1
name: 24c02
title: 256-byte EEPROM
category: Memory
datasheet: Microchip AT24C01C/AT24C02C data sheet, DS20006111A
recording: sigrok-dumps i2c/eeprom_24xx, of a 24AA025UID, an M24C02 and an SLA24C02
bus: i2c
addresses: 0x50..0x57
spike-filter: 50ns

# Makers differ in both.
options:
  page: [8, 4, 16, 32]
  write-time: [5ms, 10ms, 20ms]

framing: {type: pointer}
memory: {size: 256, page: $page, write-time: $write-time}

registers:
  - {name: wp, pin: [WP, WC]}

rules:
  - {on: power-up, busy: 100us, source: Section 4.5.1}
  - on: write memory
    if: {wp: 1}
    rule: register.no-effect
    message: the write-protect pin is high at the STOP, so the chip acknowledges the bytes and stores none
    remedy: Drive WP low before the write, and keep it low until after the STOP.
    source: Section 7.5

not-checked:
  - {what: The supply must rise steadily and rest at 0 V between power cycles, reason: the supply is not recorded, source: Section 4.5.1}
  - {what: The times within which the chip's own bits are valid, reason: a driver cannot break them, source: Table 4-3}
  - {what: The number of write cycles that a cell endures, reason: a capture shows too few of them, source: Section 4.5.3}

timing:
  - {parameter: fSCL, max: 1MHz, supply-from: 2.5V, source: Table 4-3}
  - {parameter: fSCL, max: 400kHz, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tLOW, min: 500ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tLOW, min: 1200ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tHIGH, min: 400ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tHIGH, min: 600ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tBUF, min: 500ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tBUF, min: 1200ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tHD;STA, min: 250ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tHD;STA, min: 600ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tSU;STA, min: 250ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tSU;STA, min: 600ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tSU;STO, min: 250ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tSU;STO, min: 600ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tSU;DAT, min: 100ns, source: Table 4-3}
  - {parameter: tHD;DAT, min: 0, source: Table 4-3}
  - {parameter: tR, max: 1000ns, source: I2C Standard mode}
  - {parameter: tF, max: 300ns, source: Table 4-3 and I2C Standard mode}

ratings: {supply-min: 1.7V, supply-max: 5.5V, vih: 70%, vil: 30%}

inferences:
  - The limits and the default page are Microchip's. Other makers' parts may be slower, or have other pages.
  - Unless the write-protect pin is recorded, a write that it blocks shows as a wrong read-back.
  - The chip supports Standard mode, for which its table has no column, so the rise and fall times are that mode's. --spec holds the bus to a faster one.
