version: 1
name: sgp30
title: Air quality sensor
category: Sensors
datasheet: Sensirion SGP30 data sheet, version 1.0
bus: i2c
addresses: 0x58

framing: {type: opcode, opcode-bits: 16}
checksum: {polynomial: 0x31, initial: 0xFF, every: 2, required: true}

registers:
  - {name: initialised, role: internal, reset: 0}
  - {name: overdue, role: internal, reset: 0}

# Tables 9, 10 and 12.
commands:
  - {name: iaq_init, opcode: 0x2003, sets: {initialised: 1}, starts: warming, for: 15s, busy: 2ms..10ms, source: Table 10}
  - name: measure_iaq
    opcode: 0x2008
    reply: [{name: co2eq, bits: [31:16], unit: ppm}, {name: tvoc, bits: [15:0], unit: ppb}]
    busy: 10ms..12ms
    source: Table 10
  - {name: get_iaq_baseline, opcode: 0x2015, reply: [{name: co2eq_baseline, bits: [31:16]}, {name: tvoc_baseline, bits: [15:0]}], busy: 1ms..10ms, source: Table 10}
  - {name: set_iaq_baseline, opcode: 0x201E, arguments: [{name: tvoc_baseline, bits: [31:16]}, {name: co2eq_baseline, bits: [15:0]}], busy: 1ms..10ms, source: Table 10}
  - {name: set_absolute_humidity, opcode: 0x2061, arguments: [{name: humidity, bits: [15:0], scale: 1/256, unit: g/m³, decimals: 2}], busy: 1ms..10ms, source: Table 10}
  - {name: measure_test, opcode: 0x2032, reply: [{name: result, bits: [15:0], enum: {0xD400: passed}}], sets: {initialised: 0}, busy: 200ms..220ms, source: Table 10}
  - name: get_feature_set
    opcode: 0x202F
    identity: true
    reply: [{name: product, bits: [15:12], kind: identity, value: 0}, {name: version, bits: [7:0]}]
    busy: 1ms..10ms
    source: Table 10
  - {name: measure_raw, opcode: 0x2050, reply: [{name: h2, bits: [31:16]}, {name: ethanol, bits: [15:0]}], busy: 20ms..25ms, source: Table 10}
  - {name: get_tvoc_inceptive_baseline, opcode: 0x20B3, reply: &inceptive [{name: inceptive_baseline, bits: [15:0]}], busy: 1ms..10ms, source: Table 10}
  - {name: set_tvoc_baseline, opcode: 0x2077, arguments: *inceptive, busy: 1ms..10ms, source: Table 10}
  - {name: get_serial_id, opcode: 0x3682, identity: true, reply: [{name: serial, bits: [47:0]}], busy: 0.5ms}

rules:
  - {on: [power-up, general-call-reset], resets: true, busy: 0.6ms}
  - {on: reply measure_iaq, if: {initialised: 0}, rule: value.not-ready, message: iaq_init has not been sent since the last reset or self-test, remedy: Send iaq_init first., source: Section 6.3}
  - {on: command set_iaq_baseline, if: {initialised: 0}, rule: register.no-effect, message: a baseline is restored after iaq_init, remedy: Send iaq_init first., source: Section 6.3}
  - {on: reply measure_iaq, during: warming, rule: value.not-ready, severity: info, message: until then the sensor gives a fixed 400 ppm and 0 ppb, source: Section 6.3}
  - {on: command measure_test, if: {initialised: 1}, rule: register.no-effect, message: the self-test is not for use after iaq_init, source: Table 10}
  - {on: reply measure_test, if: {result: not 0xD400}, rule: command.failed, severity: warning, message: the self-test failed, source: Section 6.3}
  - {on: command measure_iaq, starts: interval, for: 500ms}
  - {on: command measure_iaq, sets: {overdue: 0}, starts: deadline, for: 2s, then: {overdue: 1}}
  - {on: command measure_iaq, during: interval, rule: command.too-soon, severity: info, message: the baseline needs one measurement a second, source: Section 6.3}
  - {on: command measure_iaq, if: {overdue: 1, initialised: 1}, rule: value.skewed, message: the baseline needs one measurement a second, remedy: Measure once a second., source: Section 6.3}
  - {on: command iaq_init, ends: deadline, sets: {overdue: 0}}
  - {on: reply *, starts: emptied}
  - {on: [command *, general-call-reset], ends: emptied}
  - on: reply *
    during: emptied
    rule: value.not-ready
    message: a result can be read only once
    remedy: Send a command before each read.
    source: Section 6.2

not-checked:
  - {what: The baselines are set in the other order than they are read, reason: any two numbers are legal, source: Section 6.3}
  - {what: "set_tvoc_baseline is only for the very first start, with feature set 34 or later", reason: the capture does not show the sensor's history, source: Section 6.3}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Table 7}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 7}
  - {parameter: tLOW, min: 1.3us, source: Table 7}
  - {parameter: tHIGH, min: 0.6us, source: Table 7}
  - {parameter: tHD;STA, min: 0.6us, source: Table 7}
  - {parameter: tSU;STA, min: 0.6us, source: Table 7}
  - {parameter: tSU;STO, min: 0.6us, source: Table 7}
  - {parameter: tSU;DAT, min: 100ns, source: Table 7}
  - {parameter: tHD;DAT, min: 0, source: Table 7}
  - {parameter: tR, max: 300ns, source: Table 7}
  - {parameter: tF, max: 300ns, source: Table 7}

ratings: {supply-min: 1.62V, supply-max: 1.98V, vih: 70%, vil: 30%}

inferences:
  - The data sheet gives no tolerance for the second between measurements. Under half and over twice that is a remark.
