version: 1
name: mpu6500
title: 3-axis gyroscope and accelerometer, on I2C or SPI
datasheet: InvenSense MPU-6500 product specification, revision 1.3, and register map, revision 2.1
extends: mpu6050
bus: [i2c, spi]
omit: [rules, not-checked, inferences, xg_offs_tc, yg_offs_tc, zg_offs_tc, self_test_a, ff_thr, ff_dur, mot_thr, mot_detect_ctrl]

# On SPI, reads and writes are commands because their clocks have different limits.
framing:
  - {when: {bus: i2c}, type: pointer}
  - {when: {bus: spi}, type: opcode, last: 0x7F, modes: [0, 3]}

commands:
  - {name: write, when: {bus: spi}, opcode: 0x00, opcode-fields: &address [{name: address, bits: [6:0]}], writes: registers}
  - {name: read, when: {bus: spi}, opcode: 0x80, opcode-fields: *address, reads: registers}

# Section 3 of the register map, where it differs from the MPU-6050's.
registers:
  - {name: self_test_x_gyro, address: 0x00, volatile: true}
  - {name: self_test_y_gyro, address: 0x01, volatile: true}
  - {name: self_test_z_gyro, address: 0x02, volatile: true}
  - name: config
    address: 0x1A
    role: data
    reset: 0
    fields:
      - {name: fifo_stops, bits: 6}
      - {name: fsync, bits: [5:3], enum: {0: "off", 1: temp, 2: gyro x, 3: gyro y, 4: gyro z, 5: accel x, 6: accel y, 7: accel z}}
      - {name: low_pass, bits: [2:0], enum: {0: 250 Hz, 1: 184 Hz, 2: 92 Hz, 3: 41 Hz, 4: 20 Hz, 5: 10 Hz, 6: 5 Hz, 7: 3600 Hz}}
  - name: gyro_config
    address: 0x1B
    reset: 0
    fields:
      - {name: self_test_x, bits: 7}
      - {name: self_test_y, bits: 6}
      - {name: self_test_z, bits: 5}
      - {name: range, bits: [4:3], enum: {0: ±250 °/s, 1: ±500 °/s, 2: ±1000 °/s, 3: ±2000 °/s}}
      - {name: bypass, bits: [1:0], enum: {0: "off", 1: 8800 Hz, 2: 3600 Hz, 3: 8800 Hz}}
  - name: accel_config2
    address: 0x1D
    role: data
    reset: 0
    fields:
      - {name: bypass, bits: 3}
      - {name: low_pass, bits: [2:0], enum: {0: 460 Hz, 1: 184 Hz, 2: 92 Hz, 3: 41 Hz, 4: 20 Hz, 5: 10 Hz, 6: 5 Hz, 7: 460 Hz}}
  - name: lp_accel_odr
    address: 0x1E
    role: data
    reset: 0
    fields:
      - name: wake_rate
        bits: [3:0]
        enum: {0: 0.24 Hz, 1: 0.49 Hz, 2: 0.98 Hz, 3: 1.95 Hz, 4: 3.91 Hz, 5: 7.81 Hz, 6: 15.63 Hz, 7: 31.25 Hz, 8: 62.5 Hz, 9: 125 Hz, 10: 250 Hz, 11: 500 Hz}
        forbidden: 12..15
  - {name: wom_thr, address: 0x1F, role: data, reset: 0, fields: [{name: threshold, bits: [7:0], scale: 4, unit: mg}]}
  - name: int_enable
    address: 0x38
    role: data
    reset: 0
    fields: &interrupts
      - {name: motion, bits: 6}
      - {name: fifo_overflow, bits: 4}
      - {name: fsync, bits: 3}
      - {name: dmp, bits: 1, kind: volatile}
      - {name: data_ready, bits: 0}
  - {name: int_status, address: 0x3A, access: read-only, volatile: true, fields: *interrupts}
  - {name: accel_intel_ctrl, address: 0x69, role: data, reset: 0, fields: [{name: wake_on_motion, bits: 7}, {name: compare_samples, bits: 6}]}
  - name: user_ctrl
    address: 0x6A
    role: data
    reset: 0
    fields:
      - {name: dmp, bits: 7, kind: volatile}
      - {name: fifo, bits: 6}
      - {name: i2c_master, bits: 5}
      - {name: i2c_disable, bits: 4, kind: volatile}
      - {name: dmp_reset, bits: 3, kind: self-clearing}
      - {name: fifo_reset, bits: 2, kind: self-clearing}
      - {name: i2c_master_reset, bits: 1, kind: self-clearing}
      - {name: signal_path_reset, bits: 0, kind: self-clearing}
  - name: pwr_mgmt_1
    address: 0x6B
    role: control
    volatile: true
    fields:
      - {name: device_reset, bits: 7, kind: self-clearing}
      - {name: sleep, bits: 6}
      - {name: cycle, bits: 5}
      - {name: gyro_standby, bits: 4}
      - {name: no_temperature, bits: 3}
      - {name: clock, bits: [2:0], enum: {0: internal, 1: best, 2: best, 3: best, 4: best, 5: best, 6: internal, 7: stopped}}
  - {name: who_am_i, address: 0x75, access: read-only, fields: [{name: id, bits: [7:0], kind: identity, value: 0x70}]}
  - {name: xa_offset_h, address: 0x77, volatile: true}
  - {name: xa_offset_l, address: 0x78, volatile: true}
  - {name: ya_offset_h, address: 0x7A, volatile: true}
  - {name: ya_offset_l, address: 0x7B, volatile: true}
  - {name: za_offset_h, address: 0x7D, volatile: true}
  - {name: za_offset_l, address: 0x7E, volatile: true}
  - {name: asleep, role: internal, reset: 0}

# Section 4.23 of the register map, and Table 4.
values:
  - {name: temperature, of: [temp_out_h, temp_out_l], encoding: signed, scale: 1/333.87, offset: 21, unit: °C, decimals: 2}

rules:
  - {on: power-up, starts: start_up, for: 11ms, busy: 100ms}
  - {on: write *, during: start_up, rule: command.too-soon, severity: info, message: the chip may still be starting, source: Table 4}
  - {on: write pwr_mgmt_1, when: {bus: i2c}, if: {pwr_mgmt_1.device_reset: 1}, resets: true, starts: reset, for: 10ms, busy: 100ms}
  - {on: write pwr_mgmt_1, when: {bus: spi}, if: {pwr_mgmt_1.device_reset: 1}, resets: true, starts: reset, for: 100ms}
  - {on: read pwr_mgmt_1, if: {pwr_mgmt_1.device_reset: 0}, ends: reset}
  - {on: write *, during: reset, rule: command.too-soon, message: the reset may undo it, remedy: Wait 100 ms after a reset., source: Register map section 4.34}
  - {on: write signal_path_reset, when: {bus: spi}, starts: signal_reset, for: 100ms}
  - {on: read *out_h, when: {bus: spi}, during: signal_reset, rule: value.not-ready, severity: info, message: the signal path may still be resetting, source: Register map section 4.34}

  - {on: [read pwr_mgmt_1, write pwr_mgmt_1], if: {pwr_mgmt_1.device_reset: 0, pwr_mgmt_1.sleep: 0}, sets: {asleep: 0}}
  - {on: [read pwr_mgmt_1, write pwr_mgmt_1], if: {pwr_mgmt_1.device_reset: 0, pwr_mgmt_1.sleep: 1}, sets: {asleep: 1}}
  - {on: read *out_h *out_l, if: {asleep: 1}, rule: value.not-ready, message: the chip is asleep, remedy: Clear pwr_mgmt_1.sleep first., source: Register map section 4.34}
  - {on: read *out_h *out_l, if: {pwr_mgmt_1.clock: stopped}, rule: value.not-ready, message: the chip's clock is stopped, source: Register map section 4.34}
  - {on: write pwr_mgmt_1, if: {asleep: 1, pwr_mgmt_1.sleep: 0}, starts: gyro_start, for: 35ms}
  - {on: write pwr_mgmt_1, if: {asleep: 1, pwr_mgmt_1.sleep: 0}, starts: accel_start, for: 20ms}
  - {on: read gyro_*out_h, during: gyro_start, rule: value.not-ready, severity: info, message: the gyroscope has not settled, source: Table 1}
  - {on: read accel_*out_h, during: accel_start, rule: value.not-ready, severity: info, message: the accelerometer has not settled, source: Table 2}
  - {on: read gyro_*out_h, if: {pwr_mgmt_1.gyro_standby: 1}, rule: value.not-ready, message: the gyroscope is in standby, source: Register map section 4.34}
  - {on: read temp_out_h, if: {pwr_mgmt_1.no_temperature: 1}, rule: value.not-ready, severity: info, message: the thermometer is turned off, source: Register map section 4.34}
  - {on: read accel_xout_*, if: {pwr_mgmt_2.standby_accel_x: 1}, rule: value.not-ready, message: that axis is turned off, source: Register map section 4.35}
  - {on: read accel_yout_*, if: {pwr_mgmt_2.standby_accel_y: 1}, rule: value.not-ready, message: that axis is turned off, source: Register map section 4.35}
  - {on: read accel_zout_*, if: {pwr_mgmt_2.standby_accel_z: 1}, rule: value.not-ready, message: that axis is turned off, source: Register map section 4.35}
  - {on: read gyro_xout_*, if: {pwr_mgmt_2.standby_gyro_x: 1}, rule: value.not-ready, message: that axis is turned off, source: Register map section 4.35}
  - {on: read gyro_yout_*, if: {pwr_mgmt_2.standby_gyro_y: 1}, rule: value.not-ready, message: that axis is turned off, source: Register map section 4.35}
  - {on: read gyro_zout_*, if: {pwr_mgmt_2.standby_gyro_z: 1}, rule: value.not-ready, message: that axis is turned off, source: Register map section 4.35}
  - {on: read fifo_r_w, if: {user_ctrl.fifo: 0}, rule: value.not-ready, message: the FIFO is disabled, remedy: Set user_ctrl.fifo first., source: Register map section 4.33}
  - on: write user_ctrl
    when: {bus: i2c}
    if: {user_ctrl.i2c_disable: 1}
    rule: register.forbidden-value
    severity: warning
    message: that turns off the I2C interface through which the host talks
    source: Section 6.1
  - {on: read fifo_count_h, sets: {count_latched: 1}}
  - {on: read fifo_count_l, sets: {count_latched: 0, fifo_empty: 0}}
  - {on: read fifo_count_l, if: {fifo_count_h: 0, fifo_count_l: 0}, sets: {fifo_empty: 1}, starts: refill, for: 1ms, then: {fifo_empty: 0}}
  - on: read fifo_count_l
    unless: {count_latched: 1}
    rule: value.not-ready
    message: only a read of fifo_count_h updates the count
    remedy: Read fifo_count_h first.
    source: Register map section 4.36
  - on: read fifo_r_w
    if: {fifo_empty: 1}
    rule: value.not-ready
    message: the FIFO was just seen to be empty, and then repeats its last byte
    remedy: Read no more bytes than fifo_count gives.
    source: Register map section 4.37
  - on: read int_status
    if: {int_status.fifo_overflow: 1}
    rule: value.overrun
    message: the FIFO has overflowed, so its bytes may be out of step
    remedy: Reset the FIFO, and read it more often.
    source: Register map section 4.37
  - on: end
    if: [{smplrt_div: not 0}, "gyro_config.bypass + max(0, max(1 - config.low_pass, config.low_pass - 6)) > 0"]
    rule: register.no-effect
    severity: info
    message: the divider only works with filters 1 to 6, and no bypass
    source: Register map, register 25
  - on: end
    when: {bus: i2c}
    if: {int_pin_cfg.i2c_bypass: 1, user_ctrl.i2c_master: 1}
    rule: register.no-effect
    severity: info
    message: the bypass to the auxiliary bus stays shut while the I2C master is enabled
    remedy: Clear bit 5 of user_ctrl.
    source: Register map, register 55

not-checked:
  - {what: On SPI the I2C interface should be disabled, reason: many working drivers leave it on, source: Section 6.1}
  - {what: The I2C master is reset only when it hangs, reason: the auxiliary bus is not followed, source: Register map section 4.33}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Tables 6 to 8}

timing:
  - {parameter: fSCL, max: 400kHz, source: Table 6}
  - {parameter: tLOW, min: 1.3us, source: Table 6}
  - {parameter: tHIGH, min: 0.6us, source: Table 6}
  - {parameter: tHD;STA, min: 0.6us, source: Table 6}
  - {parameter: tSU;STA, min: 0.6us, source: Table 6}
  - {parameter: tSU;STO, min: 0.6us, source: Table 6}
  - {parameter: tBUF, min: 1.3us, source: Table 6}
  - {parameter: tSU;DAT, min: 100ns, source: Table 6}
  - {parameter: tHD;DAT, min: 0, source: Table 6}
  - {parameter: tR, max: 1000ns, source: I2C Standard mode}
  - {parameter: tF, max: 300ns, source: Table 6}
  - {parameter: fCLK, max: 20MHz, source: Table 8}
  - {parameter: fCLK, max: 1MHz, commands: [write], source: Table 7}
  - {parameter: tCH, min: 400ns, commands: [write], source: Table 7}
  - {parameter: tCL, min: 400ns, commands: [write], source: Table 7}
  - {parameter: tDS, min: 11ns, commands: [write], source: Table 7}
  - {parameter: tDH, min: 7ns, commands: [write], source: Table 7}
  - {parameter: tCSH, min: 500ns, commands: [write], severity: warning, source: Table 7}
  # Reads of anything but the interrupts, the sensors and the FIFO.
  - {parameter: fCLK, max: 1MHz, commands: [0x80..0xB4, 0xB7..0xB8, 0xE1..0xF1, 0xF5..0xFF], severity: warning, source: Tables 5 and 7}
  - {parameter: tCSS, min: 1ns, source: Table 8}
  - {parameter: tCSH, min: 1ns, source: Table 8}
  - {parameter: tDH, min: 1ns, source: Table 8}

ratings: {supply-min: 1.71V, supply-max: 3.6V, vih: 70%, vil: 30%}

inferences:
  - Registers that the register map leaves out are taken to be as on the MPU-6050, and are never held against a read.
  - The 100 ms after a reset are given for SPI. On I2C working drivers wait 10 ms, about as long as the chip takes to start.
  - The supply is that of the interface, VDDIO.
  - The FIFO, its count and the I2C master's status count among the sensor and interrupt registers, which may be read at 20 MHz.
