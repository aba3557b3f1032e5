# The keys that 0.2.0 added to version 1. The test puts it beside the samples.
version: 1
captures: [w25q32-not-enabled.sr]
chips: [w25q32]
expect:
  - {commands: [write_enable, sector_erase: {address: 0x1000}]}
  - {never-sent: chip_erase}
  - {memory: 0x1000, equals: [0x48, 0x69]}
  - {refresh: read_status, within: 1s}
