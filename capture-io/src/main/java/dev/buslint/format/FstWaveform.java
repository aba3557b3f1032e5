package dev.buslint.format;

import dev.buslint.capture.InputException;
import dev.buslint.source.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Reads GTKWave's FST through its converter, since the format is defined only by that program's code. */
final class FstWaveform {
    private static final String CONVERTER = "fst2vcd";

    private FstWaveform() {}

    /** A file starts with its header block, or with the block that wraps it all in gzip. */
    static boolean recognises(ByteSource source, String head) {
        return head.startsWith("\0\0\0\0\0\0\0\1I")
                || head.startsWith("\376\0\0\0")
                || (source.fileName().toLowerCase(Locale.ROOT).endsWith(".fst")
                        && !head.stripLeading().startsWith("$"));
    }

    /** Makes the source's content the same waveform as a VCD. */
    static void convert(ByteSource source) throws InputException {
        try {
            // The converter seeks, and unpacks a wrapped file beside it, so it gets a copy in a folder of its own.
            Path folder = Files.createTempDirectory("buslint-");
            Path copy = folder.resolve("capture.fst");
            try {
                source.spool();
                try (InputStream in = source.stream();
                        OutputStream out = Files.newOutputStream(copy)) {
                    in.transferTo(out);
                }
                run(source, copy);
            } finally {
                try (var files = Files.newDirectoryStream(folder)) {
                    for (Path file : files) {
                        Files.delete(file);
                    }
                }
                Files.delete(folder);
            }
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }

    private static void run(ByteSource source, Path file) throws InputException, IOException {
        Process converter;
        try {
            converter = new ProcessBuilder(CONVERTER, "-f", file.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException absent) {
            throw source.fault(
                    null,
                    "the file is an FST waveform, and " + CONVERTER + ", which reads those, is not on the PATH",
                    "Install GTKWave, which has it, or have the simulator write a VCD.");
        }
        try (InputStream dump = converter.getInputStream()) {
            source.replaceContent(dump);
            if (converter.onExit().join().exitValue() != 0) {
                throw source.fault(
                        null,
                        "the file is damaged: " + CONVERTER + " cannot read it as an FST waveform",
                        "Let the simulation end by itself, so that it finishes the file.");
            }
        } finally {
            converter.destroy();
        }
    }
}
