version: 1
name: max7221
title: 8-digit LED display driver, SPI
extends: max7219

framing: {clocks: selected}
omit: [tLDCK]

registers:
  - name: intensity
    address: 0x0A
    reset: 0x00
    fields:
      - {name: duty, bits: [3:0], offset: 1, max: 15, unit: /16}

timing:
  - {parameter: tCSS, min: 25ns, source: Timing Characteristics}
