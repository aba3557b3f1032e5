version: 1
name: w25q32
title: 4 MiB serial flash
datasheet: Winbond W25Q32FV data sheet, revision J
extends: spi-nor
omit: [enter_4_byte_mode, exit_4_byte_mode, read_4_byte_address, change_4_byte_address, may_be_protected]
options: {size: [0x400000]}

# Figure 4a.
registers:
  - name: status
    address: 0x05
    role: data
    fields:
      - {name: busy, bits: 0, kind: volatile, access: read-only}
      - {name: wel, bits: 1, kind: volatile, access: read-only}
      - {name: block_protect, bits: [4:2]}
      - {name: protect_bottom, bits: 5}
      - {name: protect_sectors, bits: 6}
      - {name: protect_status, bits: 7}
  - {name: wp, pin: [WP]}

# The typical and longest times are those of section 9.6.
commands:
  - name: read_jedec_id
    opcode: 0x9F
    identity: true
    reply:
      - {name: manufacturer, bits: [23:16], kind: identity, value: 0xEF}
      - {name: type, bits: [15:8]}
      - {name: capacity, bits: [7:0], kind: identity, value: 0x16}
  - name: write_status
    opcode: 0x01
    writes: [status, status2]
    requires: {power: awake, write_enabled: 1}
    sets: &started {status.wel: 0, write_enabled: 0, status.busy: unknown}
    busy: 15ms
  - name: page_program
    opcode: 0x02
    arguments: &address [{name: address, bits: [23:0]}]
    writes: memory
    requires: &enabled {power: awake, write_enabled: 1, status.wel: 1}
    sets: *started
    busy: min(30 + 2.5 * length, 700) us..3ms
  - {name: sector_erase, opcode: 0x20, arguments: *address, erases: 4096, requires: *enabled, sets: *started, busy: 45ms..400ms}
  - {name: block_erase_32k, opcode: 0x52, arguments: *address, erases: 32768, requires: *enabled, sets: *started, busy: 120ms..1600ms}
  - {name: block_erase_64k, opcode: 0xD8, arguments: *address, erases: 65536, requires: *enabled, sets: *started, busy: 150ms..2s}
  - {name: chip_erase, opcode: [0xC7, 0x60], erases: all, requires: *enabled, sets: *started, busy: 10s..50s}
  - {name: write_status2, opcode: 0x31, writes: [status2], requires: {power: awake, write_enabled: 1}, sets: *started, busy: 15ms}
  - {name: write_status3, opcode: 0x11, writes: [status3], requires: {power: awake, write_enabled: 1}, sets: *started, busy: 15ms}
  - {name: power_down, opcode: 0xB9, sets: {power: down}, delay: 3us, source: "Section 9.6: tDP"}
  - {name: reset, opcode: 0x99, while-busy: true, acts-if: {reset_enabled: 1}, resets: true, delay: 30us, source: "Section 9.6: tRST"}

# The sections of the rules are those of the W25Q32FV. Bit 1 of status2 is QE, bit 6 is CMP and bit 7 is SUS.
rules:
  - {on: command release_power_down, was: {power: down}, if: {length: 0}, delay: 3us, source: "Section 9.6: tRES1"}
  - {on: command release_power_down, was: {power: down}, if: {length: not 0}, delay: 1.8us, source: "Section 9.6: tRES2"}
  # A write of the volatile bits takes no time.
  - {on: command write_status*, was: {status.wel: 1}, busy: 10ms..15ms}
  - {on: command quad_page_program program_security_register, busy: 3ms}
  - {on: command erase_security_register, busy: 400ms}
  - {on: power-up, starts: write_lockout, for: 5ms}
  - {name: select_after_power_up, on: power-up, starts: start_up, for: 20us}
  - {on: transfer, during: start_up, rule: command.too-soon, severity: info, source: "Section 9.3: tVSL"}
  - {on: command write_enable, during: write_lockout, rule: command.too-soon, severity: info, source: "Section 9.3: tPUW"}

  - on: command *_program sector_erase block_erase_*
    if:
      - {status.block_protect: 1..6}
      - address < size
      - >-
        status.protect_bottom * address + (1 - status.protect_bottom) * (size - 1 - address) <
        (1 - status.protect_sectors) * max(65536, size / 64) * 2 ^ (status.block_protect - 1)
        + status.protect_sectors * min(32768, 4096 * 2 ^ (status.block_protect - 1))
    unless: &complement {status2: [0x40..0x7F, 0xC0..0xFF]}
    rule: register.no-effect
    message: the status register protects that address
    remedy: Clear the block-protect bits of the status register first.
    source: Section 7.1.15
  - on: command *_program sector_erase block_erase_*
    if: {status.block_protect: 7}
    unless: *complement
    rule: register.no-effect
    message: the status register protects the whole memory
    remedy: Clear the block-protect bits of the status register first.
    source: Section 7.1.15
  - on: command chip_erase
    if: {status.block_protect: not 0}
    unless: *complement
    rule: register.no-effect
    message: the status register protects some of the memory
    remedy: Clear the block-protect bits of the status register first.
    source: Section 8.2.20
  - {on: read status, during: operation, if: {status.busy: 0, status.block_protect: 7}, unless: *complement, cancels: true}
  - {on: command *_program *_erase block_erase_*, if: [*complement, {status.block_protect: not 7}], cancels: true}
  - on: command write_status*
    if: {wp: 0, status.protect_status: 1}
    unless: floor(status2 / 2) > 2 * floor(status2 / 4)
    rule: register.no-effect
    message: /WP is low, and locks the status register
    remedy: Drive /WP high first.
    source: Section 7.1.7
  - {on: command write_status*, was: {status.protect_status: 1}, unless: {wp: 1}, cancels: true}
  - on: command fast_read_quad_* quad_page_program
    if: floor(status2 / 2) = 2 * floor(status2 / 4)
    rule: register.no-effect
    message: the chip takes no quad command while the QE bit of status2 is clear
    remedy: Set that bit first.
    source: Section 7.1.10
  - on: command program_security_register erase_security_register
    allowed: {address: [0x1000..0x10FF, 0x2000..0x20FF, 0x3000..0x30FF]}
    severity: warning
    source: Sections 8.2.31 and 8.2.32

  - {on: command sector_erase block_erase_*, starts: erase}
  - {on: command *_program, starts: program}
  - {on: command suspend, during: erase, was: {status.busy: 1}, starts: erase_suspend}
  - {on: command suspend, during: program, was: {status.busy: 1}, starts: program_suspend}
  - {on: command suspend, was: {status.busy: 1}, starts: suspending, for: 20us}
  - {on: command resume, starts: resuming, for: 20us, ends: [erase_suspend, program_suspend]}
  - {on: read status, if: {status.busy: 0}, ends: [erase, program, suspending]}
  - {on: read status2, if: {status2: 0..0x7F}, ends: [erase_suspend, program_suspend]}
  - {on: command * except read_status*, during: suspending, rule: command.too-soon, source: Section 8.2.21}
  - {on: command suspend, during: resuming, rule: command.too-soon, source: Section 8.2.22}
  - on: command write_status* *_erase block_erase_* erase_security_register
    during: erase_suspend
    rule: register.no-effect
    message: the chip does not take it while an erase is suspended
    remedy: Resume first and wait for the end.
    source: Section 8.2.21
  - on: command write_status* *_program program_security_register
    during: program_suspend
    rule: register.no-effect
    message: the chip does not take it while a program is suspended
    remedy: Resume first and wait for the end.
    source: Section 8.2.21

not-checked:
  - {what: 'Locks of single blocks, and of the security registers', reason: they show only when the status says that a command was refused, source: Sections 7.1.9 and 7.1.11}
  - {what: The ranges that are protected with CMP set, reason: a program or an erase is then left in doubt, source: Section 7.1.16}
  - {what: The setup and hold of /WP and /HOLD and the pulse on /RESET, reason: those edges are not timed, source: Section 9.6}
  - {what: 'The clock against an idle chip select, the slope of the clock and the release of DO', reason: buslint has no such parameters, source: Section 9.6}

timing:
  - {parameter: fCLK, max: 104MHz, source: Section 9.6}
  - {parameter: tCH, min: 4ns, source: Section 9.6}
  - {parameter: tCL, min: 4ns, source: Section 9.6}
  - {parameter: fCLK, max: 50MHz, commands: read_data, source: "Section 9.6: fR"}
  - {parameter: tCH, min: 8ns, commands: read_data, source: "Section 9.6: tCRLH"}
  - {parameter: tCL, min: 8ns, commands: read_data, source: "Section 9.6: tCRLL"}
  - {parameter: tCSS, min: 5ns, source: Section 9.6}
  - {parameter: tCSH, min: 3ns, source: Section 9.6}
  - {parameter: tCSW, min: 50ns, source: Section 9.6}
  - {parameter: tDS, min: 2ns, source: Section 9.6}
  - {parameter: tDH, min: 3ns, source: Section 9.6}
  - {parameter: tV, max: 7ns, source: Section 9.6}
  - {parameter: tHO, min: 2ns, source: Section 9.6}

ratings: {supply-min: 2.7V, supply-max: 3.6V, vih: 70%, vil: 30%}

inferences:
  - Of the two typical times of a sector erase, the shorter is taken.
  - Until status2 is seen, its CMP bit is taken to be 0, as the part is delivered.
  - The type byte of the JEDEC ID differs between versions of one size, so it is not compared.
