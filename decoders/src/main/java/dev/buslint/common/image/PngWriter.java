package dev.buslint.common.image;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes a bitmap as a PNG file of 8-bit RGBA. */
public final class PngWriter {
    static final long SIGNATURE = 0x8950_4E47_0D0A_1A0AL;

    private static final int RGBA = 6;
    private static final int PIXEL_BYTES = 4;

    /** Stores each byte less the one a pixel before it, which packs both flat areas and gradients well. */
    private static final byte SUB_FILTER = 1;

    private PngWriter() {}

    public static byte[] bytes(Bitmap picture) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(picture.width())
                        .putInt(picture.height())
                        .put((byte) Byte.SIZE)
                        .put((byte) RGBA)
                        .array());
        // By this mark a later export knows that it may replace the file.
        chunk(file, "tEXt", "Software\0buslint".getBytes(StandardCharsets.ISO_8859_1));
        chunk(file, "IDAT", deflated(lines(picture)));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    /** The same as the address of an image in a page. */
    public static String dataUrl(Bitmap picture) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes(picture));
    }

    private static byte[] lines(Bitmap picture) {
        byte[] lines = new byte[picture.height() * (1 + PIXEL_BYTES * picture.width())];
        for (int row = 0, at = 0; row < picture.height(); row++) {
            lines[at++] = SUB_FILTER;
            int before = 0;
            for (int column = 0; column < picture.width(); column++) {
                int pixel = picture.at(row, column);
                int rgba = pixel == Bitmap.TRANSPARENT ? 0 : pixel << Byte.SIZE | 0xFF;
                for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
                    lines[at++] = (byte) ((rgba >> shift) - (before >> shift));
                }
                before = rgba;
            }
        }
        return lines;
    }

    private static byte[] deflated(byte[] data) {
        Deflater deflater = new Deflater();
        deflater.setInput(data);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 13];
        while (!deflater.finished()) {
            packed.write(block, 0, deflater.deflate(block));
        }
        deflater.end();
        return packed.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(3 * Integer.BYTES + data.length);
        chunk.putInt(data.length)
                .put(type.getBytes(StandardCharsets.ISO_8859_1))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), Integer.BYTES, Integer.BYTES + data.length);
        file.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
