package dev.buslint.common.image;

import dev.buslint.capture.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/** Reads a PNG file of any colour type and depth, since users edit their saved pictures. It follows ISO/IEC 15948. */
public final class PngReader {
    private static final int LONGEST_SIDE = 4096;
    private static final int MOST_PIXELS = 1 << 20;
    private static final int MOST_BYTES = 16 << 20;

    private static final int PALETTE = 3;
    private static final int HAS_COLOUR = 2;
    private static final int HAS_ALPHA = 4;

    /** Each pass over the picture: its first column and row, and its steps across and down. */
    private static final int[][] WHOLE = {{0, 0, 1, 1}};

    private static final int[][] INTERLACED = {
        {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
    };

    private final Path file;
    private final Map<String, ByteArrayOutputStream> chunks = new HashMap<>();
    private byte[] palette = {};
    private byte[] transparency = {};
    private int depth;
    private int type;
    private int channels;

    private PngReader(Path file) {
        this.file = file;
    }

    /** A pixel that is less than half opaque is transparent. */
    public static Bitmap read(Path file) throws InputException {
        PngReader reader = new PngReader(file);
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES);
        } catch (NoSuchFileException missing) {
            throw reader.refusal("does not exist");
        } catch (IOException unreadable) {
            throw reader.refusal("cannot be read");
        }
        try {
            reader.split(bytes);
            return reader.decode();
        } catch (IOException | BufferUnderflowException damaged) {
            throw reader.refusal("is damaged");
        }
    }

    private InputException refusal(String problem) {
        return new InputException(
                "the picture " + file + " " + problem,
                "Make it from a good capture with 'buslint export -o FILE.png'.");
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("not a sound PNG file");
        }
    }

    private void split(byte[] content) throws IOException, InputException {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        if (bytes.remaining() < Long.BYTES || bytes.getLong() != PngWriter.SIGNATURE) {
            throw refusal("is no PNG file");
        }
        while (!chunks.containsKey("IEND")) {
            int length = bytes.getInt();
            int at = bytes.position();
            require(length >= 0 && length <= bytes.remaining() - 2 * Integer.BYTES);
            CRC32 check = new CRC32();
            check.update(content, at, Integer.BYTES + length);
            require(bytes.position(at + Integer.BYTES + length).getInt() == (int) check.getValue());
            String name = new String(content, at, Integer.BYTES, StandardCharsets.ISO_8859_1);
            if (List.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND").contains(name)) {
                chunks.computeIfAbsent(name, any -> new ByteArrayOutputStream())
                        .write(content, at + Integer.BYTES, length);
            }
        }
    }

    private byte[] chunk(String name) {
        return chunks.getOrDefault(name, new ByteArrayOutputStream()).toByteArray();
    }

    private Bitmap decode() throws IOException, InputException {
        ByteBuffer header = ByteBuffer.wrap(chunk("IHDR"));
        int width = header.getInt();
        int height = header.getInt();
        depth = header.get();
        type = header.get();
        require(header.getShort() == 0
                && width > 0
                && height > 0
                && Integer.bitCount(depth) == 1
                && depth <= Short.SIZE);
        require(List.of(0, HAS_COLOUR, PALETTE, HAS_ALPHA, HAS_COLOUR | HAS_ALPHA)
                .contains(type));
        if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw refusal("has " + width + "x" + height + " pixels, more than any display");
        }
        channels = type == PALETTE ? 1 : ((type & HAS_COLOUR) != 0 ? 3 : 1) + ((type & HAS_ALPHA) != 0 ? 1 : 0);
        palette = chunk("PLTE");
        transparency = chunk("tRNS");
        int[] pixels = new int[width * height];
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(chunk("IDAT")))) {
            for (int[] pass : header.get() == 0 ? WHOLE : INTERLACED) {
                int count = (width - pass[0] + pass[2] - 1) / pass[2];
                byte[] line = new byte[(count * channels * depth + Byte.SIZE - 1) / Byte.SIZE];
                for (int row = pass[1]; row < height && count > 0; row += pass[3]) {
                    line = nextLine(in, line);
                    for (int i = 0; i < count; i++) {
                        pixels[row * width + pass[0] + i * pass[2]] = pixel(line, i * channels);
                    }
                }
            }
        }
        return Bitmap.of(width, pixels);
    }

    /** Undoes the line's filter, which predicts each byte from those to its left and above it. */
    private byte[] nextLine(InputStream in, byte[] above) throws IOException {
        int filter = in.read();
        byte[] line = in.readNBytes(above.length);
        require(line.length == above.length && filter <= 4);
        int step = Math.max(1, channels * depth / Byte.SIZE);
        for (int i = 0; i < line.length; i++) {
            int left = i < step ? 0 : line[i - step] & 0xFF;
            int up = above[i] & 0xFF;
            int predicted = switch (filter) {
                case 1 -> left;
                case 2 -> up;
                case 3 -> (left + up) / 2;
                case 4 -> paeth(left, up, i < step ? 0 : above[i - step] & 0xFF);
                default -> 0;
            };
            line[i] = (byte) (line[i] + predicted);
        }
        return line;
    }

    private static int paeth(int left, int up, int corner) {
        int fromLeft = Math.abs(up - corner);
        int fromUp = Math.abs(left - corner);
        int fromCorner = Math.abs(left + up - 2 * corner);
        return fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner;
    }

    private int pixel(byte[] line, int first) throws IOException {
        if (type == PALETTE) {
            int index = sample(line, first, depth);
            require(3 * index + 2 < palette.length);
            return index < transparency.length && sample(transparency, index, Byte.SIZE) < 0x80
                    ? Bitmap.TRANSPARENT
                    : sample(palette, 3 * index, Byte.SIZE) << 16
                            | sample(palette, 3 * index + 1, Byte.SIZE) << 8
                            | sample(palette, 3 * index + 2, Byte.SIZE);
        }
        int largest = (1 << depth) - 1;
        boolean keyed = transparency.length == Short.BYTES * channels;
        int colour = 0;
        for (int i = 0; i < 3; i++) {
            int channel = (type & HAS_COLOUR) != 0 ? i : 0;
            int value = sample(line, first + channel, depth);
            keyed = keyed && value == sample(transparency, channel, Short.SIZE);
            colour = colour << Byte.SIZE | (depth == Short.SIZE ? value >> Byte.SIZE : value * 0xFF / largest);
        }
        boolean clear = (type & HAS_ALPHA) != 0 ? sample(line, first + channels - 1, depth) <= largest / 2 : keyed;
        return clear ? Bitmap.TRANSPARENT : colour;
    }

    private static int sample(byte[] bytes, int index, int bits) {
        int at = index * bits / Byte.SIZE;
        return bits == Short.SIZE
                ? (bytes[at] & 0xFF) << Byte.SIZE | (bytes[at + 1] & 0xFF)
                : (bytes[at] >> (Byte.SIZE - bits - index * bits % Byte.SIZE)) & ((1 << bits) - 1);
    }
}
