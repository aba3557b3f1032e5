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
  # What the rules remember.
  - {name: powered, role: internal, reset: 0}
  - {name: continuous, role: internal, reset: 0}
  - {name: result, role: internal, reset: 2, fields: [{name: age, bits: [1:0], enum: {0: new, 1: fetched, 2: old}}]}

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

rules:
  - {on: command power_down, sets: {powered: 0, continuous: 0}, ends: [measurement, scaled_measurement]}
  - {on: command power_on measure_*, sets: {powered: 1}, ends: [last_moment, scaled_last_moment]}
  - on: command reset_reading
    if: {powered: 0}
    rule: register.no-effect
    message: the chip ignores it while powered down
    remedy: Send power_on first. The chip powers down by itself after measure_once.
    source: Instruction Set Architecture
  - on: command * except read_light
    if: {length: not 0}
    rule: register.no-effect
    message: the chip takes one opcode in a message, so the bytes after it are lost
    remedy: Send each opcode in a message of its own.
    source: Write Format
  - on: command measure_*
    if: {measuring_time: [0..30, 255]}
    rule: register.forbidden-value
    message: the measuring time must lie between 31 and 254
    source: Adjust measurement result

  # The data sheet gives no least time, so a reading is early at 10 % under the typical one. Each wait has two timers:
  # one that holds for any measuring time, and one for the time that is known to be set.
  - on: command measure_once
    sets: {continuous: 0}
    starts: measurement
    for: &any {resolution: [48ms, 48ms, 6.4ms, 6.4ms]}
  - on: command measure_once
    if: {measuring_time: 31..254}
    starts: scaled_measurement
    for: &scaled
      resolution: [108 * measuring_time / 69 ms, 108 * measuring_time / 69 ms, 14.4 * measuring_time / 69 ms, 14.4 * measuring_time / 69 ms]
  - {on: command measure_once, starts: last_moment, for: 663ms, then: {powered: 0}}
  - {on: command measure_once, if: {measuring_time: 31..254}, starts: scaled_last_moment, for: 180 * measuring_time / 69 ms, then: {powered: 0}}
  - on: reply read_light
    during: [scaled_measurement, measurement]
    rule: value.not-ready
    message: the chip still holds the result before
    remedy: Wait 180 ms, or 24 ms at low resolution, and longer in proportion to a measuring time above 69.
    source: Measurement sequence example
  - {on: command measure_continuously, unless: {continuous: 1}, starts: first_measurement, for: *any}
  - {on: command measure_continuously, sets: {continuous: 1}, ends: [measurement, scaled_measurement]}
  - on: reply read_light
    during: first_measurement
    rule: value.not-ready
    severity: info
    message: the first measurement has not ended
    source: Measurement sequence example
  - {on: change resolution, was: {continuous: 1}, starts: switch_over, for: *any}
  - on: reply read_light
    if: {continuous: 1}
    during: switch_over
    rule: value.not-ready
    message: the result belongs to the earlier resolution
    remedy: Wait for a whole measurement after such a change.
    source: Measurement sequence example

  # Drivers may fetch one result more than once, so it only counts as old after the longest measurement.
  - {on: command measure_*, sets: {result: new}, ends: ageing}
  - {on: reply read_light, if: {continuous: 0, result: new}, sets: {result: fetched}, starts: ageing, for: 663ms, then: {result: old}}
  - on: reply read_light
    if: {continuous: 0, result: old}
    rule: value.not-ready
    message: the chip is not measuring, and has no new result
    remedy: Send measure_once before each reading, or measure_continuously once.
    source: Measurement Procedure

not-checked:
  - {what: DVI must be low for 1 µs after power-up, reason: "it is a supply, and not recorded", source: Timing chart for VCC and DVI}
  - {what: A STOP must follow each opcode, reason: a recording shows that a repeated START works too, source: Write Format}
  - {what: A reading between the typical and the longest measuring time may be old, reason: the capture does not show which, source: Electrical Characteristics}

inferences:
  - A reading is scaled by the settings last sent, also where it is marked as belonging to earlier ones.
  - The table is that of Fast mode, and the chip takes Standard mode too. So the longest hold time is Standard mode's.
  - The supply is that of the interface, DVI.
