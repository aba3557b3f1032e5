version: 1
name: ds3231
title: Real-time clock with two alarms and a thermometer (DS3231, DS3231M)
category: Clocks
datasheet: Maxim DS3231M data sheet, revision 7
recording: sigrok-dumps i2c/rtc_dallas_ds3231
bus: i2c
addresses: 0x68

framing: {type: pointer, last: 0x12}

# Table 2. An alarm ignores each of its registers that has the bit 'any' set.
registers:
  - {name: seconds, address: 0x00, volatile: true, fields: [{name: seconds, bits: [6:0], encoding: bcd}]}
  - {name: minutes, address: 0x01, volatile: true, fields: [{name: minutes, bits: [6:0], encoding: bcd}]}
  - name: hours
    address: 0x02
    volatile: true
    fields:
      - {name: twelve_hour, bits: 6}
      - {name: hours, bits: [5:0], encoding: bcd, if: {twelve_hour: 0}}
      - {name: hours, bits: [4:0], encoding: bcd, if: {twelve_hour: 1}}
      - {name: half, bits: 5, enum: &halves {0: AM, 1: PM}, if: {twelve_hour: 1}}
  - {name: day, address: 0x03, volatile: true, fields: [{name: day, bits: [2:0], encoding: bcd}]}
  - {name: date, address: 0x04, volatile: true, fields: [{name: date, bits: [5:0], encoding: bcd}]}
  - name: month
    address: 0x05
    volatile: true
    fields:
      - {name: month, bits: [4:0], encoding: bcd}
      - {name: century, bits: 7}
  - {name: year, address: 0x06, volatile: true, fields: [{name: year, bits: [7:0], encoding: bcd, offset: 2000}]}
  - name: alarm1_seconds
    address: 0x07
    role: data
    fields:
      - {name: any, bits: 7}
      - {name: seconds, bits: [6:0], encoding: bcd, if: {any: 0}}
  - name: alarm<n>_minutes
    address: 0x08
    repeat: &alarms {from: 1, to: 2, stride: 3}
    role: data
    fields:
      - {name: any, bits: 7}
      - {name: minutes, bits: [6:0], encoding: bcd, if: {any: 0}}
  - name: alarm<n>_hours
    address: 0x09
    repeat: *alarms
    role: data
    fields:
      - {name: any, bits: 7}
      - {name: twelve_hour, bits: 6, if: {any: 0}}
      - {name: hours, bits: [5:0], encoding: bcd, if: {any: 0, twelve_hour: 0}}
      - {name: hours, bits: [4:0], encoding: bcd, if: {any: 0, twelve_hour: 1}}
      - {name: half, bits: 5, enum: *halves, if: {any: 0, twelve_hour: 1}}
  - name: alarm<n>_day
    address: 0x0A
    repeat: *alarms
    role: data
    fields:
      - {name: any, bits: 7}
      - {name: weekly, bits: 6, if: {any: 0}}
      - {name: date, bits: [5:0], encoding: bcd, if: {any: 0, weekly: 0}}
      - {name: day, bits: [3:0], encoding: bcd, if: {any: 0, weekly: 1}}
  - name: control
    address: 0x0E
    role: data
    fields:
      - {name: alarm1_interrupt, bits: 0}
      - {name: alarm2_interrupt, bits: 1}
      - {name: pin, bits: 2, enum: {0: square wave, 1: interrupt}}
      - {name: rate_select, bits: [4:3]}
      - {name: convert, bits: 5, kind: volatile}
      - {name: square_wave_on_battery, bits: 6}
      - {name: stop_on_battery, bits: 7}
  # The chip sets the flags, and writing 0 clears them.
  - name: status
    address: 0x0F
    role: data
    fields:
      - {name: alarm1_flag, bits: 0, kind: volatile}
      - {name: alarm2_flag, bits: 1, kind: volatile}
      - {name: busy, bits: 2, kind: volatile, access: read-only}
      - {name: output_32khz, bits: 3}
      - {name: oscillator_stopped, bits: 7, kind: volatile}
  - {name: aging_offset, address: 0x10, role: data, fields: [{name: steps, bits: [7:0], encoding: signed}]}
  - name: temperature_msb
    address: 0x11
    access: read-only
    volatile: true
    fields: [{name: degrees, bits: [7:0], encoding: signed, unit: °C}]
  - name: temperature_lsb
    address: 0x12
    access: read-only
    volatile: true
    fields: [{name: fraction, bits: [7:6], scale: 0.25, unit: °C}]
  # What the rules remember.
  - {name: stuck, role: internal, reset: 0, fields: [{name: alarm<i>, bits: 0, repeat: {from: 1, to: 2}}]}
  - {name: new_date, role: internal, reset: 0}
  - {name: time_access, role: internal, reset: 0, fields: [{name: began, bits: [1:0], enum: {0: "no", 1: now, 2: earlier}}]}

values:
  - {name: temperature, of: [temperature_msb, temperature_lsb.fraction], encoding: signed, scale: 0.25, unit: °C}

timing:
  - {parameter: fSCL, max: 400kHz, source: AC Electrical Characteristics}
  - {parameter: tLOW, min: 1.3us, source: AC Electrical Characteristics}
  - {parameter: tHIGH, min: 0.6us, source: AC Electrical Characteristics}
  - {parameter: tHD;STA, min: 0.6us, source: AC Electrical Characteristics}
  - {parameter: tSU;STA, min: 0.6us, source: AC Electrical Characteristics}
  - {parameter: tSU;STO, min: 0.6us, source: AC Electrical Characteristics}
  - {parameter: tBUF, min: 1.3us, source: AC Electrical Characteristics}
  - {parameter: tSU;DAT, min: 100ns, source: AC Electrical Characteristics}
  - {parameter: tHD;DAT, min: 0, max: 3450ns, source: Note 6 and I2C Standard mode}
  - {parameter: tR, max: 1000ns, source: Note 6 and I2C Standard mode}
  - {parameter: tF, max: 300ns, source: AC Electrical Characteristics}

ratings: {supply-min: 2.3V, supply-max: 5.5V, vih: 70%, vil: 30%}

rules:
  - allowed: {seconds.seconds: 0..59, minutes.minutes: 0..59, year.year: 2000..2099}
    remedy: Write each number as BCD, with its tens in the high four bits.
    source: Table 2
  - {allowed: {hours.hours: 0..23}, if: {hours.twelve_hour: 0}, source: Table 2}
  - {allowed: {hours.hours: 1..12}, if: {hours.twelve_hour: 1}, source: Table 2}

  # Common drivers write 0 here, which only matters to a weekly alarm.
  - {allowed: {day.day: 1..7}, severity: warning, source: Table 2}
  - on: write day
    if: {value: 0x08..0x31}
    rule: register.forbidden-value
    severity: warning
    message: the weekday has three bits, so this looks like a date in the wrong register
    source: Table 2

  # Some drivers begin with zeros everywhere, and the clock runs all the same.
  - {allowed: {date.date: 1..31}, if: {date.date: not 0}, source: Table 2}
  - {allowed: {date.date: 1..31}, if: {date.date: 0}, severity: warning, source: Table 2}
  - {allowed: {month.month: 1..12}, if: {month.month: not 0}, source: Table 2}
  - {allowed: {month.month: 1..12}, if: {month.month: 0}, severity: warning, source: Table 2}

  # Drivers write the date, the month and the year in that order.
  - {on: write date, sets: {new_date: 1}, starts: setting, for: 1s, then: {new_date: 0}}
  - on: write month
    if: {new_date: 1, month.month: [0x04, 0x06, 0x09, 0x11], date.date: 0x31}
    rule: register.forbidden-value
    message: the date is 31, but that month has 30 days
    remedy: Check that months count from 1, and that the year has two digits.
    source: Clock and Calendar
  - on: write month
    if: {new_date: 1, month.month: 2, date.date: 0x30..0x31}
    rule: register.forbidden-value
    message: the date is past the 29th, but the month is February
    remedy: Check that months count from 1, and that the year has two digits.
    source: Clock and Calendar
  - on: write year
    if: {new_date: 1, month.month: 2, date.date: 0x29}
    unless: {year: [0x00, 0x04, 0x08, 0x12, 0x16, 0x20, 0x24, 0x28, 0x32, 0x36, 0x40, 0x44, 0x48, 0x52, 0x56, 0x60, 0x64, 0x68, 0x72, 0x76, 0x80, 0x84, 0x88, 0x92, 0x96]}
    rule: register.forbidden-value
    message: the date is 29 February, but that is no leap year
    remedy: Check that months count from 1, and that the year has two digits.
    source: Clock and Calendar

  # The time can only move on between transfers.
  - {on: read seconds, sets: {time_access: now}, ends: split}
  - {on: read minutes, sets: {time_access: "no"}}
  - {on: stop, if: {time_access: now}, sets: {time_access: earlier}, starts: split, for: 100ms, then: {time_access: "no"}}
  - on: read minutes
    if: {time_access: earlier}
    rule: value.torn
    message: the seconds went in another transfer, so the minute may have changed in between
    remedy: Move all time registers in one transfer.
    source: Clock and Calendar

  # Drivers park an alarm on a value that never matches, and a date of 0 is their usual one.
  - {allowed: {alarm1_seconds.seconds: 0..59}, severity: warning, source: Table 2}
  - {allowed: {alarm<n>_minutes.minutes: 0..59}, repeat: &both {from: 1, to: 2}, severity: warning, source: Table 2}
  - {allowed: {alarm<n>_hours.hours: 0..23}, repeat: *both, if: {alarm<n>_hours.twelve_hour: 0}, severity: warning, source: Table 2}
  - {allowed: {alarm<n>_hours.hours: 1..12}, repeat: *both, if: {alarm<n>_hours.twelve_hour: 1}, severity: warning, source: Table 2}
  - {allowed: {alarm<n>_day.date: 0..31, alarm<n>_day.day: 1..7}, repeat: *both, severity: warning, source: Table 2}
  - on: end
    repeat: *both
    if: {control.alarm<n>_interrupt: 1, alarm<n>_day: 0}
    unless: {date.date: 0}
    rule: register.forbidden-value
    severity: warning
    message: alarm <n> is enabled for the date 0, which never comes
    remedy: Give it a date, or set bit 7 of alarm<n>_day for a daily alarm.
    source: Table 2

  # An alarm that ignores one register must ignore those above it. Drivers write the day last.
  - on: write alarm1_day
    if: max(alarm1_seconds.any - alarm1_minutes.any, max(alarm1_minutes.any - alarm1_hours.any, alarm1_hours.any - alarm1_day.any)) > 0
    rule: register.forbidden-value
    severity: warning
    message: the alarm's mask bits form a pattern that the chip does not define
    remedy: Set bit 7 in one of the alarm's registers only if it is set in all that follow.
    source: Table 3
  - on: write alarm2_day
    if: max(alarm2_minutes.any - alarm2_hours.any, alarm2_hours.any - alarm2_day.any) > 0
    rule: register.forbidden-value
    severity: warning
    message: the alarm's mask bits form a pattern that the chip does not define
    remedy: Set bit 7 in one of the alarm's registers only if it is set in all that follow.
    source: Table 3
  - on: end
    if: [{control.pin: square wave}, control.alarm1_interrupt + control.alarm2_interrupt > 0]
    rule: register.no-effect
    message: an alarm's interrupt is enabled, but the pin gives the square wave
    remedy: Set bit 2 of control.
    source: Control Register
  - {on: write status, repeat: *both, if: {status.alarm<n>_flag: 0}, sets: {stuck.alarm<n>: 0}, ends: grace<n>}
  # A driver gets 100 ms to clear a flag that it has seen.
  - {on: read status, repeat: *both, if: {status.alarm<n>_flag: 1}, starts: grace<n>, for: 100ms, then: {stuck.alarm<n>: 1}}
  - on: end
    repeat: *both
    if: {stuck.alarm<n>: 1, control.alarm<n>_interrupt: 1}
    rule: interrupt.not-cleared
    severity: warning
    message: the flag of alarm <n> was not cleared, so the pin stays low
    remedy: Write 0 to the flag. A 1 leaves it as it is.
    source: Status Register
  - on: end
    if: {control.stop_on_battery: 1}
    rule: clock.halted
    severity: warning
    message: the clock is set to stop when it runs on its battery
    remedy: Clear bit 7 of control.
    source: Control Register
  - on: read status
    if: {status.oscillator_stopped: 1}
    rule: clock.unreliable
    message: the oscillator has stopped at some time, so the time may be wrong
    remedy: Set the time, then write 0 to bit 7 of status.
    source: Status Register
  - {on: write control, if: {control.convert: 1}, starts: conversion, for: 10ms}
  - {on: read control, if: {control.convert: 0}, ends: conversion}
  - on: read temperature_*
    during: conversion
    rule: value.not-ready
    message: it still holds the temperature from before
    remedy: Poll control until bit 5 reads 0.
    source: Control Register
  - {allowed: {aging_offset.steps: -127..127}, severity: info, source: Aging Offset Register}

not-checked:
  - {what: The other time registers must be written within 1 s of the seconds, reason: a later write may be a setting of its own, source: Clock and Calendar}
  - {what: A conversion cannot be forced more than once a second, reason: that holds for the DS3231M alone, source: Control Register}
  - {what: The first temperature comes about 2 s after power-up, reason: a battery may have kept the chip running, source: Power-Supply Configurations}

inferences:
  - A battery keeps the registers while the board is off, so --from-reset gives them no value.
  - Years are shown as 2000 to 2099. Drivers differ on what the century bit means.
  - rate_select chooses the square wave of a DS3231. It has no effect on a DS3231M, which always gives 1 Hz.
  - The table is that of Fast mode, and note 6 allows Standard mode too. So the rise time and the longest hold time are Standard mode's.
