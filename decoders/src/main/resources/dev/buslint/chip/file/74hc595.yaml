version: 1
name: 74hc595
title: 8-bit shift register with latched outputs
category: Ports
datasheet: Texas Instruments SN74HC595 data sheet, SCLS041J
recording: github.com/Leandruvisk/esp32_idf_74hc595
bus: spi
# Any traffic would fit.
suggested: false

# RCLK stands for chip select. The first bit that is sent ends up at QH.
framing: {type: shift-word, word-bits: 8, data: [7:0], clocks: always}

registers:
  - name: outputs
    address: 0x00
    role: data
    fields: [{name: QA, bits: 0}, {name: QB, bits: 1}, {name: QC, bits: 2}, {name: QD, bits: 3}, {name: QE, bits: 4}, {name: QF, bits: 5}, {name: QG, bits: 6}, {name: QH, bits: 7}]
  - {name: oe, pin: [OE]}
  - {name: clear, pin: [SRCLR, MR, SCLR]}
  - {name: shown, role: internal}

rules:
  - {on: write outputs, if: {clear: 0}, rule: register.no-effect, message: SRCLR is low and keeps the shift register at 0, remedy: Hold SRCLR high., source: Table 8-1}
  # Boards dim their outputs by pulsing OE, so a capture may end while it is high.
  - {on: [fall oe, rise oe], sets: {shown: 1}}
  - {on: end, if: {oe: 1}, unless: {shown: 1}, rule: register.no-effect, message: OE is high and the outputs float, remedy: Hold OE low., source: Table 8-1}

not-checked:
  - {what: The width and the setup times of SRCLR, reason: a pulse of it between frames is not followed, source: Section 6.6}
  - {what: With both clocks tied together the outputs lag by one clock, reason: such a board has no chip select to follow, source: Section 6.6}
  - {what: "An edge takes at most 400 ns to 1000 ns, by the supply", reason: edges are only measured on I2C, source: Section 6.3}

# Section 6.6, for the SN74HC595 over its whole range of temperature.
timing:
  - {parameter: fCLK, max: 29MHz, supply-from: 6V, source: Section 6.6}
  - {parameter: tCH, min: 17ns, supply-from: 6V, source: Section 6.6}
  - {parameter: tCL, min: 17ns, supply-from: 6V, source: Section 6.6}
  - {parameter: tCSW, min: 17ns, supply-from: 6V, source: Section 6.6}
  - {parameter: tDS, min: 21ns, supply-from: 6V, source: Section 6.6}
  - {parameter: tCSH, min: 16ns, supply-from: 6V, source: Section 6.6}
  - {parameter: fCLK, max: 25MHz, supply-from: 4.5V, supply-below: 6V, source: Section 6.6}
  - {parameter: tCH, min: 20ns, supply-from: 4.5V, supply-below: 6V, source: Section 6.6}
  - {parameter: tCL, min: 20ns, supply-from: 4.5V, supply-below: 6V, source: Section 6.6}
  - {parameter: tCSW, min: 20ns, supply-from: 4.5V, supply-below: 6V, source: Section 6.6}
  - {parameter: tDS, min: 25ns, supply-from: 4.5V, supply-below: 6V, source: Section 6.6}
  - {parameter: tCSH, min: 19ns, supply-from: 4.5V, supply-below: 6V, source: Section 6.6}
  - {parameter: fCLK, max: 5MHz, supply-below: 4.5V, source: Section 6.6}
  - {parameter: tCH, min: 100ns, supply-below: 4.5V, source: Section 6.6}
  - {parameter: tCL, min: 100ns, supply-below: 4.5V, source: Section 6.6}
  - {parameter: tCSW, min: 100ns, supply-below: 4.5V, source: Section 6.6}
  - {parameter: tDS, min: 125ns, supply-below: 4.5V, source: Section 6.6}
  - {parameter: tCSH, min: 94ns, supply-below: 4.5V, source: Section 6.6}
  - {parameter: tDH, min: 0, source: Section 6.6}

ratings: {supply-min: 2V, supply-max: 6V, vih: 70%, vil: 30%}

inferences:
  - The data sheet has limits for 2 V, 4.5 V and 6 V. Between them only those of the lower supply are promised.
  - The input levels are those of 4.5 V and 6 V.
