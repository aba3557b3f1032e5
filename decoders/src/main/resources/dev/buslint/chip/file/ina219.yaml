version: 1
name: ina219
title: Current and power monitor
category: Sensors
datasheet: Texas Instruments INA219 data sheet, SBOS448G
bus: i2c
addresses: 0x40..0x4F

framing: {type: pointer, register-bits: 16, increment: none, single-register: true, partial-registers: true}

# Table 2 and section 8.6.
registers:
  - name: configuration
    address: 0x00
    reset: 0x399F
    on-write: {if: {configuration.reset: 1}, resets: true}
    fields:
      - {name: reset, bits: 15, kind: self-clearing}
      - {name: bus_range, bits: 13, enum: {0: 16 V, 1: 32 V}}
      - {name: shunt_range, bits: [12:11], enum: {0: ±40 mV, 1: ±80 mV, 2: ±160 mV, 3: ±320 mV}}
      - name: bus_adc
        bits: [10:7]
        enum: &adc {0: 9 bits, 1: 10 bits, 2: 11 bits, 3: 12 bits, 4: 9 bits, 5: 10 bits, 6: 11 bits, 7: 12 bits, 8: 12 bits,
                    9: 2 samples, 10: 4 samples, 11: 8 samples, 12: 16 samples, 13: 32 samples, 14: 64 samples, 15: 128 samples}
      - {name: shunt_adc, bits: [6:3], enum: *adc}
      - name: mode
        bits: [2:0]
        enum: {0: power-down, 1: shunt once, 2: bus once, 3: both once, 4: ADC off, 5: shunt continuously, 6: bus continuously, 7: both continuously}
  - name: shunt_voltage
    address: 0x01
    access: read-only
    volatile: true
    fields: [{name: shunt_voltage, bits: [15:0], encoding: signed, scale: 0.01, unit: mV}]
  - name: bus_voltage
    address: 0x02
    access: read-only
    volatile: true
    fields:
      - {name: bus_voltage, bits: [15:3], scale: 0.004, unit: V}
      - {name: ready, bits: 1}
      - {name: overflow, bits: 0}
  - {name: power, address: 0x03, access: read-only, volatile: true, fields: [{name: power_raw, bits: [15:0], unit: counts}]}
  - {name: current, address: 0x04, access: read-only, volatile: true, fields: [{name: current_raw, bits: [15:0], encoding: signed, unit: counts}]}
  - name: calibration
    address: 0x05
    reset: 0
    fields:
      - {name: calibration, bits: [15:1], scale: 2}
      - {name: void_bit, bits: 0, kind: volatile, access: read-only}

timing:
  - {parameter: fSCL, max: 400kHz, source: Section 7.6}
  - {parameter: tLOW, min: 1300ns, source: Section 7.6}
  - {parameter: tHIGH, min: 600ns, source: Section 7.6}
  - {parameter: tHD;STA, min: 600ns, source: Section 7.6}
  - {parameter: tSU;STA, min: 600ns, source: Section 7.6}
  - {parameter: tSU;STO, min: 600ns, source: Section 7.6}
  - {parameter: tBUF, min: 1300ns, source: Section 7.6}
  - {parameter: tSU;DAT, min: 100ns, source: Section 7.6}
  - {parameter: tHD;DAT, min: 0, max: 900ns, source: Section 7.6}
  - {parameter: tR, max: 1000ns, source: Section 7.6}
  - {parameter: tF, max: 300ns, source: Section 7.6}
  - {parameter: fSCL, max: 2.56MHz, speed: high, source: Section 7.6}
  - {parameter: tLOW, min: 250ns, speed: high, source: Section 7.6}
  - {parameter: tHIGH, min: 60ns, speed: high, source: Section 7.6}
  - {parameter: tHD;STA, min: 160ns, speed: high, source: Section 7.6}
  - {parameter: tSU;STA, min: 160ns, speed: high, source: Section 7.6}
  - {parameter: tSU;STO, min: 160ns, speed: high, source: Section 7.6}
  - {parameter: tSU;DAT, min: 10ns, speed: high, source: Section 7.6}
  - {parameter: tHD;DAT, min: 0, max: 90ns, speed: high, source: Section 7.6}
  - {parameter: tF, max: 150ns, speed: high, source: Section 7.6}

ratings: {supply-min: 3V, supply-max: 5.5V, vih: 70%, vil: 30%}

inferences:
  - Current and power are raw, since the bus does not show the shunt. A count of current is 0.04096 / (calibration × shunt ohms) amperes, and one of power 20 times that in watts.
  - The rise time is that for clocks up to 100 kHz, the looser. In High-speed mode the fall time is that of SDA, and the rise time, which is given for SCL alone, is not checked.
