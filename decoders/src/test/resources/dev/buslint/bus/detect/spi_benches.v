// SPI test benches in the styles that people write. Each module named tb_* is one, picked with iverilog -s.
`timescale 1ns / 1ps

// A system clock, a reset, and a request for each of four words after an idle time.
module stimulus #(parameter WAIT = 20, GAP = 200, END = 400)
                 (output reg clk = 0, output reg rst = 1, output reg start = 0, output reg [15:0] word = 0);
  always #5 clk = ~clk;
  task send(input [15:0] value);
    begin
      @(negedge clk) {word, start} = {value, 1'b1};
      @(negedge clk) start = 0;
      repeat (GAP) @(negedge clk);
    end
  endtask
  initial begin
    $dumpfile("dump.vcd");
    $dumpvars;
    #22 rst = 0;
    repeat (WAIT) @(negedge clk);
    send(16'h09FF); send(16'h0A55); send(16'h0B07); send(16'h0C01);
    repeat (END) @(negedge clk);
    $finish;
  end
endmodule

// Shifts on a gated strobe, with the usual common names inside.
module shifter(input clk, input load, input shift, input din, input [15:0] data, output dout);
  reg [15:0] q = 0;
  always @(posedge clk) q <= load ? data : shift ? {q[14:0], din} : q;
  assign dout = q[15];
endmodule

// A mode 0 master whose pins follow its registers by one clock.
module master #(parameter BITS = 16)
               (input i_Clk, input i_Rst, input i_TX_DV, input [15:0] i_TX_Word, input i_SPI_MISO,
                output reg o_SPI_Clk, output reg o_SPI_MOSI, output reg o_SPI_CS_n, output o_Busy);
  reg r_SPI_Clk = 0, r_CS_n = 1;
  reg [7:0] r_SPI_Clk_Count = 0;
  reg [15:0] r_MISO_Data = 0;
  wire w_MOSI_Bit;
  wire w_CS_Active = !r_CS_n, w_CS_Done = r_SPI_Clk_Count == 8 * BITS + 2;
  assign o_Busy = !r_CS_n;
  shifter sr(i_Clk, i_TX_DV, r_SPI_Clk_Count[2:0] == 7, i_SPI_MISO, i_TX_Word, w_MOSI_Bit);
  always @(posedge i_Clk) begin
    r_CS_n <= i_Rst || w_CS_Done ? 1 : i_TX_DV ? 0 : r_CS_n;
    r_SPI_Clk_Count <= r_CS_n ? 0 : r_SPI_Clk_Count + 1;
    r_SPI_Clk <= !r_CS_n && r_SPI_Clk_Count[2:0] >= 3 && r_SPI_Clk_Count[2:0] < 7;
    if (r_SPI_Clk_Count[2:0] == 4) r_MISO_Data <= {r_MISO_Data[14:0], i_SPI_MISO};
    {o_SPI_Clk, o_SPI_MOSI, o_SPI_CS_n} <= {r_SPI_Clk, w_MOSI_Bit, r_CS_n};
  end
endmodule

// The same traffic from a module whose names say nothing.
module source #(parameter BITS = 16) (input tick, input go, input [15:0] value, output a, output b, output c);
  reg [7:0] step = 0;
  reg [15:0] bits = 0;
  reg running = 0;
  always @(posedge tick) begin
    running <= go || (running && step != 8 * BITS + 2);
    step <= running ? step + 1 : 0;
    bits <= go ? value : step[2:0] == 7 ? bits << 1 : bits;
  end
  assign {a, b, c} = {step[2], bits[15], !running};
endmodule

// A slave that oversamples its pins.
module slave(input clk, input sck, input mosi, input ss_n, output miso);
  reg sck_q = 0, sck_qq = 0, mosi_q = 0, ss_n_q = 1;
  reg [2:0] sck_sync = 0;
  reg [15:0] mosi_shift = 16'hC35A;
  reg miso_reg = 0;
  always @(posedge clk) {sck_q, sck_qq, mosi_q, ss_n_q, sck_sync} <= {sck, sck_q, mosi, ss_n, sck_sync[1:0], sck};
  always @(posedge sck) if (!ss_n) mosi_shift <= {mosi_shift[14:0], mosi};
  always @(negedge sck) if (!ss_n) miso_reg <= mosi_shift[15];
  assign miso = ss_n ? 1'bz : miso_reg;
endmodule

module device(input CLK, input DIN, input LOAD, output reg DOUT = 0);
  reg [15:0] held = 0;
  always @(posedge CLK) held <= {held[14:0], DIN};
  always @(negedge CLK) DOUT <= held[15];
endmodule

module ram(input clk, input cs, input din, output reg dout = 0);
  always @(posedge clk) if (cs) dout <= din;
endmodule

module tb_loopback;
  wire r_Clk, r_Rst, r_DV, w_SPI_Clk, w_SPI_MOSI, w_SPI_CS_n, w_Busy;
  wire [15:0] r_Word;
  stimulus s(r_Clk, r_Rst, r_DV, r_Word);
  master uut(r_Clk, r_Rst, r_DV, r_Word, w_SPI_MOSI, w_SPI_Clk, w_SPI_MOSI, w_SPI_CS_n, w_Busy);
endmodule

module tb_master_and_slave;
  wire clk, rst, load, sclk, mosi, miso, cs_n, busy;
  wire [15:0] data;
  stimulus s(clk, rst, load, data);
  master m(clk, rst, load, data, miso, sclk, mosi, cs_n, busy);
  slave u(clk, sclk, mosi, cs_n, miso);
  ram r(clk, busy, mosi, );
endmodule

module tb_late_start;
  wire clk, rst, load, clk_out, d_out, cs, busy;
  wire [15:0] data;
  stimulus #(.WAIT(600000)) s(clk, rst, load, data);
  master m(clk, rst, load, data, 1'b0, clk_out, d_out, cs, busy);
endmodule

module tb_pins_left_open;
  wire clk, rst, start;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  master m(.i_Clk(clk), .i_Rst(rst), .i_TX_DV(start), .i_TX_Word(data), .i_SPI_MISO(1'b1));
endmodule

module tb_wishbone;
  wire wb_clk_i, wb_rst_i, wb_stb_i, wb_cyc_i, sclk_pad_o, mosi_pad_o, miso_pad_i, n;
  wire [15:0] wb_dat_i;
  wire wb_dat_o = mosi_pad_o;
  wire [31:0] ss_pad_o = {29'h1FFFFFFF, n, 2'b11};
  stimulus s(wb_clk_i, wb_rst_i, wb_stb_i, wb_dat_i);
  master m(wb_clk_i, wb_rst_i, wb_stb_i, wb_dat_i, miso_pad_i, sclk_pad_o, mosi_pad_o, n, wb_cyc_i);
  slave u(wb_clk_i, sclk_pad_o, mosi_pad_o, ss_pad_o[2], miso_pad_i);
endmodule

module tb_two_masters;
  wire clk, rst, start, lcd_sck, lcd_mosi, lcd_cs, adc_sck, adc_mosi, adc_miso, adc_cs;
  wire [15:0] data;
  wire lcd_dc = data[8];
  stimulus s(clk, rst, start, data);
  master a(clk, rst, start, data, 1'b0, lcd_sck, lcd_mosi, lcd_cs, );
  master b(clk, rst, start, ~data, adc_miso, adc_sck, adc_mosi, adc_cs, );
  slave u(clk, adc_sck, adc_mosi, adc_cs, adc_miso);
endmodule

module harness(input clk, input rst, input start, input [15:0] data);
  wire sck, mosi, miso, csn;
  master m(clk, rst, start, data, miso, sck, mosi, csn, );
  slave u(clk, sck, mosi, csn, miso);
endmodule

module tb_instances;
  wire clk, rst, start;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  harness one(clk, rst, start, data), two(clk, rst, start, ~data), unused(clk, rst, 1'b0, data);
endmodule

module tb_two_slaves;
  wire clk, rst, start, sck, mosi, miso0, miso1, n;
  wire [15:0] data;
  wire cs0_n = n | data[8], cs1_n = n | !data[8];
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, sck, mosi, n);
  slave u0(clk, sck, mosi, cs0_n, miso0), u1(clk, sck, mosi, cs1_n, miso1);
endmodule

module tb_daisy_chain;
  wire clk, rst, start, max_clk, max_din, max_load;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, max_clk, max_din, max_load);
  device first(max_clk, max_din, max_load, ), second(max_clk, first.DOUT, max_load, );
endmodule

module tb_masters_pins;
  wire clk_i, rst_i, start_i, spi_clk_o, spi_sdo_o, spi_csn_o;
  wire [15:0] data_i;
  reg spi_sdi_i = 0;
  always @(negedge spi_clk_o) spi_sdi_i <= !spi_sdi_i;
  stimulus s(clk_i, rst_i, start_i, data_i);
  source m(clk_i, start_i, data_i, spi_clk_o, spi_sdo_o, spi_csn_o);
endmodule

module tb_sclk_is_the_system_clock;
  wire sclk, rst, start, spi_clk, spi_mosi, spi_cs_n;
  wire [15:0] data;
  stimulus s(sclk, rst, start, data);
  source m(sclk, start, data, spi_clk, spi_mosi, spi_cs_n);
endmodule

module tb_dac;
  wire clk, rst, start, o_sclk, o_sdo, o_sync_n;
  wire [15:0] data;
  wire busy = !o_sync_n;
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, o_sclk, o_sdo, o_sync_n);
endmodule

module tb_no_select;
  wire clk, rst, start, led_clk, led_data, idle;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, led_clk, led_data, idle);
endmodule

module tb_flash;
  wire clk, rst, start, flash_clk, flash_io0, flash_csb;
  wire [15:0] data;
  reg flash_io1 = 0, flash_io2 = 1, flash_io3 = 1;
  always @(negedge flash_clk) flash_io1 <= $random;
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, flash_clk, flash_io0, flash_csb);
endmodule

module tb_display_with_i2c_names;
  wire clk, rst, start, lcd_scl, lcd_sda, lcd_cs;
  wire [15:0] data;
  wire lcd_rs = data[8];
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, lcd_scl, lcd_sda, lcd_cs);
endmodule

module tb_data_unnamed;
  wire clk, rst, start, sck, tx, cs_n;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, sck, tx, cs_n);
endmodule

module tb_numbered_pins;
  wire clk, rst, start;
  wire [15:0] data;
  wire [7:0] uo_out;
  assign uo_out[7:3] = 0;
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, uo_out[1], uo_out[0], uo_out[2]);
endmodule

module tb_registers_named_as_lines;
  wire clk, rst, start, spi_sclk, spi_data, spi_cs_l;
  wire [15:0] data;
  reg [15:0] MOSI = 0, MISO = 16'h1234;
  always @(negedge spi_sclk) {MOSI, MISO} <= {MOSI[14:0], spi_data, MISO[14:0], MISO[15]};
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, spi_sclk, spi_data, spi_cs_l);
endmodule

module sender(input clk, input start, input [15:0] data);
  wire sck, mosi, cs_n;
  source m(clk, start, data, sck, mosi, cs_n);
endmodule

module listener;
  wire #2 sck = tb_no_wires_at_the_top.m.sck;
  wire #2 mosi = tb_no_wires_at_the_top.m.mosi;
  wire #2 cs_n = tb_no_wires_at_the_top.m.cs_n;
endmodule

module tb_no_wires_at_the_top;
  wire clk, rst, start;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  sender m(clk, start, data);
  listener u();
endmodule

module tb_short_frames;
  wire clk, rst, start, clk_out, d_out, load;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  source #(.BITS(15)) m(clk, start, data, clk_out, d_out, load);
endmodule

module tb_select_stuck;
  wire clk, rst, start, sclk, mosi, busy;
  wire [15:0] data;
  reg cs_n = 1;
  stimulus s(clk, rst, start, data);
  master m(clk, rst, start, data, 1'b0, sclk, mosi, , busy);
endmodule

module tb_clock_stuck;
  wire clk, rst, start, mosi, cs_n;
  wire [15:0] data;
  reg sclk = 0;
  stimulus s(clk, rst, start, data);
  master m(clk, rst, start, data, 1'b0, , mosi, cs_n, );
endmodule

module tb_crossed;
  wire clk, rst, start, sck, mosi, cs_n;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, mosi, sck, cs_n);
endmodule

// The data changes with the rising edge, and the select rises with the last falling one.
module tb_no_time_to_spare;
  wire clk, rst, start;
  wire [15:0] data;
  reg sck = 0, mosi = 0, cs_n = 1;
  integer i;
  stimulus s(clk, rst, start, data);
  always @(posedge start) begin
    cs_n = 0;
    for (i = 15; i >= 0; i = i - 1) begin
      #40 {sck, mosi} = {1'b1, data[i]};
      #40 sck = 0;
    end
    cs_n = 1;
  end
endmodule

module tb_shifts_on_the_system_clock;
  wire clk, rst, start;
  wire [15:0] data;
  reg mosi = 0, cs_n = 1;
  integer i;
  stimulus s(clk, rst, start, data);
  always @(posedge start) begin
    for (i = 15; i >= 0; i = i - 1) @(negedge clk) {cs_n, mosi} = {1'b0, data[i]};
    @(negedge clk) cs_n = 1;
  end
endmodule

module tb_clock_never_pauses;
  wire clk, rst, start;
  wire [15:0] data;
  reg clk_out = 0, d_out = 0, load = 1;
  integer i;
  always #40 clk_out = ~clk_out;
  stimulus s(clk, rst, start, data);
  always @(posedge start) begin
    for (i = 15; i > 0; i = i - 1) @(negedge clk_out) {load, d_out} = {1'b0, data[i]};
    @(negedge clk_out) load = 1;
  end
endmodule

module tb_uart;
  wire clk, rst, load;
  wire [15:0] data;
  wire [9:0] frame = {1'b1, data[7:0] ^ 8'h5A, 1'b0};
  reg bit_clk = 0, data_out = 1;
  integer i;
  stimulus s(clk, rst, load, data);
  always @(negedge load) for (i = 0; i < 10; i = i + 1) begin
    data_out = frame[i];
    #40 bit_clk = 1;
    #40 bit_clk = 0;
  end
endmodule

module tb_spi_clock_not_dumped;
  wire clk, rst, start, mosi, cs_n;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  integer i;
  reg a = 0, b = 1;
  assign {mosi, cs_n} = {a, b};
  always @(posedge start) begin
    for (i = 63; i >= 0; i = i - 1) @(negedge clk) {b, a} = {1'b0, data[i / 4]};
    @(negedge clk) b = 1;
  end
endmodule

module tb_nameless;
  wire clk, rst, start, strobe, serial, idle;
  wire [15:0] data;
  stimulus s(clk, rst, start, data);
  source m(clk, start, data, strobe, serial, idle);
endmodule

module tb_no_bus;
  wire clk, rst, load, dout;
  wire [15:0] data;
  reg [7:0] state = 0;
  wire din = state[2], cs = state[5], busy = state != 0;
  stimulus s(clk, rst, load, data);
  always @(posedge clk) state <= load ? 128 : busy ? state - 1 : 0;
  shifter sr(clk, load, state[0], din, data, );
  ram r(clk, cs, din, dout);
endmodule
