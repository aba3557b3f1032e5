version: 1
name: ds1307
title: Real-time clock with 56 bytes of RAM
category: Clocks
datasheet: Maxim DS1307 data sheet, revision 3/15
recording: sigrok-dumps i2c/rtc_dallas_ds1307
bus: i2c
addresses: 0x68

framing: {type: pointer, last: 0x3F}

# Table 2.
registers:
  - name: seconds
    address: 0x00
    volatile: true
    fields:
      - {name: seconds, bits: [6:0], encoding: bcd}
      - {name: clock_halt, bits: 7}
  - {name: minutes, address: 0x01, volatile: true, fields: [{name: minutes, bits: [6:0], encoding: bcd}]}
  - name: hours
    address: 0x02
    volatile: true
    fields:
      - {name: twelve_hour, bits: 6}
      - {name: hours, bits: [5:0], encoding: bcd, if: {twelve_hour: 0}}
      - {name: hours, bits: [4:0], encoding: bcd, if: {twelve_hour: 1}}
      - {name: half, bits: 5, enum: {0: AM, 1: PM}, if: {twelve_hour: 1}}
  - {name: day, address: 0x03, volatile: true, fields: [{name: day, bits: [2:0], encoding: bcd}]}
  - {name: date, address: 0x04, volatile: true, fields: [{name: date, bits: [5:0], encoding: bcd}]}
  - {name: month, address: 0x05, volatile: true, fields: [{name: month, bits: [4:0], encoding: bcd}]}
  - {name: year, address: 0x06, volatile: true, fields: [{name: year, bits: [7:0], encoding: bcd, offset: 2000}]}
  - name: control
    address: 0x07
    role: data
    fields:
      - {name: rate, bits: [1:0], enum: {0: 1 Hz, 1: 4.096 kHz, 2: 8.192 kHz, 3: 32.768 kHz}}
      - {name: square_wave, bits: 4}
      - {name: out, bits: 7}
  - {name: ram<n>, address: 0x08, repeat: {to: 55}, role: data}
  # What the rules remember.
  - {name: halted, role: internal}
  - {name: new_date, role: internal, reset: 0}
  - {name: time_access, role: internal, reset: 0, fields: [{name: began, bits: [1:0], enum: {0: "no", 1: now, 2: earlier}}]}

timing:
  - {parameter: fSCL, max: 100kHz, source: AC Electrical Characteristics}
  - {parameter: tLOW, min: 4.7us, source: AC Electrical Characteristics}
  - {parameter: tHIGH, min: 4.0us, source: AC Electrical Characteristics}
  - {parameter: tHD;STA, min: 4.0us, source: AC Electrical Characteristics}
  - {parameter: tSU;STA, min: 4.7us, source: AC Electrical Characteristics}
  - {parameter: tSU;STO, min: 4.7us, source: AC Electrical Characteristics}
  - {parameter: tBUF, min: 4.7us, source: AC Electrical Characteristics}
  - {parameter: tSU;DAT, min: 250ns, source: AC Electrical Characteristics}
  - {parameter: tHD;DAT, min: 0, source: AC Electrical Characteristics}
  - {parameter: tR, max: 1000ns, source: AC Electrical Characteristics}
  - {parameter: tF, max: 300ns, source: AC Electrical Characteristics}

ratings: {supply-min: 4.5V, supply-max: 5.5V, vih: 2.2V, vil: 0.8V}

rules:
  - allowed: {seconds.seconds: 0..59, minutes.minutes: 0..59, year.year: 2000..2099}
    remedy: Write each number as BCD, with its tens in the high four bits.
    source: Table 2
  - {allowed: {hours.hours: 0..23}, if: {hours.twelve_hour: 0}, source: Table 2}
  - {allowed: {hours.hours: 1..12}, if: {hours.twelve_hour: 1}, source: Table 2}

  # Common drivers write 0 here, which only matters to those that read it.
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
  - {on: [read seconds, write seconds], if: {seconds.clock_halt: 1}, sets: {halted: 1}}
  - {on: [read seconds, write seconds], if: {seconds.clock_halt: 0}, sets: {halted: 0}}
  - on: end
    if: {halted: 1}
    rule: clock.halted
    severity: warning
    message: the clock is left halted
    remedy: Write seconds with bit 7 clear.
    source: Clock and Calendar

not-checked:
  - {what: The other time registers must be written within 1 s of the seconds, reason: a later write may be a setting of its own, source: Clock and Calendar}
  - {what: The hours must be entered again when the 12-hour bit changes, reason: "one byte holds both, and the capture does not show which hour was meant", source: Clock and Calendar}
  - {what: The chip refuses access while its supply is below 1.25 times the battery's, reason: neither is recorded, source: Pin Description}

inferences:
  - A battery keeps the registers while the board is off, so --from-reset gives them no value.
  - The chip counts years from 00 to 99. They are shown as 2000 to 2099.
