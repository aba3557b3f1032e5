version: 1
name: ina219
title: Current and power monitor
category: Sensors
datasheet: Texas Instruments INA219 data sheet, SBOS448G
bus: i2c
addresses: 0x40..0x4F

options:
  shunt: {unit: Ω, min: 0.000001}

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
  # Reads of bus_voltage that came too early since the last trigger: none, one, or more, which is polling.
  - {name: early_reads, role: internal, reset: 0}

# Section 8.5.1.
values:
  - {name: shunt_current, formula: shunt_voltage / shunt, unit: mA, decimals: 3}
  - {name: current, of: current, encoding: signed, formula: raw * 40.96 / (calibration.calibration * shunt), unit: mA, decimals: 3}
  - {name: power, of: power, formula: raw * 20 * 40.96 / (calibration.calibration * shunt), unit: mW, decimals: 3}

rules:
  - {on: general-call-reset, resets: true}
  - on: read current power
    if: {calibration.calibration: 0}
    rule: value.not-ready
    message: it stays 0 while the calibration register is 0
    remedy: Write the calibration register first, and again after each reset.
    source: Section 8.5
  - {on: read shunt_voltage bus_voltage current power, if: {configuration.mode: [0, 4]}, rule: value.not-ready, message: the converter is turned off, source: Section 8.3.1}
  - {on: read shunt_voltage current power, if: {configuration.mode: [2, 6]}, rule: value.not-ready, message: this mode does not measure the shunt, source: Table 6}
  - {on: read power, if: {configuration.mode: [1, 5]}, rule: value.not-ready, message: this mode does not measure the bus, source: Table 6}
  - {on: write configuration, ends: [shunt_conversion, bus_conversion], sets: {early_reads: 0}}
  - on: write configuration
    if: {configuration.mode: [1, 3], configuration.reset: 0}
    starts: shunt_conversion
    for: {configuration.shunt_adc: &times [84us, 148us, 276us, 532us, 84us, 148us, 276us, 532us, 532us, 1.06ms, 2.13ms, 4.26ms, 8.51ms, 17.02ms, 34.05ms, 68.1ms]}
  - {on: write configuration, if: {configuration.mode: [2, 3], configuration.reset: 0}, starts: bus_conversion, for: {configuration.bus_adc: *times}}
  - {on: read bus_voltage, if: {bus_voltage.ready: 1}, ends: [shunt_conversion, bus_conversion]}
  - {on: read shunt_voltage current, during: shunt_conversion, rule: value.not-ready, message: it still holds the last result, remedy: Poll bus_voltage.ready first., source: Table 5}
  - {on: read power, during: [shunt_conversion, bus_conversion], rule: value.not-ready, message: it still holds the last result, remedy: Poll bus_voltage.ready first., source: Table 5}
  - {on: read bus_voltage, if: {bus_voltage.ready: 0, early_reads: 0}, during: bus_conversion, sets: {early_reads: 1}}
  - {on: read bus_voltage, if: {early_reads: 1}, sets: {early_reads: 2}}
  - on: [write configuration, end]
    if: {early_reads: 1}
    rule: value.not-ready
    message: bus_voltage was read just once after the last trigger, before its conversion had ended
    remedy: Poll bus_voltage.ready first.
    source: Table 5
  - on: read bus_voltage
    if: {bus_voltage.overflow: 1}
    rule: value.invalid
    severity: warning
    message: current and power are out of range
    remedy: Lower the calibration, or widen configuration.shunt_range.
    source: Section 8.6.3.2

not-checked:
  - {what: Above 1 MHz a register may be read 4 µs after it was written at the soonest, reason: the address of that read takes about as long, source: Section 8.6.1}
  - {what: Leaving power-down takes 40 µs, reason: the pointer and the address of a read take longer, source: Section 8.3.1}
  - {what: The first results after a change of a continuous mode are old, reason: drivers that read continuously lose nothing by it, source: Section 8.3.1}

timing:
  - {parameter: fSCL, max: 400kHz, source: Section 7.6}
  - {parameter: tLOW, min: 1300ns, source: Section 7.6}
  - {parameter: tLOW, max: 28ms, source: "Section 7.5: the bus timeout"}
  - {parameter: tLOW(SDA), max: 28ms, source: "Section 7.5: the bus timeout"}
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
  - Current and power are raw without shunt=, which the bus does not show, and until the capture has shown the calibration register.
  - A conversion is taken to need its typical time.
  - The rise time is that for clocks up to 100 kHz, the looser. In High-speed mode the fall time is that of SDA, and the rise time, which is given for SCL alone, is not checked.
