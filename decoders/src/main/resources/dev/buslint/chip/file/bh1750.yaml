version: 1
name: bh1750
title: Ambient light sensor
category: Sensors
datasheet: ROHM BH1750FVI data sheet
recording: sigrok-dumps i2c/rohm_bh1750
bus: i2c
addresses: {0x23: ADDR low, 0x5C: ADDR high}

framing: {type: opcode, default-reply: read_light}

registers:
  - {name: resolution, role: data, fields: [{name: mode, bits: [1:0], enum: &modes {0: high, 1: high2, 3: low}}]}
  - {name: measuring_time, role: data, reset: 69, fields: [{name: low, bits: [4:0]}, {name: high, bits: [7:5]}]}
  - {name: reading, bits: 16, volatile: true}

# A count is 1/1.2 lx at the default time of 69, and half of that in the second high resolution.
values:
  - name: light
    of: reading
    unit: lx
    decimals: 2
    divided-by: measuring_time
    scales:
      - {if: {resolution: [high, low]}, scale: 69/1.2}
      - {if: {resolution: high2}, scale: 69/2.4}

commands:
  - {name: power_down, opcode: 0x00}
  - {name: power_on, opcode: 0x01}
  - {name: reset_reading, opcode: 0x07}
  - {name: measure_continuously, opcode: 0x10, opcode-fields: &mode [{name: resolution, bits: [1:0], enum: *modes, forbidden: 2, stores: resolution}]}
  - {name: measure_once, opcode: 0x20, opcode-fields: *mode}
  - {name: set_time_high, opcode: 0x40, opcode-fields: [{name: bits, bits: [2:0], stores: measuring_time.high}]}
  - {name: set_time_low, opcode: 0x60, opcode-fields: [{name: bits, bits: [4:0], stores: measuring_time.low}]}
  - {name: read_light, reply: [{name: count, bits: [15:0], stores: reading}]}

timing:
  - {parameter: fSCL, max: 400kHz, source: Electrical Characteristics}
  - {parameter: tLOW, min: 1.3us, source: Electrical Characteristics}
  - {parameter: tHIGH, min: 0.6us, source: Electrical Characteristics}
  - {parameter: tHD;STA, min: 0.6us, source: Electrical Characteristics}
  - {parameter: tSU;STA, min: 0.6us, source: Electrical Characteristics}
  - {parameter: tSU;STO, min: 0.6us, source: Electrical Characteristics}
  - {parameter: tBUF, min: 1.3us, source: Electrical Characteristics}
  - {parameter: tSU;DAT, min: 100ns, source: Electrical Characteristics}
  - {parameter: tHD;DAT, min: 0, max: 3450ns, source: Electrical Characteristics and I2C Standard mode}

ratings: {supply-min: 1.65V, supply-max: 3.6V, vih: 70%, vil: 30%}

inferences:
  - A reading is scaled by the settings last sent. One that is read before that measurement has ended still belongs to the earlier settings.
  - The table is that of Fast mode, and the chip takes Standard mode too. So the longest hold time is Standard mode's.
  - The supply is that of the interface, DVI.
