version: 1
captures: [build/trace.vcd]
spi: {clk: CLK, mosi: DIN, cs: LOAD}
chips: ["max7219,chain=4,layout=fc16"]

# simavr writes its times in steps of 10 ns.
sample-rate: 100MHz

require-expectations: true
expect:
  - {picture: expected.png}

reports: [build/report.html, build/junit.xml]
