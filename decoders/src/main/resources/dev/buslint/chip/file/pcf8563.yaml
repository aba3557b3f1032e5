version: 1
name: pcf8563
title: Real-time clock with an alarm and a timer (PCF8563, RTC-8564)
category: Clocks
datasheet: NXP PCF8563 data sheet, revision 11
recording: sigrok-dumps i2c/rtc_epson_8564je, of the compatible Epson RTC-8564JE, and i2c/trekstor_ebr30_a
bus: i2c
addresses: 0x51
spike-filter: 50ns

framing: {type: pointer, pointer-mask: 0x0F}

# Table 4. The alarm ignores each of its registers that has the bit 'any' set.
registers:
  - name: control_status_1
    address: 0x00
    role: data
    fields:
      - {name: reset_override, bits: 3}
      - {name: stop, bits: 5}
      - {name: test_clock, bits: 7}
  # The chip sets the flags, and writing 0 clears them.
  - name: control_status_2
    address: 0x01
    role: data
    fields:
      - {name: timer_interrupt, bits: 0}
      - {name: alarm_interrupt, bits: 1}
      - {name: timer_flag, bits: 2, kind: volatile}
      - {name: alarm_flag, bits: 3, kind: volatile}
      - {name: timer_pulses, bits: 4}
  - name: seconds
    address: 0x02
    volatile: true
    fields:
      - {name: seconds, bits: [6:0], encoding: bcd}
      - {name: voltage_low, bits: 7}
  - {name: minutes, address: 0x03, volatile: true, fields: [{name: minutes, bits: [6:0], encoding: bcd}]}
  - {name: hours, address: 0x04, volatile: true, fields: [{name: hours, bits: [5:0], encoding: bcd}]}
  - {name: date, address: 0x05, volatile: true, fields: [{name: date, bits: [5:0], encoding: bcd}]}
  - {name: weekday, address: 0x06, volatile: true, fields: [{name: weekday, bits: [2:0], encoding: bcd}]}
  - name: month
    address: 0x07
    volatile: true
    fields:
      - {name: month, bits: [4:0], encoding: bcd}
      - {name: century, bits: 7}
  - {name: year, address: 0x08, volatile: true, fields: [{name: year, bits: [7:0], encoding: bcd, offset: 2000}]}
  - name: alarm_minutes
    address: 0x09
    role: data
    fields: [{name: any, bits: 7}, {name: minutes, bits: [6:0], encoding: bcd, if: {any: 0}}]
  - name: alarm_hours
    address: 0x0A
    role: data
    fields: [{name: any, bits: 7}, {name: hours, bits: [5:0], encoding: bcd, if: {any: 0}}]
  - name: alarm_date
    address: 0x0B
    role: data
    fields: [{name: any, bits: 7}, {name: date, bits: [5:0], encoding: bcd, if: {any: 0}}]
  - name: alarm_weekday
    address: 0x0C
    role: data
    fields: [{name: any, bits: 7}, {name: weekday, bits: [2:0], if: {any: 0}}]
  - name: clkout_control
    address: 0x0D
    role: data
    fields:
      - {name: rate, bits: [1:0], enum: {0: 32.768 kHz, 1: 1.024 kHz, 2: 32 Hz, 3: 1 Hz}}
      - {name: enabled, bits: 7}
  - name: timer_control
    address: 0x0E
    role: data
    fields:
      - {name: rate, bits: [1:0], enum: {0: 4.096 kHz, 1: 64 Hz, 2: 1 Hz, 3: 1/60 Hz}}
      - {name: enabled, bits: 7}
  - {name: timer, address: 0x0F, volatile: true, fields: [{name: count, bits: [7:0], unit: periods}]}
  # What the rules remember.
  - {name: unused_bits_read, role: internal}
  - {name: new_date, role: internal, reset: 0}
  - {name: time_access, role: internal, reset: 0, fields: [{name: began, bits: [1:0], enum: {0: "no", 1: now, 2: earlier}}]}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 30}
  - {parameter: tLOW, min: 1.3us, source: Table 30}
  - {parameter: tHIGH, min: 0.6us, source: Table 30}
  - {parameter: tHD;STA, min: 0.6us, source: Table 30}
  - {parameter: tSU;STA, min: 0.6us, source: Table 30}
  - {parameter: tSU;STO, min: 0.6us, source: Table 30}
  - {parameter: tBUF, min: 1.3us, source: Table 30}
  - {parameter: tSU;DAT, min: 100ns, source: Table 30}
  - {parameter: tHD;DAT, min: 0, source: Table 30}
  - {parameter: tR, max: 1000ns, source: Table 30}
  - {parameter: tF, max: 300ns, source: Table 30}
  - {parameter: tMSG, max: 1s, source: Table 30 note 5 and section 9.6}

ratings: {supply-min: 1.8V, supply-max: 5.5V, vih: 70%, vil: 30%}

rules:
  - allowed: {seconds.seconds: 0..59, minutes.minutes: 0..59, hours.hours: 0..23, year.year: 2000..2099}
    remedy: Write each number as BCD, with its tens in the high four bits.
    source: Table 4

  # Some drivers count weekdays from 1, or park an alarm on a value that never matches.
  - {allowed: {weekday.weekday: 0..6}, severity: warning, source: Table 4}
  - allowed: {alarm_minutes.minutes: 0..59, alarm_hours.hours: 0..23, alarm_date.date: 0..31, alarm_weekday.weekday: 0..6}
    severity: warning
    source: Table 4
  - on: end
    if: {control_status_2.alarm_interrupt: 1, alarm_date: 0}
    unless: {date.date: 0}
    rule: register.forbidden-value
    severity: warning
    message: the alarm is enabled for the date 0, which never comes
    remedy: Give it a date, or set bit 7 of alarm_date to ignore it.
    source: Section 8.6.3
  - on: end
    if: {control_status_2.alarm_interrupt: 1, alarm_minutes.any: 1, alarm_hours.any: 1, alarm_date.any: 1, alarm_weekday.any: 1}
    rule: register.no-effect
    message: the alarm's interrupt is enabled, but all four of its registers are ignored
    remedy: Clear bit 7 in those that must match.
    source: Section 8.6.5
  # Its unused bits may read as 1, and a driver may write them back.
  - {on: read weekday, if: {value: 0x08..0xFF}, sets: {unused_bits_read: 1}}
  - on: write weekday
    if: {value: 0x08..0x31}
    unless: {unused_bits_read: 1}
    rule: register.forbidden-value
    severity: warning
    message: the weekday has three bits, so this looks like a date in the wrong register
    source: Table 4

  # Some drivers begin with zeros everywhere, and the clock runs all the same.
  - {allowed: {date.date: 1..31}, if: {date.date: not 0}, source: Table 4}
  - {allowed: {date.date: 1..31}, if: {date.date: 0}, severity: warning, source: Table 4}
  - {allowed: {month.month: 1..12}, if: {month.month: not 0}, source: Table 4}
  - {allowed: {month.month: 1..12}, if: {month.month: 0}, severity: warning, source: Table 4}

  # Drivers write the date, the month and the year in that order.
  - {on: write date, sets: {new_date: 1}, starts: setting, for: 1s, then: {new_date: 0}}
  - on: write month
    if: {new_date: 1, month.month: [0x04, 0x06, 0x09, 0x11], date.date: 0x31}
    rule: register.forbidden-value
    message: the date is 31, but that month has 30 days
    remedy: Check that months count from 1, and that the year has two digits.
    source: Table 12
  - on: write month
    if: {new_date: 1, month.month: 2, date.date: 0x30..0x31}
    rule: register.forbidden-value
    message: the date is past the 29th, but the month is February
    remedy: Check that months count from 1, and that the year has two digits.
    source: Table 12
  - on: write year
    if: {new_date: 1, month.month: 2, date.date: 0x29}
    unless: {year: [0x00, 0x04, 0x08, 0x12, 0x16, 0x20, 0x24, 0x28, 0x32, 0x36, 0x40, 0x44, 0x48, 0x52, 0x56, 0x60, 0x64, 0x68, 0x72, 0x76, 0x80, 0x84, 0x88, 0x92, 0x96]}
    rule: register.forbidden-value
    message: the date is 29 February, but that is no leap year
    remedy: Check that months count from 1, and that the year has two digits.
    source: Table 12

  # The time can only move on between transfers. The recordings show working drivers that take this risk.
  - {on: [read seconds, write seconds], sets: {time_access: now}, ends: split}
  - {on: [read minutes, write minutes], sets: {time_access: "no"}}
  - {on: stop, if: {time_access: now}, sets: {time_access: earlier}, starts: split, for: 100ms, then: {time_access: "no"}}
  - on: [read minutes, write minutes]
    if: {time_access: earlier}
    rule: value.torn
    message: the seconds went in another transfer, so the minute may have changed in between
    remedy: Move all time registers in one transfer.
    source: Section 8.5
  - {on: read minutes, unless: {time_access: [now, earlier]}, starts: late_burst}
  - {on: stop, ends: late_burst}
  - on: read alarm_minutes
    during: late_burst
    rule: register.wrong-pointer
    severity: warning
    message: this burst began after the seconds and runs past the year, so each number may be taken for the one before
    remedy: Read the time from 0x02.
    source: Table 4
  - on: write control_status_1
    if: {control_status_1.test_clock: 1}
    rule: register.forbidden-value
    severity: warning
    message: in test mode the clock counts pulses on CLKOUT, and not its crystal
    remedy: Clear bit 7.
    source: Table 5
  - on: end
    if: {control_status_1.stop: 1}
    rule: clock.halted
    severity: warning
    message: the clock is left stopped
    remedy: Clear bit 5 of control_status_1.
    source: Section 8.10
  - on: read seconds
    if: {seconds.voltage_low: 1}
    rule: clock.unreliable
    message: the supply has been too low at some time, so the time may be wrong
    remedy: Set the time, with bit 7 of seconds clear.
    source: Section 8.4.1.1

not-checked:
  - {what: Unused bits of the control registers should be written as 0, reason: "they may read as 1, and drivers write them back", source: Table 4}
  - {what: The timer should be read twice, reason: a single reading is only sometimes wrong, source: Section 8.8.2}
  - {what: The bus does not work until the oscillator has started, reason: its start is not recorded, source: Section 8.11}

inferences:
  - A battery may keep the registers while the board is off, so --from-reset gives them no value.
  - Years are shown as 2000 to 2099. Drivers differ on what the century bit means.
  - The rise time is that of Standard mode, the looser. --spec holds the bus to one mode.
