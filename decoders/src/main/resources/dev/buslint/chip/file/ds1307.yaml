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

inferences:
  - A battery keeps the registers while the board is off, so --from-reset gives them no value.
  - The chip counts years from 00 to 99. They are shown as 2000 to 2099.
