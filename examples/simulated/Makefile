# `make` builds the firmware, runs it in simavr and checks the trace. `make DEFINES=-DPLANTED_BUG` fails.
# On Debian it needs: make gcc-avr avr-libc simavr libsimavr-dev
BUSLINT ?= ../../buslint

# avr-gcc finds simavr's header in /usr/include, after its own. The section .mmcu is for simavr and not for the flash.
FLAGS = -mmcu=atmega328p -DF_CPU=16000000UL -Os -Wall -Wextra -Werror -idirafter /usr/include \
	-Wl,--undefined=_mmcu,--section-start=.mmcu=0x910000

.PHONY: check
check:
	rm -rf build
	mkdir build
	avr-gcc $(FLAGS) $(DEFINES) firmware.c -o build/firmware.elf
	cd build && timeout 60 simavr firmware.elf
	$(BUSLINT) check
