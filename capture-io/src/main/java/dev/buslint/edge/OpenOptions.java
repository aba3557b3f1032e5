package dev.buslint.edge;

import dev.buslint.capture.Time;
import dev.buslint.transfer.TableOptions;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file.
 *
 * @param format a format's name, or null to tell it by content
 * @param samplePeriod supplies or overrides the resolution, zero meaning exact. It sets the time axis only where the
 *     file has none.
 * @param salvage read what is intact in a cut file, in place of refusing it
 * @param stop asked about twenty times a second while a pipe is opened or read. Once it is true, the capture ends as if
 *     the pipe had closed after its last whole line or sample.
 * @param table what the user says about a table of transfers
 */
public record OpenOptions(
        @Nullable String format,
        @Nullable Time samplePeriod,
        boolean salvage,
        @Nullable BooleanSupplier stop,
        TableOptions table) {
    public static final OpenOptions DEFAULT = new OpenOptions(null, null, false);

    public OpenOptions(@Nullable String format, @Nullable Time samplePeriod, boolean salvage) {
        this(format, samplePeriod, salvage, null);
    }

    public OpenOptions(
            @Nullable String format, @Nullable Time samplePeriod, boolean salvage, @Nullable BooleanSupplier stop) {
        this(format, samplePeriod, salvage, stop, TableOptions.INFERRED);
    }

    public OpenOptions with(TableOptions options) {
        return new OpenOptions(format, samplePeriod, salvage, stop, options);
    }

    /** These options, with a way for another thread to end a pipe, as on Ctrl-C. */
    public OpenOptions until(BooleanSupplier condition) {
        return new OpenOptions(format, samplePeriod, salvage, condition, table);
    }
}
