version: 1
name: mcp9808
title: Temperature sensor with an alert
category: Sensors
datasheet: Microchip MCP9808 data sheet, DS20005095B
bus: i2c
addresses: 0x18..0x1F
spike-filter: 50ns

framing: {type: pointer, register-bits: 16, increment: none, single-register: true, partial-registers: true}

# Registers 5-1 to 5-7.
unused-bits: zero
registers:
  - {name: capability, address: 0x00, access: read-only, volatile: true}
  - name: config
    address: 0x01
    role: data
    reset: 0
    fields:
      - {name: hysteresis, bits: [10:9], enum: {0: 0 °C, 1: 1.5 °C, 2: 3 °C, 3: 6 °C}}
      - {name: shutdown, bits: 8}
      - {name: critical_lock, bits: 7}
      - {name: window_lock, bits: 6}
      - {name: clear_interrupt, bits: 5, kind: self-clearing}
      - {name: alert, bits: 4, kind: volatile, access: read-only}
      - {name: alert_enabled, bits: 3}
      - {name: critical_only, bits: 2}
      - {name: active_high, bits: 1}
      - {name: interrupt, bits: 0}
  - name: upper_limit
    address: 0x02
    role: data
    reset: 0
    requires: &window {config.window_lock: 0}
    fields: &limit [{name: limit, bits: [12:2], encoding: signed, scale: 0.25, unit: °C}]
  - {name: lower_limit, address: 0x03, role: data, reset: 0, requires: *window, fields: *limit}
  - {name: critical_limit, address: 0x04, role: data, reset: 0, requires: {config.critical_lock: 0}, fields: *limit}
  - name: temperature
    address: 0x05
    access: read-only
    volatile: true
    fields:
      - {name: temperature, bits: [12:0], encoding: signed, scale: 0.0625, unit: °C}
      - {name: critical, bits: 15}
      - {name: above, bits: 14}
      - {name: below, bits: 13}
  - {name: manufacturer_id, address: 0x06, access: read-only, fields: [{name: manufacturer, bits: [15:0], kind: identity, value: 0x0054}]}
  - {name: device_id, address: 0x07, access: read-only, fields: [{name: device, bits: [15:8], kind: identity, value: 0x04}, {name: revision, bits: [7:0]}]}
  - name: resolution
    address: 0x08
    bits: 8
    role: data
    reset: 3
    fields: [{name: resolution, bits: [1:0], enum: {0: 0.5 °C, 1: 0.25 °C, 2: 0.125 °C, 3: 0.0625 °C}}]
  - {name: reserved<n>, address: 0x09, repeat: {from: 9, to: 15}, role: reserved}

rules:
  - {on: read temperature, if: {config.shutdown: 1}, rule: value.not-ready, message: the sensor is shut down and keeps its last result, remedy: Clear config.shutdown first., source: Section 5.2.1}
  - {on: write config, was: {config.shutdown: 1}, if: {config.shutdown: 0}, starts: waking, for: {resolution: [30ms, 65ms, 130ms, 250ms]}}
  - {on: read temperature, during: waking, rule: value.not-ready, message: it still holds the result from before the shutdown, source: Table 5-2}
  - {on: power-up, starts: first, for: 250ms}
  - {on: read temperature, during: first, rule: value.not-ready, severity: info, message: the first conversion is not over, source: Table 5-2}
  - {on: read reserved*, rule: register.reserved, message: it holds calibration codes and must not be accessed, source: Register 5-1}

  # A lock stays until the power is cycled, and freezes other bits of config.
  - on: change config.hysteresis config.alert_enabled config.active_high config.interrupt
    was: config.critical_lock + config.window_lock > 0
    rule: register.no-effect
    message: a lock bit is set, so these bits cannot change until the power is cycled
    source: Register 5-2
  - {on: change config.critical_only config.window_lock, was: {config.window_lock: 1}, rule: register.no-effect, message: "a lock bit is set, so these bits cannot change until the power is cycled", source: Register 5-2}
  - {on: change config.critical_lock, was: {config.critical_lock: 1}, rule: register.no-effect, message: "a lock bit is set, so these bits cannot change until the power is cycled", source: Register 5-2}
  - {on: change config.shutdown, was: config.critical_lock + config.window_lock > 0, if: {config.shutdown: 1}, rule: register.no-effect, message: the sensor does not shut down while a lock bit is set, source: Section 5.2.1}
  - on: change config.hysteresis config.alert_enabled config.active_high config.interrupt config.critical_only
    was: config.critical_lock + config.window_lock > 0
    sets: {config.hysteresis: unknown, config.alert_enabled: unknown, config.critical_only: unknown, config.active_high: unknown, config.interrupt: unknown}
  - {on: write config, was: {config.critical_lock: 1}, sets: {config.critical_lock: 1}}
  - {on: write config, was: {config.window_lock: 1}, sets: {config.window_lock: 1}}
  - on: write config
    if: {config.critical_only: 1, config.interrupt: 1}
    rule: register.no-effect
    severity: info
    message: with critical_only the alert works as a comparator, and not as an interrupt
    source: Sections 5.2.3 and 5.2.3.2
  - on: write config
    was: {config.shutdown: 1, config.alert_enabled: 0}
    if: {config.shutdown: 1, config.alert_enabled: 1}
    rule: register.no-effect
    severity: info
    message: the alert does not change while the sensor is shut down
    source: Register 5-2

not-checked:
  - {what: clear_interrupt in shutdown, reason: the data sheet says both that it works and that it does not, source: Register 5-2}
  - {what: The time until the chip's data is valid, reason: it describes the chip's output, source: Serial interface timing}

timing:
  - {parameter: fSCL, max: 400kHz, source: Serial interface timing}
  - {parameter: tLOW, min: 1300ns, source: Serial interface timing}
  - {parameter: tLOW, max: 25ms, source: "Section 4.1.7: the bus timeout"}
  - {parameter: tHIGH, min: 600ns, source: Serial interface timing}
  - {parameter: tHIGH, max: 25ms, source: "Section 4.1.7: the bus timeout"}
  - {parameter: tHD;STA, min: 600ns, source: Serial interface timing}
  - {parameter: tSU;STA, min: 600ns, source: Serial interface timing}
  - {parameter: tSU;STO, min: 600ns, source: Serial interface timing}
  - {parameter: tBUF, min: 1300ns, source: Serial interface timing}
  - {parameter: tSU;DAT, min: 100ns, source: Serial interface timing}
  - {parameter: tHD;DAT, min: 0, source: Serial interface timing}
  - {parameter: tR, max: 1000ns, source: I2C Standard mode}
  - {parameter: tF, max: 300ns, source: Serial interface timing}

ratings: {supply-min: 2.7V, supply-max: 5.5V, vih: 70%, vil: 30%}

inferences:
  - The times of a conversion are typical ones, since the data sheet gives no others.
  - The table is that of Fast mode, and the chip takes Standard mode too. So the rise time is Standard mode's.
