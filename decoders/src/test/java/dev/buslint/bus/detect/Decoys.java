package dev.buslint.bus.detect;

import dev.buslint.samples.Waveform;
import java.util.Random;

/** Lines that belong to no bus. Times are in picoseconds. */
final class Decoys {
    private Decoys() {}

    /** A free-running clock, a UART, an interrupt line, a port pin and an unused input. */
    static void addAll(Waveform waveform, long end, Random random) {
        clock(waveform, "oscillator", 200_000 + random.nextInt(8_000_000), end);
        uart(waveform.line("uart", true), 500_000 + random.nextInt(8_000_000), end, random);
        Waveform.Line irq = waveform.line("irq", true);
        for (long at = 1 + random.nextLong(end / 2); at < end; at += 1 + random.nextLong(end / 2)) {
            irq.set(at, false);
            at += 1_000_000 + random.nextInt(5_000_000);
            irq.set(at, true);
        }
        Waveform.Line pin = waveform.line("pin", random.nextBoolean());
        for (long at = 1 + random.nextLong(end); at < end; at += 1 + random.nextLong(end / 2)) {
            pin.set(at, !pin.level());
        }
        waveform.line("unused", random.nextBoolean());
        waveform.endAt(end);
    }

    static void clock(Waveform waveform, String name, long halfPeriod, long end) {
        Waveform.Line line = waveform.line(name, false);
        for (long at = halfPeriod; at < end; at += halfPeriod) {
            line.set(at, !line.level());
        }
        waveform.endAt(end);
    }

    private static void uart(Waveform.Line line, long bitTime, long end, Random random) {
        long at = bitTime;
        while (at < end) {
            int frame = 1 << 9 | random.nextInt(256) << 1;
            for (int bit = 0; bit < 10; bit++, at += bitTime) {
                line.set(at, (frame >> bit & 1) != 0);
            }
            at += random.nextInt(4) == 0 ? random.nextLong(60 * bitTime) : 0;
        }
    }
}
