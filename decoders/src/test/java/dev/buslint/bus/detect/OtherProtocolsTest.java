package dev.buslint.bus.detect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.InputException;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.Waveform;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Captures of other protocols must give no bus, or only one that is in doubt. Times are in picoseconds. */
class OtherProtocolsTest {
    private static final long MICROSECOND = 1_000_000;

    enum Protocol {
        UART,
        IRDA,
        INFRARED_REMOTE,
        ONE_WIRE,
        PWM,
        STEPPER,
        QUADRATURE,
        PARALLEL,
        PS2,
        I2S,
        JTAG,
        MDIO
    }

    private final Waveform waveform = new Waveform();
    private Random random = new Random(0);
    private long now = 20 * MICROSECOND;

    @ParameterizedTest
    @EnumSource
    void noBusIsFoundForSure(Protocol protocol) throws InputException {
        for (int seed = 0; seed < 20; seed++) {
            OtherProtocolsTest maker = new OtherProtocolsTest();
            maker.random = new Random(seed * 7919L);
            Waveform made = maker.make(protocol, 2 + maker.random.nextInt(30));
            FakeCapture named = FakeCapture.of(made, made.names().toArray(String[]::new));
            assertThat(named.detect().buses()).as("named, seed %d", seed).allMatch(FoundBus::doubtful);
            FakeCapture unnamed = FakeCapture.unnamed(made, Sampling.at(20_000_000), maker.random);
            assertThat(unnamed.detect().buses()).as("unnamed, seed %d", seed).allMatch(FoundBus::doubtful);
        }
    }

    private Waveform make(Protocol protocol, int rounds) {
        int size = random.nextInt(3);
        for (int round = 0; round < rounds; round++) {
            switch (protocol) {
                case UART -> uart(round % 2 == 0 ? "TX" : "RX", false);
                case IRDA -> uart("TXD", true);
                case INFRARED_REMOTE -> carrier(8 * (size + 1));
                case ONE_WIRE -> oneWire();
                case PWM -> pwm();
                case STEPPER -> steps();
                case QUADRATURE -> quadrature();
                case PARALLEL -> parallel(4 << size % 2);
                case PS2 -> clocked("Clock", "Data", true, 11, 300);
                case I2S -> audio(16 + 8 * size);
                case JTAG -> jtag();
                case MDIO -> clocked("MDC", "MDIO", false, 65, 100);
            }
        }
        return waveform;
    }

    private void set(String name, boolean idle, long delay, boolean level) {
        waveform.line(name, idle).set(now + delay, level);
    }

    private void uart(String name, boolean withPulses) {
        int frame = 1 << 9 | random.nextInt(256) << 1;
        for (int bit = 0; bit < 10; bit++, now += 8 * MICROSECOND) {
            boolean level = (frame >> bit & 1) != 0;
            set(name, true, 0, level);
            if (withPulses && !level) {
                set("pulses", false, 3 * MICROSECOND, true);
                set("pulses", false, 9 * MICROSECOND / 2, false);
            }
        }
        now += random.nextInt(3) * 40 * MICROSECOND;
    }

    /** A burst of the carrier, and the receiver's output, which follows it late. */
    private void carrier(int pulses) {
        set("demodulated", true, 81 * MICROSECOND, false);
        for (int i = 0; i < pulses; i++, now += 26 * MICROSECOND) {
            set("carrier", true, 0, false);
            set("carrier", true, 9 * MICROSECOND, true);
        }
        set("demodulated", true, 70 * MICROSECOND, true);
        now += (random.nextBoolean() ? 500 : 1500) * MICROSECOND;
    }

    private void oneWire() {
        for (int bit = 0; bit < 16; bit++, now += 70 * MICROSECOND) {
            set("master", true, 0, false);
            set("master", true, 5 * MICROSECOND, true);
            set("DQ", true, 0, false);
            set("DQ", true, (random.nextBoolean() ? 6 : 60) * MICROSECOND, true);
        }
        now += 900 * MICROSECOND;
    }

    private void pwm() {
        int duty = 2 + random.nextInt(15);
        for (int i = 0; i < 8; i++, now += 20 * MICROSECOND) {
            set("A", false, 0, true);
            set("A", false, duty * MICROSECOND, false);
            set("B", false, 0, true);
            set("B", false, 10 * MICROSECOND, false);
        }
    }

    private void steps() {
        set("EN", true, 0, false);
        set("DIR", false, MICROSECOND, random.nextBoolean());
        now += 20 * MICROSECOND;
        for (int i = 8 * (1 + random.nextInt(5)); i > 0; i--, now += 10 * MICROSECOND) {
            set("STEP", false, 0, true);
            set("STEP", false, 2 * MICROSECOND, false);
        }
        set("EN", true, 0, true);
        now += 200 * MICROSECOND;
    }

    private void quadrature() {
        String first = random.nextBoolean() ? "A" : "B";
        for (int i = 0; i < 32; i++, now += 10 * MICROSECOND) {
            set(i % 2 == 0 ? first : first.equals("A") ? "B" : "A", false, 0, i % 4 < 2);
        }
        now += 400 * MICROSECOND;
    }

    private void parallel(int width) {
        for (int i = 0; i < 8; i++, now += 4 * MICROSECOND) {
            for (int bit = 0; bit < width; bit++) {
                set("DB" + bit, false, 0, random.nextBoolean());
            }
            set("E", false, MICROSECOND, true);
            set("E", false, 3 * MICROSECOND, false);
        }
        now += 100 * MICROSECOND;
    }

    private void clocked(String clock, String data, boolean idle, int bits, int pause) {
        for (int i = 0; i < bits; i++, now += 8 * MICROSECOND) {
            set(data, true, 0, i > 0 && (i == bits - 1 || random.nextBoolean()));
            set(clock, idle, 2 * MICROSECOND, !idle);
            set(clock, idle, 6 * MICROSECOND, idle);
        }
        now += pause * MICROSECOND;
    }

    private void audio(int bits) {
        waveform.endAt(now + 4L * bits * MICROSECOND);
        for (int i = 0; i < 2 * bits; i++, now += 2 * MICROSECOND) {
            set("SCK", true, 0, false);
            set("WS", false, 0, i >= bits);
            set("DOUT", false, 0, random.nextBoolean());
            set("SCK", true, MICROSECOND, true);
        }
    }

    private void jtag() {
        int bits = 9 + random.nextInt(40);
        for (int i = 0; i < bits; i++, now += 2 * MICROSECOND) {
            set("TMS", false, 0, i == 0 || i == bits - 3 || i == bits - 2);
            set("TDI", false, 0, random.nextBoolean());
            set("TCK", false, MICROSECOND / 2, true);
            set("TCK", false, 3 * MICROSECOND / 2, false);
        }
        now += 50 * MICROSECOND;
    }
}
