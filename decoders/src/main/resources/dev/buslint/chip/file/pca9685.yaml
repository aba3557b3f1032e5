version: 1
name: pca9685
title: 16-channel PWM driver for LEDs and servos
category: Ports
datasheet: NXP PCA9685 data sheet, revision 4
bus: i2c
addresses: 0x40..0x7F
shared-addresses:
  - {address: allcalladr, if: {mode1.all_call: 1}}
  - {address: subadr1, if: {mode1.sub1: 1}}
  - {address: subadr2, if: {mode1.sub2: 1}}
  - {address: subadr3, if: {mode1.sub3: 1}}
spike-filter: 50ns

framing:
  type: pointer
  pointer-reset: 0x00
  last: [0x45, 0xFE]
  changes: [{if: {mode1.auto_increment: 0}, increment: none}]

unused-bits: zero

# Tables 4 to 10.
registers:
  - name: mode1
    address: 0x00
    reset: 0x11
    fields:
      - {name: all_call, bits: 0}
      - {name: sub3, bits: 1}
      - {name: sub2, bits: 2}
      - {name: sub1, bits: 3}
      - {name: sleep, bits: 4}
      - {name: auto_increment, bits: 5}
      - {name: external_clock, bits: 6, kind: volatile}
      - {name: restart, bits: 7, kind: volatile, clears: mode1.restart}
  - name: mode2
    address: 0x01
    role: data
    reset: 0x04
    fields:
      - {name: when_disabled, bits: [1:0], enum: {0: low, 1: high, 2: floating, 3: floating}}
      - {name: driver, bits: 2, enum: {0: open-drain, 1: totem-pole}}
      - {name: change_on, bits: 3, enum: {0: stop, 1: ack}}
      - {name: invert, bits: 4}
  - {name: subadr1, address: 0x02, role: data, reset: 0xE2, fields: &address [{name: address, bits: [7:1]}]}
  - {name: subadr2, address: 0x03, role: data, reset: 0xE4, fields: *address}
  - {name: subadr3, address: 0x04, role: data, reset: 0xE8, fields: *address}
  - {name: allcalladr, address: 0x05, role: data, reset: 0xE0, fields: *address}
  - {name: led<n>_on_l, address: 0x06, repeat: &channels {to: 15, stride: 4}, role: data, reset: 0x00, fields: &low [{name: low, bits: [7:0]}]}
  - {name: led<n>_on_h, address: 0x07, repeat: *channels, role: data, reset: 0x00, fields: [{name: high, bits: [3:0]}, {name: full_on, bits: 4}]}
  - {name: led<n>_off_l, address: 0x08, repeat: *channels, role: data, reset: 0x00, fields: *low}
  - {name: led<n>_off_h, address: 0x09, repeat: *channels, role: data, reset: 0x10, fields: [{name: high, bits: [3:0]}, {name: full_off, bits: 4}]}
  - {name: all_led_on_l, address: 0xFA, access: write-only, alias-of: led*_on_l}
  - {name: all_led_on_h, address: 0xFB, access: write-only, alias-of: led*_on_h}
  - {name: all_led_off_l, address: 0xFC, access: write-only, alias-of: led*_off_l}
  - {name: all_led_off_h, address: 0xFD, access: write-only, alias-of: led*_off_h}
  - name: pre_scale
    address: 0xFE
    reset: 0x1E
    requires: {mode1.sleep: 1}
    on-write: {if: {pre_scale: [0, 1, 2]}, sets: {pre_scale: 3}}
  - {name: test_mode, address: 0xFF, role: reserved}
  # What the rules remember.
  - {name: external, role: internal, reset: 0}
  - {name: in_burst, role: internal, reset: 0}
  - {name: paused, role: internal, reset: 0}

# The two counts are in steps of 1/4096 of the period.
values:
  - {name: on_at, of: [led<n>_on_h.high, led<n>_on_l], repeat: {to: 15}}
  - {name: off_at, of: [led<n>_off_h.high, led<n>_off_l], repeat: {to: 15}}
  - {name: period_at_25mhz, of: pre_scale, scale: 0.16384, offset: 0.16384, unit: ms, decimals: 3}

timing:
  - {parameter: fSCL, max: 1MHz, source: Table 15}
  - {parameter: tLOW, min: 0.5us, source: Table 15}
  - {parameter: tHIGH, min: 0.26us, source: Table 15}
  - {parameter: tHD;STA, min: 0.26us, source: Table 15}
  - {parameter: tSU;STA, min: 0.26us, source: Table 15}
  - {parameter: tSU;STO, min: 0.26us, source: Table 15}
  - {parameter: tBUF, min: 0.5us, source: Table 15}
  - {parameter: tSU;DAT, min: 50ns, source: Table 15}
  - {parameter: tHD;DAT, min: 0, source: Table 15}
  - {parameter: tR, max: 1000ns, source: Table 15}
  - {parameter: tF, max: 300ns, source: Table 15}

ratings: {supply-min: 2.3V, supply-max: 5.5V, vih: 70%, vil: 30%}

rules:
  - {on: general-call-reset, resets: true}
  - on: write pre_scale
    if: {pre_scale: 0..2}
    rule: register.forbidden-value
    severity: warning
    message: the chip takes 3 in its place, which gives 1526 Hz
    source: Section 7.3.5
  - {on: [read led*, write led* all_led*], sets: {in_burst: 1}}
  - {on: stop, sets: {in_burst: 0}}
  - on: [read led*, write led* all_led*]
    if: {mode1.auto_increment: 0, in_burst: 1}
    rule: register.wrong-pointer
    severity: warning
    message: auto_increment is off, so the whole burst goes to this one register
    remedy: Set bit 5 of mode1, or send one byte in each message.
    source: Table 5 note 1
  - {on: write mode1, was: {mode1.sleep: 1}, if: {mode1.sleep: 0}, unless: {external: 1}, starts: oscillator, for: 500us}
  - on: write mode1
    if: {mode1.restart: 1}
    during: oscillator
    rule: command.too-soon
    message: the oscillator must be running before a restart
    source: Section 7.3.1.1
  - on: write led* all_led*
    during: oscillator
    rule: command.too-soon
    message: the outputs' timing is not certain until the oscillator runs
    source: Table 5 note 2

  # Common drivers wake the chip and restart it in one write. That only matters if outputs wait for the restart.
  - {on: read mode1, if: {mode1.restart: 1}, sets: {paused: 1}}
  - {on: write mode1, if: {mode1.restart: 1, mode1.sleep: 0}, sets: {paused: 0}}
  - {on: write led* all_led*, sets: {paused: 0}}
  - on: write mode1
    was: {mode1.sleep: 1}
    if: {mode1.sleep: 0, mode1.restart: 1, paused: 1}
    unless: {external: 1}
    rule: command.too-soon
    message: sleep must have been clear for 500 µs before a restart
    remedy: Clear sleep, wait 500 µs, and then write restart.
    source: Section 7.3.1.1
  - on: write mode1
    was: {mode1.sleep: 1}
    if: {mode1.sleep: 0, mode1.restart: 1}
    unless: {paused: 1}
    rule: command.too-soon
    severity: info
    message: a restart counts only when sleep has been clear for 500 µs
    source: Section 7.3.1.1
  - on: end
    if: {mode1.sleep: 0, paused: 1}
    rule: register.no-effect
    message: the outputs stay off after sleep, since they were neither restarted nor written again
    remedy: Write 1 to mode1.restart 500 µs after sleep ends.
    source: Section 7.3.1.1
  - {on: write led*_off_l, if: {mode1.sleep: 1, value: not 0}, starts: unused_setting}
  - {on: write led*_off_h, if: {mode1.sleep: 1, value: 0x01..0x0F}, starts: unused_setting}
  - {on: write led*_on_h, if: {mode1.sleep: 1, value: 0x10..0x1F}, starts: unused_setting}
  - {on: write mode1, if: {mode1.sleep: 0}, ends: unused_setting}
  - on: end
    during: unused_setting
    rule: register.no-effect
    message: an output was set, but the chip is left asleep
    remedy: Clear mode1.sleep. It is set at power-up and by a reset.
    source: Table 5 note 4
  - {on: read mode1, if: {mode1.external_clock: 1}, sets: {external: 1}}
  - {on: write mode1, if: {mode1.external_clock: 1, mode1.sleep: 1}, sets: {external: 1}}
  - on: write mode1
    was: {mode1.sleep: 0}
    if: {mode1.external_clock: 1}
    unless: {external: 1}
    rule: register.no-effect
    message: the clock can only be switched while the chip is asleep
    remedy: Set sleep first, and then sleep and external_clock together.
    source: Table 5
  - on: write mode1
    if: {mode1.external_clock: 0, external: 1}
    rule: register.no-effect
    severity: info
    message: only a reset clears external_clock
    source: Table 5

  # Drivers turn an output off with two counts of 0.
  - on: write led<n>_off_h
    repeat: {to: 15}
    if: [{value: 0..0x0F}, "led<n>_on_h * 256 + led<n>_on_l = led<n>_off_h * 256 + led<n>_off_l", led<n>_off_h + led<n>_off_l > 0]
    rule: register.forbidden-value
    severity: warning
    message: the output turns on and off at the same count
    source: Section 7.3.4

not-checked:
  - {what: "With change_on set to ack, all four registers of an output must be written", reason: the outputs' waveforms are not modelled, source: Table 6 note 3}
  - {what: A chip must not have the all-call address 0x70 as its own, reason: drivers use that address on purpose, source: Section 7.1.2}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Table 15}

inferences:
  - Table 15 has a column for each speed mode, and each limit here is the loosest of the three. --spec holds the bus to one mode.
  - Until the capture shows mode1, a burst is taken to move on from register to register, and is marked as in doubt.
  - A write to an all-call or sub-call address is followed if the capture shows that the chip listens there. Otherwise it leaves every register in doubt.
  - The external-clock bit shows as last written or read, although only a reset clears it.
