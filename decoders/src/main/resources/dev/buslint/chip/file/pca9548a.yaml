version: 1
name: pca9548a
title: 8-channel I2C switch
category: Ports
datasheet: NXP PCA9548A data sheet, revision 5.1
bus: i2c
addresses: 0x70..0x77
spike-filter: 50ns

framing: {type: direct, writes: control, reads: control}

registers:
  - name: control
    address: 0x00
    reset: 0x00
    fields:
      - {name: channel<i>, bits: 0, repeat: {from: 0, to: 7}}
  - {name: reset, pin: [RESET, RST]}

channels:
  - {if: {control.channel<n>: 1}, repeat: {from: 0, to: 7}}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 9}
  - {parameter: tLOW, min: 1.3us, source: Table 9}
  - {parameter: tHIGH, min: 0.6us, source: Table 9}
  - {parameter: tHD;STA, min: 0.6us, source: Table 9}
  - {parameter: tSU;STA, min: 0.6us, source: Table 9}
  - {parameter: tSU;STO, min: 0.6us, source: Table 9}
  - {parameter: tBUF, min: 1.3us, source: Table 9}
  - {parameter: tSU;DAT, min: 100ns, source: Table 9}
  - {parameter: tHD;DAT, min: 0, source: Table 9}
  - {parameter: tR, max: 1000ns, source: Table 9}
  - {parameter: tF, max: 300ns, source: Table 9}

ratings: {supply-min: 2.3V, supply-max: 5.5V, vih: 70%, vil: 30%}

rules:
  - {on: fall reset, resets: true, starts: reset_pulse, for: 4ns}
  - on: rise reset
    during: reset_pulse
    rule: command.too-soon
    message: so short a pulse may not reset the chip
    remedy: Hold the pin low for longer.
    source: Table 9
  - on: refusal
    if: {reset: 0}
    rule: device.inactive
    severity: warning
    message: its reset pin is low
    remedy: Drive the pin high, or give it a pull-up.
    source: Table 9

not-checked:
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Table 9}
  - {what: The open channels together must stay under 400 pF, reason: "it shows only as a slow rise, in an analog capture", source: Section 6.2.1}

inferences:
  - Table 9 has a column for each speed mode, and each limit here is the looser of the two. --spec holds the bus to one mode.
