/* Shows a word on a chain of four 8x8 modules of the FC-16 type, from an ATmega328P at 16 MHz. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>
#include <simavr/avr/avr_mcu_section.h>

enum { LOAD = 2, DIN = 3, CLK = 5 }; /* pins of port B */
enum { DIGIT0 = 0x01, DECODE_MODE = 0x09, INTENSITY = 0x0A, SCAN_LIMIT = 0x0B, SHUTDOWN = 0x0C, DISPLAY_TEST = 0x0F };
enum { MODULES = 4, ROWS = 8 };

/* These tell simavr which part to simulate and which pins to trace. They add no code. */
AVR_MCU(F_CPU, "atmega328p");
AVR_MCU_VCD_FILE("trace.vcd", 1000);
AVR_MCU_VCD_PORT_PIN('B', LOAD, "LOAD");
AVR_MCU_VCD_PORT_PIN('B', DIN, "DIN");
AVR_MCU_VCD_PORT_PIN('B', CLK, "CLK");

/* A row of the picture in each line, with the leftmost module first. */
static const uint8_t picture[ROWS][MODULES] PROGMEM = {
    {0x40, 0x7C, 0x42, 0x7E},
    {0x40, 0x10, 0x62, 0x10},
    {0x40, 0x10, 0x52, 0x10},
    {0x40, 0x10, 0x4A, 0x10},
    {0x40, 0x10, 0x46, 0x10},
    {0x40, 0x10, 0x42, 0x10},
    {0x7E, 0x7C, 0x42, 0x10},
    {0x00, 0x00, 0x00, 0x00},
};

static void shift(uint8_t byte) {
    for (uint8_t mask = 0x80; mask; mask >>= 1) {
        if (byte & mask) {
            PORTB |= _BV(DIN);
        } else {
            PORTB &= ~_BV(DIN);
        }
        PORTB |= _BV(CLK);
        PORTB &= ~_BV(CLK);
    }
}

static void write_all(uint8_t address, uint8_t value) {
    PORTB &= ~_BV(LOAD);
    for (uint8_t module = 0; module < MODULES; module++) {
        shift(address);
        shift(value);
    }
    PORTB |= _BV(LOAD);
}

/* The first word travels furthest, to the leftmost module. */
static void write_row(uint8_t row) {
    PORTB &= ~_BV(LOAD);
    for (uint8_t module = 0; module < MODULES; module++) {
#ifdef PLANTED_BUG
        shift(row); /* The digit registers start at 1, so the picture moves up a row. */
#else
        shift(DIGIT0 + row);
#endif
        shift(pgm_read_byte(&picture[row][module]));
    }
    PORTB |= _BV(LOAD);
}

int main(void) {
    PORTB = _BV(LOAD);
    DDRB = _BV(LOAD) | _BV(DIN) | _BV(CLK);

    write_all(DISPLAY_TEST, 0);
    write_all(DECODE_MODE, 0);
    write_all(SCAN_LIMIT, ROWS - 1);
    write_all(INTENSITY, 4);
    for (uint8_t row = 0; row < ROWS; row++) {
        write_row(row);
    }
    write_all(SHUTDOWN, 1);

    /* Sleeping with interrupts off ends the simulation. */
    cli();
    sleep_mode();
}
