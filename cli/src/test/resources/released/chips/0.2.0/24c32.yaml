version: 1
name: 24c32
title: 4 KiB EEPROM
category: Memory
datasheet: Microchip AT24C32D data sheet, DS20006047A
bus: i2c
addresses: 0x50..0x57
spike-filter: 50ns

# Makers differ in both.
options:
  page: [32, 8, 16, 64, 128]
  write-time: [5ms, 10ms, 20ms]

framing: {type: pointer, pointer-bits: 16}
memory: {size: 4096, page: $page, write-time: $write-time}

timing:
  - {parameter: fSCL, max: 1MHz, supply-from: 2.5V, source: Table 4-3}
  - {parameter: fSCL, max: 400kHz, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tLOW, min: 500ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tLOW, min: 1300ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tHIGH, min: 400ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tHIGH, min: 600ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tBUF, min: 500ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tBUF, min: 1300ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tHD;STA, min: 250ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tHD;STA, min: 600ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tSU;STA, min: 250ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tSU;STA, min: 600ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tSU;STO, min: 250ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tSU;STO, min: 600ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tF, max: 100ns, supply-from: 2.5V, source: Table 4-3}
  - {parameter: tF, max: 300ns, supply-below: 2.5V, source: Table 4-3}
  - {parameter: tSU;DAT, min: 100ns, source: Table 4-3}
  - {parameter: tR, max: 300ns, source: Table 4-3}

ratings: {supply-min: 1.7V, supply-max: 5.5V, vih: 70%, vil: 30%}

inferences:
  - The limits and the default page are Microchip's. Other makers' parts may be slower, or have other pages.
  - The write-protect pin is not seen, so a write that it blocks shows as a wrong read-back.
