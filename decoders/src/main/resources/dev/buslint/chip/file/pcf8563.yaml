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

inferences:
  - A battery may keep the registers while the board is off, so --from-reset gives them no value.
  - Years are shown as 2000 to 2099. Drivers differ on what the century bit means.
  - The unused bits of the control registers should be written as 0, but may read as 1. A driver that writes them back gets no finding.
  - The rise time is that of Standard mode, the looser. --spec holds the bus to one mode.
