package dev.buslint.format;

import dev.buslint.capture.InputException;
import dev.buslint.format.dsview.DslCapture;
import dev.buslint.format.saleae.SaleaeBinCapture;
import dev.buslint.format.sigrok.SigrokCapture;
import dev.buslint.format.table.TableCapture;
import dev.buslint.format.vcd.VcdCapture;
import dev.buslint.source.ByteSource;
import dev.buslint.source.ZipArchive;
import dev.buslint.source.ZipMember;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its content, and refuses what no reader could use. */
final class Recogniser {
    private static final int HEAD_BYTES = 512;
    private static final int STUB_BYTES = 8;
    private static final String SALEAE = "<SALEAE>";
    private static final String LOGIC_CSV = "digital.csv";

    /** Where Vivado's .ila keeps its samples. The dump goes first, as it depends on no radix. */
    private static final List<String> ILA_MEMBERS = List.of("waveform.vcd", "waveform.csv");

    private Recogniser() {}

    /** The source itself, or the one file to read where it is the folder of a Logic 2 CSV export. */
    static ByteSource captureIn(ByteSource source, @Nullable CaptureFormat named) throws InputException {
        boolean export = source.isFolder()
                && source.fileNames().contains(LOGIC_CSV)
                && formatOf(source, named) == CaptureFormat.CSV;
        return export ? source.file(LOGIC_CSV) : source;
    }

    /** The format to read a source as: the one that the user named, if any. An .ila is narrowed to its samples, and an FST is converted. */
    static CaptureFormat formatOf(ByteSource source, @Nullable CaptureFormat named) throws InputException {
        if (source.isFolder()) {
            return named != null ? named : ofFolder(source);
        }
        String head = head(source);
        // A recorder that is stopped at once may still write a few bytes.
        boolean stub =
                named == null && source.input().isPipe() && !source.input().isLive() && head.length() < STUB_BYTES;
        if (head.isEmpty() || stub) {
            throw source.empty();
        }
        if ((named == null || named == CaptureFormat.VCD) && FstWaveform.recognises(source, head)) {
            FstWaveform.convert(source);
            return CaptureFormat.VCD;
        }
        boolean zip = head.startsWith("PK\3\4") || head.startsWith("PK\5\6");
        if (named == CaptureFormat.SR || named == CaptureFormat.SAL || named == CaptureFormat.DSL) {
            if (!zip || ofArchive(source) != named) {
                throw source.fault(
                        null,
                        "the file is not in the format " + named.label(),
                        "Leave out --input-format, and the format is told by content.");
            }
        }
        if (named != null) {
            return named;
        } else if (zip) {
            return ofArchive(source);
        } else if (head.startsWith(SALEAE)) {
            return CaptureFormat.SALEAE_BIN;
        }
        OtherFormats.refuseByContent(source, head);
        return ofText(source);
    }

    private static CaptureFormat ofText(ByteSource source) throws InputException {
        // The search for a dump waits for many lines, which a live table may be slow to bring.
        if (source.input().isLive() && TableCapture.recognises(source)) {
            return CaptureFormat.TABLE;
        } else if (VcdCapture.recognises(source)) {
            return CaptureFormat.VCD;
        }
        OtherFormats.refuseByName(source);
        return TableCapture.recognises(source) ? CaptureFormat.TABLE : CaptureFormat.CSV;
    }

    private static String head(ByteSource source) throws InputException {
        return new String(source.head(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }

    private static CaptureFormat ofFolder(ByteSource source) throws InputException {
        for (String name : source.fileNames()) {
            try (ByteSource file = source.file(name)) {
                if (SaleaeBinCapture.isChannel(file)) {
                    return CaptureFormat.SALEAE_BIN;
                }
            }
        }
        return CaptureFormat.CSV;
    }

    /** Logic often writes meta.json last, so a cut project may lack it. */
    private static boolean hasSaleaeMember(ZipArchive zip) {
        return zip.members().stream().anyMatch(member -> member.name().startsWith("digital-"));
    }

    private static CaptureFormat ofArchive(ByteSource source) throws InputException {
        ZipArchive zip = source.zip();
        CaptureFormat format = null;
        if (zip.member(SigrokCapture.METADATA) != null) {
            format = CaptureFormat.SR;
        } else if (zip.member("meta.json") != null || (zip.cut() != null && hasSaleaeMember(zip))) {
            format = CaptureFormat.SAL;
        } else if (zip.member(DslCapture.HEADER) != null) {
            format = CaptureFormat.DSL;
        }
        for (String name : ILA_MEMBERS) {
            ZipMember samples = zip.member(name);
            if (format == null && samples != null) {
                source.narrowTo(samples);
                format = name.endsWith(".vcd") ? CaptureFormat.VCD : CaptureFormat.CSV;
            }
        }
        if (format == null) {
            OtherFormats.refuseByName(source);
        }
        String cut = zip.cut();
        if (cut != null && (format == null || zip.members().size() < 2)) {
            throw source.fault(null, "the file is truncated: " + cut, ByteSource.SAVE_AGAIN);
        } else if (cut != null && !source.salvage()) {
            throw source.truncated(null, cut);
        } else if (format == null) {
            throw source.fault(
                    null,
                    "the format is not recognised: this ZIP archive is no sigrok, Saleae, DSView or Vivado capture",
                    "Unpack it and name the capture inside. Save a spreadsheet as CSV.");
        }
        return format;
    }
}
