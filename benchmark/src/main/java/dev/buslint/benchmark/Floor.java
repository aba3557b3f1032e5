package dev.buslint.benchmark;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The least Java program that inflates, scans and decodes the dense capture, and prints a line for each message. It shows
 * what the machine and Java allow. It checks nothing, and takes SCL and SDA for the lowest bits of one-byte samples.
 */
public final class Floor {
    private static final int SCL = 1;
    private static final int SDA = 2;
    private static final byte[] HEX = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);

    private final OutputStream out;
    private final byte[] word = {' ', 0, 0};
    private int levels = SCL | SDA;
    private int shifter;
    private int bits;

    private Floor(OutputStream out) {
        this.out = out;
    }

    public static void main(String[] arguments) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16)) {
            new Floor(out).decode(arguments[0]);
        }
    }

    private void decode(String file) throws IOException {
        byte[] samples = new byte[1 << 16];
        long position = 0;
        try (ZipFile zip = new ZipFile(file)) {
            ZipEntry member = zip.getEntry("logic-1-1");
            for (int next = 2; member != null; next++) {
                try (InputStream in = zip.getInputStream(member)) {
                    for (int count = in.read(samples); count > 0; count = in.read(samples)) {
                        scan(samples, count, position);
                        position += count;
                    }
                }
                member = zip.getEntry("logic-1-" + next);
            }
        }
    }

    private void scan(byte[] samples, int count, long position) throws IOException {
        int before = levels;
        for (int i = 0; i < count; i++) {
            int now = samples[i] & (SCL | SDA);
            if (now != before) {
                edge(position + i, before, now);
                before = now;
            }
        }
        levels = before;
    }

    private void edge(long tick, int before, int now) throws IOException {
        if ((now & SCL) == 0) {
            return;
        }
        if ((before & SCL) == 0) {
            shifter = shifter << 1 | now >> 1;
            if (++bits == 9) {
                bits = 0;
                word[1] = HEX[shifter >> 5 & 0xF];
                word[2] = HEX[shifter >> 1 & 0xF];
                out.write(word);
            }
        } else if ((now & SDA) == 0) {
            bits = 0;
            out.write(Long.toString(tick).getBytes(StandardCharsets.US_ASCII));
        } else {
            out.write('\n');
        }
    }
}
