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

inferences:
  - A battery keeps the registers while the board is off, so --from-reset gives them no value.
  - Years are shown as 2000 to 2099. Drivers differ on what the century bit means.
  - rate_select chooses the square wave of a DS3231. It has no effect on a DS3231M, which always gives 1 Hz.
  - The table is that of Fast mode, and note 6 allows Standard mode too. So the rise time and the longest hold time are Standard mode's.
