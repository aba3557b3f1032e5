version: 1
captures: [build/trace.vcd]
spi: {clk: CLK, mosi: DIN, cs: LOAD}
chips: ["max7219,chain=4,layout=fc16"]

# simavr moves a pin only on a cycle of the processor's clock.
sample-rate: exact

expect:
  - {picture: expected.png}

reports: [build/report.html, build/junit.xml]
