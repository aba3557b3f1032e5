// I2C test benches in the styles that people write. Each module named tb_* is one, picked with iverilog -s.
`timescale 1ns / 1ps

module stimulus(output reg clk = 0, output reg start = 0, output reg [7:0] value = 8'h1F);
  always #50 clk = ~clk;
  initial begin
    $dumpfile("dump.vcd");
    $dumpvars;
    repeat (3) begin
      repeat (40) @(negedge clk);
      start = 1;
      @(negedge clk) start = 0;
      repeat (900) @(negedge clk);
      value = value + 8'h35;
    end
    $finish;
  end
endmodule

// Writes two bytes to 0x38. CLOCKS is 9 for a byte and its acknowledge; with 8 it forgets the acknowledge.
module bit_control #(parameter CLOCKS = 9, STOPS = 1)
                    (input clk, input ld, input [7:0] value, input scl_i, input sda_i,
                     output scl_o, output sda_o, output reg scl_oen = 1, output reg sda_oen = 1, output reg busy = 0);
  reg sSCL = 1, sSDA = 1, dSCL = 1, dSDA = 1, din = 0, dout = 0, sda_chk = 0;
  reg [8:0] bits;
  integer n, i;
  assign {scl_o, sda_o} = 0;
  always @(posedge clk) {sSCL, sSDA, dSCL, dSDA} <= {scl_i, sda_i, sSCL, sSDA};
  task quarter(input scl, input sda);
    begin
      {scl_oen, sda_oen} = {scl, sda};
      repeat (7) @(posedge clk);
    end
  endtask
  always @(posedge ld) begin
    busy = 1;
    quarter(1, 1); quarter(1, 0);
    for (n = 0; n < 3; n = n + 1) begin
      bits = {n == 0 ? 8'h70 : n == 1 ? 8'h02 : value, 1'b1};
      for (i = 8; i > 8 - CLOCKS; i = i - 1) begin
        din = bits[i];
        quarter(0, sda_oen); quarter(0, din); quarter(1, din);
        {dout, sda_chk} = {sSDA, 1'b1};
        quarter(1, din);
        sda_chk = 0;
      end
    end
    if (STOPS) begin
      quarter(0, sda_oen); quarter(0, 0); quarter(1, 0);
    end
    quarter(1, 1);
    busy = 0;
  end
endmodule

module core #(parameter CLOCKS = 9, STOPS = 1)
             (input wb_clk_i, input wb_stb_i, input [7:0] wb_dat_i, output wb_dat_o, input scl_pad_i, input sda_pad_i,
              output scl_padoen_o, output sda_padoen_o, output busy);
  wire scl_pad_o, sda_pad_o;
  bit_control #(CLOCKS, STOPS) bits(wb_clk_i, wb_stb_i, wb_dat_i, scl_pad_i, sda_pad_i, scl_pad_o, sda_pad_o,
                                    scl_padoen_o, sda_padoen_o, busy);
  assign wb_dat_o = bits.dout;
endmodule

module master #(parameter CLOCKS = 9, STOPS = 1)
               (input clk, input start, input [7:0] data, inout scl, inout sda, output busy);
  wire scl_out, sda_out;
  core #(CLOCKS, STOPS) core(clk, start, data, , scl, sda, scl_out, sda_out, busy);
  assign scl = scl_out ? 1'bz : 1'b0;
  assign sda = sda_out ? 1'bz : 1'b0;
endmodule

// Acknowledges every byte.
module slave(input scl, inout sda);
  integer count = 0;
  reg sda_o = 1;
  wire #1 sda_dly = sda;
  always @(negedge sda) if (scl) count = 0;
  always @(posedge scl) count = count + 1;
  always @(negedge scl) #100 sda_o = count == 0 || count % 9 != 8;
  assign sda = sda_o ? 1'bz : 1'b0;
endmodule

module tb_wishbone;
  wire clk, stb, cyc;
  wire [7:0] dat;
  tri1 scl, sda;
  stimulus s(clk, stb, dat);
  master m0(clk, stb, dat, scl, sda, cyc), m1(clk, 1'b0, dat, scl, sda, );
  slave u(scl, sda);
endmodule

module tb_nobody_answers;
  wire clk, start, busy, scl, sda;
  wire [7:0] data;
  stimulus s(clk, start, data);
  master m(clk, start, data, scl, sda, busy);
endmodule

module tb_no_acknowledge_clock;
  wire clk, start, busy;
  wire [7:0] data;
  tri1 i2c_scl, i2c_sda;
  wire ready = !busy, i2c_clk = clk;
  stimulus s(clk, start, data);
  master #(.CLOCKS(8), .STOPS(0)) m(clk, start, data, i2c_scl, i2c_sda, busy);
endmodule

module tb_split_ports;
  wire clk, start, scl_o, sda_o;
  wire [7:0] data;
  tri1 a, b;
  assign {a, b} = {scl_o ? 1'bz : 1'b0, sda_o ? 1'bz : 1'b0};
  reg scl_i = 1, sda_i = 1;
  always @* {scl_i, sda_i} = {a, b};
  stimulus s(clk, start, data);
  core c(clk, start, data, , scl_i, sda_i, scl_o, sda_o, );
  responder u(a, b);
endmodule

module responder(input p, inout q);
  integer count = 0;
  reg pulls = 0;
  always @(negedge q) if (p) count = 0;
  always @(posedge p) count = count + 1;
  always @(negedge p) #100 pulls = count != 0 && count % 9 == 8;
  assign q = pulls ? 1'b0 : 1'bz;
endmodule

module tb_inputs_tied_off;
  wire clk, start, scl_out, sda_out;
  wire [7:0] data;
  reg scl_in = 1, sda_in = 0;
  stimulus s(clk, start, data);
  core c(clk, start, data, , scl_in, sda_in, scl_out, sda_out, );
endmodule

module tb_two_buses;
  wire clk, start;
  wire [7:0] data;
  tri1 [1:0] scl, sda;
  stimulus s(clk, start, data);
  master m0(clk, start, data, scl[0], sda[0], ), m1(clk, start, ~data, scl[1], sda[1], );
  slave u0(scl[0], sda[0]), u1(scl[1], sda[1]);
endmodule

module board(input clk, input start, input [7:0] data);
  tri1 pmic_scl, pmic_sda;
  reg go = 0;
  always @(posedge start) begin
    #46700 go = 1;
    #100 go = 0;
  end
  reg fast = 0;
  always #20 fast = ~fast;
  master m(fast, go, data, pmic_scl, pmic_sda, );
  slave u(pmic_scl, pmic_sda);
endmodule

module tb_second_bus_inside;
  wire clk, start;
  wire [7:0] data;
  tri1 scl, sda;
  stimulus s(clk, start, data);
  master m(clk, start, data, scl, sda, );
  slave u(scl, sda);
  board b(clk, start, data);
endmodule

module tb_not_connected;
  wire clk, start;
  wire [7:0] data;
  tri1 scl, sda;
  stimulus s(clk, start, data);
  master m(.clk(clk), .start(start), .data(data));
  slave u(scl, sda);
endmodule

module tb_crossed;
  wire clk, start;
  wire [7:0] data;
  tri1 scl, sda;
  stimulus s(clk, start, data);
  master m(clk, start, data, sda, scl, );
  slave u(sda, scl);
endmodule

module tb_sda_held_low;
  wire clk, start, busy;
  wire [7:0] data;
  tri1 I2C_SCLK, I2C_SDAT;
  assign I2C_SDAT = 0;
  stimulus s(clk, start, data);
  master m(clk, start, data, I2C_SCLK, I2C_SDAT, busy);
endmodule
