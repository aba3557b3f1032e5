package dev.buslint.source;

import dev.buslint.capture.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A file, a pipe or a folder. Its content can be read any number of times, and gzip is taken off on the way. Of a pipe
 * that holds for the start only, until it is {@linkplain #spool spooled}.
 */
public final class ByteSource implements AutoCloseable {
    /** The remedy for a file that was harmed after it was written. */
    public static final String SAVE_AGAIN = "Copy or save the capture again.";

    /** The same, where the start of the file is still good. */
    public static final String SAVE_OR_SALVAGE =
            "Copy or save the capture again, or add --salvage to read the part that is intact.";

    private static final String WRITER_STOPPED = "See why the program that writes to it stopped. With no terminal,"
            + " 'sigrok-cli --continuous' stops at once: give it a length in its place, such as --time 43200s.";

    private static final int MAX_FOLDER_FILES = 4096;
    private static final int MAX_QUOTED = 40;

    private final Path path;
    private final String name;
    private final boolean salvage;
    private final LiveInput input;
    private final List<ByteSource> children = new ArrayList<>();
    private @Nullable Storage storage;
    private @Nullable Storage unpacked;
    private @Nullable Storage converted;
    private @Nullable Boolean gzipped;
    private @Nullable ZipArchive zip;
    private @Nullable ZipMember member;

    private ByteSource(Path path, String name, boolean salvage, @Nullable Storage storage, @Nullable Pipe pipe) {
        input = new LiveInput(pipe);
        this.path = path;
        this.name = name;
        this.salvage = salvage;
        this.storage = storage;
    }

    /**
     * Opens a path, where {@code -} is standard input.
     *
     * @param salvage whether a cut stream just ends, and says so in {@link SourceStream#cut()}
     * @param stop ends a pipe once it is true
     */
    public static ByteSource open(Path path, boolean salvage, @Nullable BooleanSupplier stop) throws InputException {
        if (path.toString().equals("-")) {
            return new ByteSource(path, "standard input", salvage, null, Pipe.of(null, stop));
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            Storage storage = attributes.isRegularFile() ? Storage.of(path) : null;
            return new ByteSource(
                    path, path.toString(), salvage, storage, attributes.isOther() ? Pipe.of(path, stop) : null);
        } catch (IOException failure) {
            throw explain(path.toString(), failure);
        }
    }

    public static ByteSource open(Path path, boolean salvage) throws InputException {
        return open(path, salvage, null);
    }

    public LiveInput input() {
        return input;
    }

    /** Waits for the end of a live pipe and copies it to a temporary file, for content that must be read whole twice. */
    public void spool() throws InputException {
        try {
            if (input.isLive()) {
                storage();
            }
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    /** The file as the user named it. */
    public String name() {
        return name;
    }

    /** The last part of the path. */
    public String fileName() {
        Path last = path.getFileName();
        return last == null ? name : last.toString();
    }

    public boolean salvage() {
        return salvage;
    }

    public boolean isFolder() {
        return storage == null && !input.inMemory();
    }

    /** The names of a folder's files in order, leaving out hidden ones and folders. */
    public List<String> fileNames() throws InputException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            for (Path entry : entries) {
                String entryName = String.valueOf(entry.getFileName());
                if (!entryName.startsWith(".") && Files.isRegularFile(entry)) {
                    names.add(entryName);
                }
                if (names.size() > MAX_FOLDER_FILES) {
                    throw fault(
                            null,
                            "the folder holds more than the limit of " + MAX_FOLDER_FILES + " files",
                            "Put the files of one capture in a folder of their own.");
                }
            }
        } catch (IOException failure) {
            throw unreadable(failure);
        } catch (DirectoryIteratorException failure) {
            throw unreadable(new IOException(failure.getMessage(), failure));
        }
        Collections.sort(names);
        return names;
    }

    /** Opens a file of this folder. It is closed with the folder. */
    public ByteSource file(String fileName) throws InputException {
        ByteSource child = open(path.resolve(fileName), salvage);
        children.add(child);
        return child;
    }

    /** From now on the content is this member of {@link #zip}. The digest stays that of the whole file. */
    public void narrowTo(ZipMember content) {
        member = content;
    }

    /** From now on the content is a copy of this stream. The digest stays that of the file. */
    public void replaceContent(InputStream content) throws IOException {
        converted = Storage.spool(content);
    }

    public boolean isMember() {
        return member != null;
    }

    /** A new pass over the content. Give what it throws to {@link #unreadable}. */
    public SourceStream stream() throws IOException {
        if (converted != null) {
            return converted.range(0, Long.MAX_VALUE);
        } else if (zip != null && member != null) {
            return zip.stream(member);
        }
        return gzipped() ? new GzipStream(this, storage().range(0, Long.MAX_VALUE)) : stored();
    }

    /** A new pass over the content as text: in an encoding that extends ASCII, and with no byte-order mark. */
    public SourceStream text() throws IOException, InputException {
        return Utf8Stream.of(this);
    }

    /** The start of the content: {@code length} bytes, or all if there are fewer. */
    public byte[] head(int length) throws InputException {
        try (SourceStream in = stream()) {
            return start(in, length);
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    /** Waits for the first byte of a pipe, and only briefly for the others. */
    public byte[] start(SourceStream in, int length) throws IOException {
        byte[] start = new byte[length];
        int count = Math.max(0, in.read(start));
        input.sawTraffic();
        return Arrays.copyOf(start, count + in.readNBytes(start, count, length - count));
    }

    /** The content as a ZIP archive, which is closed with this source. */
    public ZipArchive zip() throws InputException {
        try {
            if (zip == null) {
                if (gzipped() && unpacked == null) {
                    try (SourceStream in = stream()) {
                        unpacked = Storage.spool(in);
                    }
                }
                zip = new ZipArchive(this, unpacked != null ? unpacked : storage());
            }
            return zip;
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    /** The SHA-256 in hex of some files as they are stored, joined in the order given. */
    public static String sha256(List<ByteSource> files) throws InputException {
        String piped = files.get(0).input.sha256();
        if (piped != null) {
            return piped;
        }
        MessageDigest digest = newDigest();
        byte[] buffer = new byte[Storage.BUFFER_SIZE];
        for (ByteSource file : files) {
            try (SourceStream in = file.stored()) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    digest.update(buffer, 0, count);
                }
            } catch (IOException failure) {
                throw file.unreadable(failure);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    /** Some text from a file as a message may show it: quoted, short and with no control characters. */
    public static String quote(String text) {
        return "'" + printable(text) + "'";
    }

    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < Math.min(text.length(), MAX_QUOTED); i++) {
            shown.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return shown.append(text.length() > MAX_QUOTED ? "..." : "").toString();
    }

    /** A fault in this file. */
    public InputException fault(@Nullable String place, String problem, String remedy) {
        return new InputException(name, place, problem, remedy);
    }

    /** The refusal of a file that ends early, where {@code --salvage} would read the part before. */
    public InputException truncated(@Nullable String place, String evidence) {
        return fault(place, "the file is truncated: " + evidence, SAVE_OR_SALVAGE);
    }

    /** The refusal of a file whose bytes contradict each other. */
    public InputException damaged(@Nullable String place, String evidence) {
        return fault(place, "the file is damaged: " + evidence, SAVE_AGAIN);
    }

    /** The refusal of a file that has a header and nothing after it. */
    public InputException noSamples() {
        return fault(
                null,
                "the capture is empty: it holds no samples",
                input.isPipe() ? WRITER_STOPPED : "Record it again, and save it once it has run.");
    }

    /** The refusal of a file or a pipe that has nothing in it. */
    public InputException empty() {
        return input.isPipe()
                ? fault(null, "the capture is empty: the pipe was closed before any samples came", WRITER_STOPPED)
                : fault(null, "the file is empty", SAVE_AGAIN);
    }

    /** Puts a failure of one of this source's streams into words. */
    public InputException unreadable(IOException failure) {
        return explain(name, failure);
    }

    private static InputException explain(String name, IOException failure) {
        if (failure instanceof StreamFault carrier) {
            return carrier.fault;
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (failure instanceof FileSystemException system
                && String.valueOf(system.getFile()).endsWith(".spool")) {
            return new InputException(
                    name,
                    null,
                    "a temporary copy cannot be written to " + system.getFile(),
                    "Give the capture as a plain file, or set java.io.tmpdir to a writable folder.");
        }
        if (failure instanceof NoSuchFileException) {
            return new InputException(name, null, "the file does not exist", "Check its name and folder.");
        }
        if (failure instanceof AccessDeniedException) {
            return new InputException(name, null, "permission to read it is denied", "Check the file's permissions.");
        }
        return new InputException(
                name,
                null,
                "the file cannot be read" + (reason == null ? "" : " (" + reason + ")"),
                "Check the path and the disk, then try again.");
    }

    private boolean gzipped() throws IOException {
        if (gzipped == null) {
            gzipped = Arrays.equals(start(stored(), 3), new byte[] {0x1F, (byte) 0x8B, 8});
        }
        return gzipped;
    }

    private SourceStream stored() throws IOException {
        return input.inMemory() ? input.stream() : storage().range(0, Long.MAX_VALUE);
    }

    private Storage storage() throws IOException {
        if (input.inMemory()) {
            storage = input.spool();
        }
        if (storage == null) {
            throw new StreamFault(fault(null, "this is a folder", "Name the capture file inside it."));
        }
        return storage;
    }

    @Override
    public void close() {
        input.close();
        for (ByteSource child : children) {
            child.close();
        }
        for (Storage copy : Arrays.asList(converted, unpacked, storage)) {
            if (copy != null) {
                copy.close();
            }
        }
    }
}
