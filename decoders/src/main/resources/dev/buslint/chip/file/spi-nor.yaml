version: 1
name: spi-nor
title: The commands that most serial flashes share
category: Memory
datasheet: Winbond W25Q32FV data sheet, revision J, instruction set tables 1 and 2
recording: sigrok-dumps spi/spiflash, of an FM25Q32 and an MX25L1605D
bus: spi

options:
  size: [0x1000000, 0x800000, 0x400000, 0x200000, 0x100000, 0x80000, 0x40000, 0x20000, 0x10000]

framing: {type: opcode, modes: [0, 3]}
memory: {size: $size, page: 256, flash: true}
busy-flag: status.busy

# The addresses are the opcodes that read them.
registers:
  - name: status
    address: 0x05
    role: data
    fields:
      - {name: busy, bits: 0, kind: volatile, access: read-only}
      - {name: wel, bits: 1, kind: volatile, access: read-only}
      - {name: protection, bits: [7:2], kind: volatile}
  - {name: status2, address: 0x35, volatile: true}
  - {name: status3, address: 0x15, volatile: true}
  - {name: write_enabled, role: data, reset: 0}
  - {name: power, role: data, reset: 1, fields: [{name: state, bits: 0, enum: {0: down, 1: awake}}]}
  - {name: address_bytes, role: data, reset: 3, assumed: true}
  - {name: reset_enabled, role: internal, reset: 0}

commands:
  - {name: write_enable, opcode: 0x06, sets: {status.wel: 1, write_enabled: 1}}
  - {name: volatile_status_write_enable, opcode: 0x50, sets: {write_enabled: 1}}
  - {name: write_disable, opcode: 0x04, sets: {status.wel: 0, write_enabled: 0}}
  - {name: read_status, opcode: 0x05, reads: [status], while-busy: true}
  - {name: read_status2, opcode: 0x35, reads: [status2], while-busy: true}
  - {name: read_status3, opcode: 0x15, reads: [status3], while-busy: true}
  - name: read_data
    opcode: 0x03
    arguments: &address [{name: address, bits: [23:0]}]
    if: &short {address_bytes: 3}
    reads: memory
  - {name: fast_read, opcode: 0x0B, arguments: *address, if: *short, dummy: 1, reads: memory}
  - name: write_status
    opcode: 0x01
    writes: [status, status2]
    requires: {power: awake, write_enabled: 1}
    sets: &started {status.wel: 0, write_enabled: 0, status.busy: unknown}
  - name: page_program
    opcode: 0x02
    arguments: *address
    if: *short
    writes: memory
    requires: &enabled {power: awake, write_enabled: 1, status.wel: 1}
    sets: *started
  - {name: sector_erase, opcode: 0x20, arguments: *address, if: *short, erases: 4096, requires: *enabled, sets: *started}
  - {name: block_erase_32k, opcode: 0x52, arguments: *address, if: *short, erases: 32768, requires: *enabled, sets: *started}
  - {name: block_erase_64k, opcode: 0xD8, arguments: *address, if: *short, erases: 65536, requires: *enabled, sets: *started}
  - {name: chip_erase, opcode: [0xC7, 0x60], erases: all, requires: *enabled, sets: *started}
  - {name: write_status2, opcode: 0x31, writes: [status2], requires: {power: awake, write_enabled: 1}, sets: *started}
  - {name: write_status3, opcode: 0x11, writes: [status3], requires: {power: awake, write_enabled: 1}, sets: *started}
  - {name: suspend, opcode: 0x75, while-busy: true, sets: {status.busy: unknown}}
  - {name: resume, opcode: 0x7A, sets: {status.busy: unknown}}
  - {name: power_down, opcode: 0xB9, sets: {power: down}}
  - {name: release_power_down, opcode: 0xAB, identity: true, dummy: 3, reply: [{name: id, bits: [7:0]}], sets: {power: awake}}
  - {name: enable_reset, opcode: 0x66, while-busy: true, sets: {reset_enabled: 1}}
  - {name: reset, opcode: 0x99, while-busy: true, acts-if: {reset_enabled: 1}, resets: true}
  - {name: end_continuous_read, opcode: 0xFF, while-busy: true}

  - name: read_jedec_id
    opcode: 0x9F
    identity: true
    reply: [{name: manufacturer, bits: [23:16]}, {name: type, bits: [15:8]}, {name: capacity, bits: [7:0]}]
  - {name: read_device_id, opcode: 0x90, identity: true, arguments: *address, reads: bytes}
  - {name: read_unique_id, opcode: 0x4B, identity: true, dummy: 4, reads: bytes}
  - {name: read_sfdp, opcode: 0x5A, identity: true, arguments: *address, dummy: 1, reads: bytes}
  - {name: read_security_register, opcode: 0x48, arguments: *address, dummy: 1, reads: bytes}
  - {name: program_security_register, opcode: 0x42, arguments: *address, writes: bytes, requires: *enabled, sets: *started}
  - {name: erase_security_register, opcode: 0x44, arguments: *address, requires: *enabled, sets: *started}
  - {name: lock_block, opcode: 0x36, arguments: *address, sets: &locked {status.wel: unknown}}
  - {name: unlock_block, opcode: 0x39, arguments: *address, sets: *locked}
  - {name: read_block_lock, opcode: 0x3D, arguments: *address, reads: bytes}
  - {name: lock_all, opcode: 0x7E, sets: *locked}
  - {name: unlock_all, opcode: 0x98, sets: *locked}

  # These are named, but their data is not decoded.
  - {name: fast_read_dual_output, opcode: 0x3B, arguments: *address, multi-lane: true}
  - {name: fast_read_quad_output, opcode: 0x6B, arguments: *address, multi-lane: true}
  - {name: fast_read_dual_io, opcode: 0xBB, multi-lane: true}
  - {name: fast_read_quad_io, opcode: [0xEB, 0xE7, 0xE3], multi-lane: true}
  - {name: read_device_id_multi_io, opcode: [0x92, 0x94], multi-lane: true}
  - {name: set_burst_wrap, opcode: 0x77, multi-lane: true}
  - {name: quad_page_program, opcode: 0x32, arguments: *address, writes: memory, multi-lane: true, requires: *enabled, sets: *started}
  - {name: enter_4_byte_mode, opcode: 0xB7, sets: {address_bytes: 4}}
  - {name: exit_4_byte_mode, opcode: 0xE9, sets: {address_bytes: 3}}
  - {name: read_4_byte_address, opcode: [0x03, 0x0B], arguments: &wide [{name: address, bits: [31:0]}], if: &long {address_bytes: 4}, multi-lane: true}
  - {name: change_4_byte_address, opcode: [0x02, 0x20, 0x52, 0xD8], arguments: *wide, if: *long, writes: memory, multi-lane: true, sets: *started}

rules:
  # Drivers send the commands that are left out here blindly, to bring a chip in any state to order.
  - on: command * except release_power_down power_down write_disable enable_reset reset end_continuous_read
    requires: {power: awake}
    remedy: Send release_power_down first.
    source: Section 8.2.23
  - {on: command reset, was: {power: down}, sets: {power: down}}
  - {on: command reset, requires: {reset_enabled: 1}, remedy: Send enable_reset right before it., source: Section 8.2.43}
  - {on: command * except enable_reset, sets: {reset_enabled: 0}}
  - on: command reset
    if: {status.busy: 1}
    rule: command.too-soon
    message: the chip was last seen busy, and a reset may corrupt what it was changing
    source: Section 8.2.43

  # Makers' times differ, so only the status says when a program or an erase is over.
  - {on: command *_program *_erase block_erase_* *_security_register resume except read_security_register, starts: busy}
  - on: command *_program *_erase block_erase_* *_security_register except read_security_register
    starts: operation
  - {on: command write_enable write_disable suspend, ends: [operation, status_write]}
  - {on: read status, if: {status.busy: 0}, ends: [operation, status_write]}
  - {on: command write_status*, was: {status.wel: 1}, starts: status_write}
  - on: read status
    during: status_write
    if: {status.busy: 0, status.wel: 1}
    rule: memory.refused
    severity: warning
    message: the chip is idle with write enable still set, so it did not carry that out
    remedy: Drive /WP high first.
    source: Sections 7.1.2 and 7.1.7
  - {on: read status, if: {status.busy: 0, status.wel: 1}, sets: {write_enabled: 1}}
  - on: read status
    if: {value: 0xFF}
    rule: value.invalid
    message: all ones is also what MISO shows while the chip does not drive it
    remedy: Check that the chip is awake, and that chip select stays high long enough between frames.
    sets: {status: unknown}
    source: Section 7.1
  - on: read status
    during: operation
    if: {status.busy: 0, status.wel: 1}
    rule: memory.refused
    severity: warning
    message: the chip is idle with write enable still set, so it did not carry that out
    remedy: Clear the block-protect bits of the status register first.
    cancels: true
    source: Section 7.1.2
  - {on: read status, during: operation, if: {value: 0xFF}, cancels: true}
  # Write disable clears the latch that would have shown a refusal, so any protection then leaves the result open.
  - {on: command write_disable, during: operation, starts: unconfirmed}
  - on: read status
    during: unconfirmed
    unless: {value: [0x00..0x03, 0x20..0x23, 0x40..0x43, 0x60..0x63, 0x80..0x83, 0xA0..0xA3, 0xC0..0xC3, 0xE0..0xE3]}
    cancels: true
  - {on: [read status, command write_enable], ends: unconfirmed}
  - name: may_be_protected
    on: command *_program *_erase block_erase_*
    if: status.protection > 8 * floor(status.protection / 8)
    cancels: true
  - {on: command suspend, cancels: true, ends: busy}

  - on: command *_erase block_erase_* erase_security_register power_down
    if: {length: not 0}
    rule: register.no-effect
    message: the chip only carries it out if chip select rises right after it, and more bytes follow
    remedy: End the frame after the command's last byte. If the address has four bytes, the part takes three.
    source: Sections 8.2.17 to 8.2.23
  - on: command write_enable
    if: {length: not 0..1}
    rule: register.no-effect
    message: it needs a frame of its own, and the bytes that follow it are lost
    remedy: Raise chip select between write enable and the program or erase.
    source: Section 8.2.1

not-checked:
  - {what: Chip select must follow the supply as that rises and falls, reason: the supply is not recorded, source: Section 9.3}
  - {what: The chip ignores the bus while /HOLD is low, reason: that pin is not followed, source: Section 6.1.5}
  - {what: 'The rules of dual, quad and QPI transfers', reason: only one data line each way is decoded, source: Sections 6.1.2 to 6.1.4}

inferences:
  - A capture is taken to start with addresses of three bytes. Parts above 16 MiB, which switch to four with B7, are named but not followed.
  - The write-enable latch is taken as cleared once a program or an erase is sent, until a status shows otherwise.
  - The erase sizes and the way out of power-down are Winbond's. Some other makers' parts differ in them.
