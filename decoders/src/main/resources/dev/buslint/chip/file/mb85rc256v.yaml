version: 1
name: mb85rc256v
title: 32 KiB FRAM
category: Memory
datasheet: MB85RC256V data sheet, DS501-00017-11v2-E
bus: i2c
# Any EEPROM's traffic would fit, its faults included.
suggested: false
addresses: 0x50..0x57
spike-filter: 50ns

# It has no pages and no write time: each byte is stored as it is acknowledged.
framing: {type: pointer, pointer-bits: 16}
memory: {size: 32768, write-time: 0}

registers:
  - {name: wp, pin: [WP]}

rules:
  - {on: write memory, if: {wp: 1}, rule: register.no-effect, message: the write-protect pin is high and the chip stores nothing, remedy: Hold WP low while writing., source: Page 6}
  - {on: transfer, starts: access}
  - {on: stop, ends: access}
  - on: [rise wp, fall wp]
    during: access
    rule: register.no-effect
    message: WP must keep its level from START to STOP
    source: Note on use

not-checked:
  - {what: The highest bit of an address must be 0, reason: such an address is taken to wrap, source: Page 7}
  - {what: The device ID, reason: its read at the reserved address 0x7C shows as plain traffic, source: Page 9}
  - {what: The lines stay high for 0.5 ms after power-up, reason: the supply is not recorded, source: Power on/off sequence}
  - {what: The address is undefined after power-up, reason: a read with no address is shown with its place unknown, source: Page 8}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: AC characteristics}

timing:
  - {parameter: fSCL, max: 1MHz, source: AC characteristics}
  - {parameter: tLOW, min: 600ns, source: AC characteristics}
  - {parameter: tHIGH, min: 400ns, source: AC characteristics}
  - {parameter: tHD;STA, min: 250ns, source: AC characteristics}
  - {parameter: tSU;STA, min: 250ns, source: AC characteristics}
  - {parameter: tSU;STO, min: 250ns, source: AC characteristics}
  - {parameter: tBUF, min: 500ns, source: AC characteristics}
  - {parameter: tSU;DAT, min: 100ns, source: AC characteristics}
  - {parameter: tHD;DAT, min: 0, source: AC characteristics}
  - {parameter: tR, max: 1000ns, source: AC characteristics}
  - {parameter: tF, max: 300ns, source: AC characteristics}

ratings: {supply-min: 2.7V, supply-max: 5.5V, vih: 80%, vil: 20%}

inferences:
  - Of the three columns of the table, each limit is the loosest. --spec holds the bus to one mode.
