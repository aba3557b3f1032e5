version: 1
name: mpu6050
title: 3-axis gyroscope and accelerometer
category: Sensors
datasheet: InvenSense MPU-6050 product specification, revision 3.4, and register map, revision 4.2
bus: i2c
addresses: {0x68: AD0 low, 0x69: AD0 high}

framing: {type: pointer}

registers:
  # Section 3 of the register map.
  - {name: self_test_x, address: 0x0D, volatile: true}
  - {name: self_test_y, address: 0x0E, volatile: true}
  - {name: self_test_z, address: 0x0F, volatile: true}
  - {name: self_test_a, address: 0x10, volatile: true}
  - {name: smplrt_div, address: 0x19, role: data, reset: 0, fields: [{name: divider, bits: [7:0], offset: 1}]}
  - name: config
    address: 0x1A
    role: data
    reset: 0
    fields:
      - name: fsync
        bits: [5:3]
        enum: {0: "off", 1: temp, 2: gyro x, 3: gyro y, 4: gyro z, 5: accel x, 6: accel y, 7: accel z}
      # The accelerometer's bandwidth. That of the gyroscope is within 4 Hz of it.
      - {name: low_pass, bits: [2:0], enum: {0: 260 Hz, 1: 184 Hz, 2: 94 Hz, 3: 44 Hz, 4: 21 Hz, 5: 10 Hz, 6: 5 Hz, 7: reserved}}
  - name: gyro_config
    address: 0x1B
    reset: 0
    fields:
      - {name: self_test_x, bits: 7}
      - {name: self_test_y, bits: 6}
      - {name: self_test_z, bits: 5}
      - {name: range, bits: [4:3], enum: {0: ±250 °/s, 1: ±500 °/s, 2: ±1000 °/s, 3: ±2000 °/s}}
  - name: accel_config
    address: 0x1C
    reset: 0
    fields:
      - {name: self_test_x, bits: 7}
      - {name: self_test_y, bits: 6}
      - {name: self_test_z, bits: 5}
      - {name: range, bits: [4:3], enum: {0: ±2 g, 1: ±4 g, 2: ±8 g, 3: ±16 g}}
      - {name: high_pass, bits: [2:0], kind: volatile, enum: {0: "off", 1: 5 Hz, 2: 2.5 Hz, 3: 1.25 Hz, 4: 0.63 Hz, 7: hold}}
  - name: fifo_en
    address: 0x23
    role: data
    reset: 0
    fields:
      - {name: temp, bits: 7}
      - {name: gyro_x, bits: 6}
      - {name: gyro_y, bits: 5}
      - {name: gyro_z, bits: 4}
      - {name: accel, bits: 3}
      - {name: slv<i>, bits: 0, repeat: {to: 2}}
  - name: i2c_mst_ctrl
    address: 0x24
    role: data
    reset: 0
    fields:
      - {name: multi_master, bits: 7}
      - {name: wait_for_sensors, bits: 6}
      - {name: slv3_fifo, bits: 5}
      - {name: stop_between_reads, bits: 4}
      - {name: clock_select, bits: [3:0]}
  - name: i2c_slv<n>_addr
    address: 0x25
    repeat: {to: 4, stride: 3}
    role: data
    reset: 0
    fields: [{name: read, bits: 7}, {name: address, bits: [6:0]}]
  - {name: i2c_slv<n>_reg, address: 0x26, repeat: {to: 4, stride: 3}, role: data, reset: 0}
  - name: i2c_slv<n>_ctrl
    address: 0x27
    repeat: {to: 3, stride: 3}
    role: data
    reset: 0
    fields:
      - {name: enabled, bits: 7}
      - {name: swap_bytes, bits: 6}
      - {name: no_register, bits: 5}
      - {name: odd_pairs, bits: 4}
      - {name: length, bits: [3:0]}
  - {name: i2c_slv4_do, address: 0x33, role: data, reset: 0}
  - name: i2c_slv4_ctrl
    address: 0x34
    role: data
    reset: 0
    fields:
      - {name: enabled, bits: 7, kind: volatile}
      - {name: interrupt, bits: 6}
      - {name: no_register, bits: 5}
      - {name: delay, bits: [4:0]}
  - {name: i2c_slv4_di, address: 0x35, access: read-only, volatile: true}
  - name: i2c_mst_status
    address: 0x36
    access: read-only
    volatile: true
    fields:
      - {name: pass_through, bits: 7}
      - {name: slv4_done, bits: 6}
      - {name: lost_arbitration, bits: 5}
      - {name: slv<i>_nack, bits: 0, repeat: {to: 4}}
  - name: int_pin_cfg
    address: 0x37
    role: data
    reset: 0
    fields:
      - {name: active_low, bits: 7}
      - {name: open_drain, bits: 6}
      - {name: latch, bits: 5}
      - {name: any_read_clears, bits: 4}
      - {name: fsync_active_low, bits: 3}
      - {name: fsync_interrupt, bits: 2}
      - {name: i2c_bypass, bits: 1}
      - {name: clock_output, bits: 0, kind: volatile}
  - name: int_enable
    address: 0x38
    role: data
    reset: 0
    fields: &interrupts
      - {name: free_fall, bits: 7, kind: volatile}
      - {name: motion, bits: 6, kind: volatile}
      - {name: zero_motion, bits: 5, kind: volatile}
      - {name: fifo_overflow, bits: 4}
      - {name: i2c_master, bits: 3}
      - {name: pll_ready, bits: 2, kind: volatile}
      - {name: dmp, bits: 1, kind: volatile}
      - {name: data_ready, bits: 0}
  - {name: int_status, address: 0x3A, access: read-only, volatile: true, fields: *interrupts}
  - {name: accel_xout_h, address: 0x3B, access: read-only, volatile: true}
  - {name: accel_xout_l, address: 0x3C, access: read-only, volatile: true}
  - {name: accel_yout_h, address: 0x3D, access: read-only, volatile: true}
  - {name: accel_yout_l, address: 0x3E, access: read-only, volatile: true}
  - {name: accel_zout_h, address: 0x3F, access: read-only, volatile: true}
  - {name: accel_zout_l, address: 0x40, access: read-only, volatile: true}
  - {name: temp_out_h, address: 0x41, access: read-only, volatile: true}
  - {name: temp_out_l, address: 0x42, access: read-only, volatile: true}
  - {name: gyro_xout_h, address: 0x43, access: read-only, volatile: true}
  - {name: gyro_xout_l, address: 0x44, access: read-only, volatile: true}
  - {name: gyro_yout_h, address: 0x45, access: read-only, volatile: true}
  - {name: gyro_yout_l, address: 0x46, access: read-only, volatile: true}
  - {name: gyro_zout_h, address: 0x47, access: read-only, volatile: true}
  - {name: gyro_zout_l, address: 0x48, access: read-only, volatile: true}
  - {name: ext_sens_data_<n>, address: 0x49, repeat: {to: 23}, access: read-only, volatile: true}
  - {name: i2c_slv<n>_do, address: 0x63, repeat: {to: 3}, role: data, reset: 0}
  - name: i2c_mst_delay_ctrl
    address: 0x67
    role: data
    reset: 0
    fields: [{name: delay_shadowing, bits: 7}, {name: slv<i>, bits: 0, repeat: {to: 4}}]
  - name: signal_path_reset
    address: 0x68
    role: data
    access: write-only
    fields:
      - {name: gyro, bits: 2, kind: self-clearing}
      - {name: accel, bits: 1, kind: self-clearing}
      - {name: temp, bits: 0, kind: self-clearing}
  - name: user_ctrl
    address: 0x6A
    role: data
    reset: 0
    fields:
      - {name: dmp, bits: 7, kind: volatile}
      - {name: fifo, bits: 6}
      - {name: i2c_master, bits: 5}
      - {name: i2c_disable, bits: 4, kind: must-be-zero}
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
      - {name: no_temperature, bits: 3}
      - name: clock
        bits: [2:0]
        enum: {0: internal, 1: gyro x, 2: gyro y, 3: gyro z, 4: external 32.768 kHz, 5: external 19.2 MHz, 6: reserved, 7: stopped}
  - name: pwr_mgmt_2
    address: 0x6C
    role: data
    reset: 0
    fields:
      - {name: wake_rate, bits: [7:6], enum: {0: 1.25 Hz, 1: 5 Hz, 2: 20 Hz, 3: 40 Hz}}
      - {name: standby_accel_x, bits: 5}
      - {name: standby_accel_y, bits: 4}
      - {name: standby_accel_z, bits: 3}
      - {name: standby_gyro_x, bits: 2}
      - {name: standby_gyro_y, bits: 1}
      - {name: standby_gyro_z, bits: 0}
  - {name: fifo_count_h, address: 0x72, access: read-only, volatile: true}
  - {name: fifo_count_l, address: 0x73, access: read-only, volatile: true}
  - {name: fifo_r_w, address: 0x74, volatile: true, holds-pointer: true}
  - {name: who_am_i, address: 0x75, access: read-only, fields: [{name: id, bits: [7:0], kind: identity, value: 0x68}]}

  # The register map leaves these out, but drivers use them.
  - {name: xg_offs_tc, address: 0x00, volatile: true}
  - {name: yg_offs_tc, address: 0x01, volatile: true}
  - {name: zg_offs_tc, address: 0x02, volatile: true}
  - {name: x_fine_gain, address: 0x03, volatile: true}
  - {name: y_fine_gain, address: 0x04, volatile: true}
  - {name: z_fine_gain, address: 0x05, volatile: true}
  - {name: xa_offs_h, address: 0x06, volatile: true}
  - {name: xa_offs_l, address: 0x07, volatile: true}
  - {name: ya_offs_h, address: 0x08, volatile: true}
  - {name: ya_offs_l, address: 0x09, volatile: true}
  - {name: za_offs_h, address: 0x0A, volatile: true}
  - {name: za_offs_l, address: 0x0B, volatile: true}
  - {name: product_id, address: 0x0C, volatile: true}
  - {name: undocumented_11, address: 0x11, volatile: true}
  - {name: undocumented_12, address: 0x12, volatile: true}
  - {name: xg_offs_usr_h, address: 0x13, volatile: true}
  - {name: xg_offs_usr_l, address: 0x14, volatile: true}
  - {name: yg_offs_usr_h, address: 0x15, volatile: true}
  - {name: yg_offs_usr_l, address: 0x16, volatile: true}
  - {name: zg_offs_usr_h, address: 0x17, volatile: true}
  - {name: zg_offs_usr_l, address: 0x18, volatile: true}
  - {name: ff_thr, address: 0x1D, volatile: true}
  - {name: ff_dur, address: 0x1E, volatile: true}
  - {name: mot_thr, address: 0x1F, volatile: true}
  - {name: mot_dur, address: 0x20, volatile: true}
  - {name: zrmot_thr, address: 0x21, volatile: true}
  - {name: zrmot_dur, address: 0x22, volatile: true}
  - {name: dmp_int_status, address: 0x39, volatile: true}
  - {name: mot_detect_status, address: 0x61, volatile: true}
  - {name: undocumented_62, address: 0x62, volatile: true}
  - {name: mot_detect_ctrl, address: 0x69, volatile: true}
  - {name: bank_sel, address: 0x6D, volatile: true}
  - {name: mem_start_addr, address: 0x6E, volatile: true}
  - {name: mem_r_w, address: 0x6F, volatile: true, holds-pointer: true}
  - {name: dmp_cfg_1, address: 0x70, volatile: true}
  - {name: dmp_cfg_2, address: 0x71, volatile: true}
  # What the rules remember.
  - {name: asleep, role: internal, reset: 1}
  - {name: count_latched, role: internal, reset: 0}
  - {name: fifo_empty, role: internal}
  - {name: passing, role: internal, reset: 0}
  - {name: high_byte, role: internal, reset: 0, fields: [{name: read, bits: [1:0], enum: {0: "no", 1: now, 2: earlier}}]}

# Sections 4.17 to 4.19 of the register map.
values:
  - name: accel_x
    of: [accel_xout_h, accel_xout_l]
    encoding: signed
    unit: g
    decimals: 4
    scales: &accel
      - {if: {accel_config.range: 0}, scale: 1/16384}
      - {if: {accel_config.range: 1}, scale: 1/8192}
      - {if: {accel_config.range: 2}, scale: 1/4096}
      - {if: {accel_config.range: 3}, scale: 1/2048}
  - {name: accel_y, of: [accel_yout_h, accel_yout_l], encoding: signed, unit: g, decimals: 4, scales: *accel}
  - {name: accel_z, of: [accel_zout_h, accel_zout_l], encoding: signed, unit: g, decimals: 4, scales: *accel}
  - {name: temperature, of: [temp_out_h, temp_out_l], encoding: signed, scale: 1/340, offset: 36.53, unit: °C, decimals: 2}
  - name: gyro_x
    of: [gyro_xout_h, gyro_xout_l]
    encoding: signed
    unit: °/s
    decimals: 2
    scales: &gyro
      - {if: {gyro_config.range: 0}, scale: 1/131}
      - {if: {gyro_config.range: 1}, scale: 1/65.5}
      - {if: {gyro_config.range: 2}, scale: 1/32.8}
      - {if: {gyro_config.range: 3}, scale: 1/16.4}
  - {name: gyro_y, of: [gyro_yout_h, gyro_yout_l], encoding: signed, unit: °/s, decimals: 2, scales: *gyro}
  - {name: gyro_z, of: [gyro_zout_h, gyro_zout_l], encoding: signed, unit: °/s, decimals: 2, scales: *gyro}
  - {name: fifo_count, of: [fifo_count_h, fifo_count_l], unit: bytes}
  - name: auxiliary_bytes
    hidden: true
    formula: i2c_slv0_ctrl.enabled * i2c_slv0_addr.read * i2c_slv0_ctrl.length +
      i2c_slv1_ctrl.enabled * i2c_slv1_addr.read * i2c_slv1_ctrl.length +
      i2c_slv2_ctrl.enabled * i2c_slv2_addr.read * i2c_slv2_ctrl.length +
      i2c_slv3_ctrl.enabled * i2c_slv3_addr.read * i2c_slv3_ctrl.length

timing:
  - {parameter: fSCL, max: 400kHz, source: Section 6.7}
  - {parameter: tLOW, min: 1.3us, source: Section 6.7}
  - {parameter: tHIGH, min: 0.6us, source: Section 6.7}
  - {parameter: tHD;STA, min: 0.6us, source: Section 6.7}
  - {parameter: tSU;STA, min: 0.6us, source: Section 6.7}
  - {parameter: tSU;STO, min: 0.6us, source: Section 6.7}
  - {parameter: tBUF, min: 1.3us, source: Section 6.7}
  - {parameter: tSU;DAT, min: 100ns, source: Section 6.7}
  - {parameter: tHD;DAT, min: 0, source: Section 6.7}
  - {parameter: tR, max: 1000ns, source: Section 6.4 and I2C Standard mode}
  - {parameter: tF, max: 300ns, source: Section 6.7}

ratings: {supply-min: 1.71V, supply-max: 3.46V, vih: 70%, vil: 30%}

rules:
  - {on: [read pwr_mgmt_1, write pwr_mgmt_1], if: {pwr_mgmt_1.device_reset: 0, pwr_mgmt_1.sleep: 0}, sets: {asleep: 0}}
  - {on: [read pwr_mgmt_1, write pwr_mgmt_1], if: {pwr_mgmt_1.device_reset: 0, pwr_mgmt_1.sleep: 1}, sets: {asleep: 1}}
  - on: read *out_h *out_l
    if: {asleep: 1}
    rule: value.not-ready
    message: the chip is asleep, and does not measure
    remedy: Clear pwr_mgmt_1.sleep first. It is set at power-up and by each reset.
    source: Register map sections 3 and 4.28
  - on: read accel_zout_l
    if: accel_xout_h + accel_xout_l + accel_yout_h + accel_yout_l + accel_zout_h + accel_zout_l = 0
    unless: {asleep: 0..1}
    rule: value.not-ready
    message: every axis reads 0, as it does until the chip is woken, and the capture does not show that
    remedy: Clear pwr_mgmt_1.sleep first. It is set at power-up and by each reset.
    source: Register map sections 3 and 4.28
  - on: write smplrt_div config gyro_config accel_config
    if: {asleep: 1, value: not 0}
    rule: register.no-effect
    severity: info
    message: the chip is asleep, and some parts are reported to lose settings then
    remedy: Clear pwr_mgmt_1.sleep first.
    source: I2Cdevlib issue 531

  # The 100 ms of the register map are meant for SPI. Working drivers wait 10 ms or more on I2C, or poll.
  - {on: write pwr_mgmt_1, if: {pwr_mgmt_1.device_reset: 1}, resets: true, busy: 100ms, starts: reset, for: 10ms}
  - {on: read pwr_mgmt_1, if: {pwr_mgmt_1.device_reset: 0}, ends: reset}
  - on: write *
    during: reset
    rule: command.too-soon
    message: the reset may undo it
    remedy: Wait 100 ms after a reset, or poll pwr_mgmt_1 until bit 7 reads 0.
    source: Register map section 4.28
  - {on: write pwr_mgmt_1, if: {asleep: 1, pwr_mgmt_1.device_reset: 0, pwr_mgmt_1.sleep: 0}, starts: start_up, for: 30ms}
  - on: read gyro_*out_h
    during: start_up
    rule: value.not-ready
    severity: info
    message: the gyroscope has not settled
    source: Section 6.1
  - on: read *out_h *out_l
    if: {asleep: 0, pwr_mgmt_1.clock: stopped}
    rule: value.not-ready
    message: the chip's clock is stopped
    remedy: Choose clock 0 or 1 in pwr_mgmt_1.
    source: Register map section 4.28
  - on: write pwr_mgmt_1
    if: {pwr_mgmt_1.device_reset: 0, pwr_mgmt_1.clock: reserved}
    rule: register.forbidden-value
    severity: warning
    message: clock 6 is reserved
    source: Register map section 4.28
  - on: write config
    if: {config.low_pass: reserved}
    rule: register.forbidden-value
    severity: warning
    message: filter 7 is reserved
    source: Register map section 4.3
  - on: write pwr_mgmt_1
    if: {pwr_mgmt_1.device_reset: 0, pwr_mgmt_1.sleep: 1, pwr_mgmt_1.cycle: 1}
    rule: register.no-effect
    severity: info
    message: cycle does nothing while sleep is set
    source: Register map section 4.28
  - {on: read *out_h, sets: {high_byte: now}}
  - {on: read *out_l, sets: {high_byte: "no"}}
  - {on: stop, if: {high_byte: now}, sets: {high_byte: earlier}}
  - on: read *out_l
    if: {high_byte: earlier}
    rule: value.torn
    message: its high byte came in another transfer, and may belong to another sample
    remedy: Read both bytes in one transfer.
    source: Register map section 4.17
  - on: read accel_xout_h
    if: {pwr_mgmt_2.standby_accel_x: 1}
    rule: value.not-ready
    message: that axis is in standby
    remedy: Clear its bit in pwr_mgmt_2.
    source: Register map section 4.29
  - on: read accel_yout_h
    if: {pwr_mgmt_2.standby_accel_y: 1}
    rule: value.not-ready
    message: that axis is in standby
    remedy: Clear its bit in pwr_mgmt_2.
    source: Register map section 4.29
  - on: read accel_zout_h
    if: {pwr_mgmt_2.standby_accel_z: 1}
    rule: value.not-ready
    message: that axis is in standby
    remedy: Clear its bit in pwr_mgmt_2.
    source: Register map section 4.29
  - on: read gyro_xout_h
    if: {pwr_mgmt_2.standby_gyro_x: 1}
    rule: value.not-ready
    message: that axis is in standby
    remedy: Clear its bit in pwr_mgmt_2.
    source: Register map section 4.29
  - on: read gyro_yout_h
    if: {pwr_mgmt_2.standby_gyro_y: 1}
    rule: value.not-ready
    message: that axis is in standby
    remedy: Clear its bit in pwr_mgmt_2.
    source: Register map section 4.29
  - on: read gyro_zout_h
    if: {pwr_mgmt_2.standby_gyro_z: 1}
    rule: value.not-ready
    message: that axis is in standby
    remedy: Clear its bit in pwr_mgmt_2.
    source: Register map section 4.29

  # A burst from the accelerometer to the gyroscope passes the thermometer whether it is wanted or not.
  - {on: read accel_zout_l, sets: {passing: 1}}
  - {on: stop, sets: {passing: 0}}
  - on: read temp_out_h
    if: {pwr_mgmt_1.no_temperature: 1}
    unless: {passing: 1}
    rule: value.not-ready
    message: the thermometer is turned off
    remedy: Clear bit 3 of pwr_mgmt_1.
    source: Register map section 4.28
  - on: read gyro_*out_h
    if: [gyro_config.self_test_x + gyro_config.self_test_y + gyro_config.self_test_z > 0, {gyro_config.range: not 0}]
    rule: value.invalid
    message: the gyroscope's self-test is meant for ±250 °/s
    source: Register map section 4.1
  - on: read accel_*out_h
    if: [accel_config.self_test_x + accel_config.self_test_y + accel_config.self_test_z > 0, {accel_config.range: not 2}]
    rule: value.invalid
    message: the accelerometer's self-test is meant for ±8 g
    source: Register map section 4.1
  - on: read fifo_r_w
    if: {user_ctrl.fifo: 0}
    rule: value.not-ready
    message: the FIFO is disabled
    remedy: Set bit 6 of user_ctrl.
    source: Register map section 4.27
  - {on: read fifo_count_h, sets: {count_latched: 1}}
  - {on: read fifo_count_l, sets: {count_latched: 0, fifo_empty: 0}}
  - on: read fifo_count_l
    unless: {count_latched: 1}
    rule: value.not-ready
    message: only a read of fifo_count_h updates the count
    remedy: Read fifo_count_h first.
    source: Register map section 4.30
  - {on: read fifo_count_l, if: {fifo_count_h: 0, fifo_count_l: 0}, sets: {fifo_empty: 1}, starts: refill, for: 1ms, then: {fifo_empty: 0}}
  - on: read fifo_r_w
    if: {fifo_empty: 1}
    rule: value.not-ready
    message: the FIFO was just seen to be empty, and then repeats its last byte
    remedy: Read no more bytes than fifo_count gives.
    source: Register map section 4.31
  - on: read int_status
    if: {int_status.fifo_overflow: 1}
    rule: value.overrun
    message: the FIFO has overflowed, so its bytes may be out of step
    remedy: Reset the FIFO, and read it more often.
    source: Register map section 4.31

  # Common drivers reset both while they are enabled.
  - on: write user_ctrl
    was: {user_ctrl.fifo: 1}
    if: {user_ctrl.fifo: 1, user_ctrl.fifo_reset: 1}
    rule: register.no-effect
    severity: info
    message: the FIFO is only certain to be reset while it is disabled
    source: Register map section 4.27
  - on: write user_ctrl
    was: {user_ctrl.i2c_master: 1}
    if: {user_ctrl.i2c_master: 1, user_ctrl.i2c_master_reset: 1}
    rule: register.no-effect
    severity: info
    message: the I2C master is only certain to be reset while it is disabled
    source: Register map section 4.27
  - on: end
    if: {int_pin_cfg.i2c_bypass: 1, user_ctrl.i2c_master: 1}
    rule: register.no-effect
    message: the bypass to the auxiliary bus stays shut while the I2C master is enabled
    remedy: Clear bit 5 of user_ctrl.
    source: Register map section 4.14
  - on: write fifo_r_w
    if: {user_ctrl.fifo: 0}
    rule: register.no-effect
    message: the FIFO is disabled
    remedy: Set bit 6 of user_ctrl.
    source: Register map section 4.27
  - on: read ext_sens_data_*
    if: {user_ctrl.i2c_master: 0}
    rule: value.not-ready
    severity: info
    message: the I2C master is disabled, so nothing fills it
    remedy: Set bit 5 of user_ctrl.
    source: Register map sections 4.20 and 4.27
  - on: read gyro_*out_h
    if: {asleep: 0, pwr_mgmt_1.cycle: 1}
    rule: value.not-ready
    severity: info
    message: in cycle mode only the accelerometer is sampled
    remedy: Clear pwr_mgmt_1.cycle.
    source: Register map section 4.28
  - on: end
    repeat: {to: 3}
    if: {i2c_slv<n>_ctrl.enabled: 1, i2c_slv<n>_ctrl.length: 0}
    rule: register.no-effect
    severity: info
    message: auxiliary device <n> is enabled with a length of 0, so it is never accessed
    source: Register map section 4.8
  - on: end
    if: auxiliary_bytes > 24
    rule: register.forbidden-value
    severity: warning
    message: the auxiliary devices give more than 24 bytes, and the rest is lost
    source: Register map section 4.20
  - on: read i2c_mst_status
    repeat: {to: 4}
    if: {i2c_mst_status.slv<n>_nack: 1}
    rule: command.failed
    severity: info
    message: auxiliary device <n> did not acknowledge
    source: Register map section 4.13

not-checked:
  - {what: "The auxiliary bus's devices must be set up before they are enabled, and be served within one sample", reason: that bus is not followed, source: Register map sections 4.8 and 4.12}
  - {what: "A gyroscope should be the clock, and its PLL needs up to 10 ms", reason: the internal clock works too, source: Register map section 4.28 and section 6.6}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Section 6.7}
  - {what: "VLOGIC must not exceed VDD, and both must ramp in time", reason: the supplies are not recorded, source: Section 6.3}

inferences:
  - Registers and bits that the register map leaves out have the names that the I2Cdevlib driver and its like give them. They are never held against a read.
  - A burst stays at the FIFO and at mem_r_w, the memory of the motion processor. Their bytes are not decoded.
  - Drivers poll pwr_mgmt_1 while a reset is under way, so it is never held against a read. The reset may take the 100 ms that section 4.28 waits for on SPI.
  - A reading is shown when both of its bytes come in one transfer.
  - The table is that of Fast mode, and the chip takes Standard mode too. So the rise time is Standard mode's, and the data valid time is not checked.
  - The supply is that of the interface, VLOGIC.
