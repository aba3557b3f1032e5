package dev.buslint.format;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Resolution;
import dev.buslint.capture.Time;
import dev.buslint.edge.Capture;
import dev.buslint.edge.OpenOptions;
import dev.buslint.format.csv.CsvCapture;
import dev.buslint.format.dsview.DslCapture;
import dev.buslint.format.raw.RawCapture;
import dev.buslint.format.saleae.SalCapture;
import dev.buslint.format.saleae.SaleaeBinCapture;
import dev.buslint.format.sigrok.SigrokCapture;
import dev.buslint.format.table.TableCapture;
import dev.buslint.format.vcd.VcdCapture;
import dev.buslint.source.ByteSource;
import java.nio.file.Path;
import java.util.List;

/** The way in to every capture format. */
public final class Captures {
    private Captures() {}

    /** Opens a file, a folder of per-channel files, or standard input if the path is {@code -}. */
    public static Capture open(Path file, OpenOptions options) throws InputException {
        CaptureFormat named = options.format() == null ? null : CaptureFormat.named(options.format());
        ByteSource source = ByteSource.open(file, options.salvage(), options.stop());
        boolean opened = false;
        try {
            source = Recogniser.captureIn(source, named);
            CaptureFormat format = Recogniser.formatOf(source, named);
            if (!format.streams()) {
                source.spool();
            }
            Capture capture = open(format, source, options);
            Time period = format == CaptureFormat.TABLE ? null : options.samplePeriod();
            boolean estimated = capture.header().resolution().source() == Resolution.Source.ESTIMATED;
            Capture result = period != null
                    ? GivenRate.apply(capture, period)
                    : estimated ? new EstimatedCapture(capture) : capture;
            opened = true;
            return result;
        } finally {
            if (!opened) {
                source.close();
            }
        }
    }

    /** The names that {@link OpenOptions#format()} takes. */
    public static List<String> formatNames() {
        return CaptureFormat.labels();
    }

    private static Capture open(CaptureFormat format, ByteSource source, OpenOptions options) throws InputException {
        return switch (format) {
            case SR -> SigrokCapture.open(source, options);
            case VCD -> VcdCapture.open(source, options);
            case DSL -> DslCapture.open(source, options);
            case RAW -> RawCapture.open(source, options, 1);
            case RAW16 -> RawCapture.open(source, options, 2);
            case CSV -> CsvCapture.open(source, options);
            case TABLE -> TableCapture.open(source, options);
            case SAL -> SalCapture.open(source, options);
            case SALEAE_BIN -> SaleaeBinCapture.open(source, options);
        };
    }
}
