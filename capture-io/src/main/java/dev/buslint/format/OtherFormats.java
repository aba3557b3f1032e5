package dev.buslint.format;

import dev.buslint.capture.InputException;
import dev.buslint.source.ByteSource;
import java.util.List;
import java.util.Locale;

/** Names the files that people try and that no reader can use, with the way to get one that works. */
final class OtherFormats {
    private static final String UNPACK = "Unpack it, or compress it with gzip.";

    /**
     * A kind of file.
     *
     * @param extension empty where the name says nothing
     * @param offset where its mark stands
     * @param marks the bytes that it can have there, in Latin-1
     */
    private record Kind(String name, String remedy, String extension, int offset, List<String> marks) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "a project of Saleae Logic 1",
                    "Open it in Logic 1, choose Options, Export Data, and give the CSV or VCD export.",
                    ".logicdata",
                    5,
                    List.of("Data save")),
            new Kind(
                    "a project of Kingst VIS",
                    "Open it in Kingst VIS, choose Export Data, and give the CSV export.",
                    ".kvdat",
                    0,
                    List.of()),
            new Kind(
                    "a project of ALIENTEK's ATK-Logic",
                    "Open it in ATK-Logic, export the channels' data as CSV, and give that.",
                    ".atkdl",
                    0,
                    List.of()),
            new Kind(
                    "a workspace of Digilent WaveForms",
                    "Open it in WaveForms, choose File, Export in the Logic or Scope window, and give the CSV export.",
                    ".dwf3work",
                    0,
                    List.of()),
            new Kind(
                    "a waveform of ModelSim or Questa",
                    "Convert it with their wlf2vcd, and give the VCD.",
                    ".wlf",
                    0,
                    List.of()),
            new Kind(
                    "a capture of the OLS (Open Bench Logic Sniffer) client",
                    "Open it in that client, export it as a Value Change Dump, and give the VCD.",
                    ".ols",
                    0,
                    List.of(";Size:", ";Rate:")),
            new Kind(
                    "a GHW waveform of GHDL",
                    "Run GHDL with --vcd=FILE, and give the VCD.",
                    ".ghw",
                    0,
                    List.of("GHDLwave")),
            new Kind("an xz archive", UNPACK, "", 0, List.of("\3757zXZ")),
            new Kind("a Zstandard archive", UNPACK, "", 0, List.of("(\265/\375")),
            new Kind("a bzip2 archive", UNPACK, "", 0, List.of("BZh9")),
            new Kind("a 7-Zip archive", UNPACK, "", 0, List.of("7z\274\257")),
            new Kind("gzipped twice", "Unpack it once.", "", 0, List.of("\37\213")),
            new Kind(
                    "a Git LFS pointer",
                    "Fetch the capture itself with 'git lfs pull'.",
                    "",
                    0,
                    List.of("version https://git-lfs")));

    private OtherFormats() {}

    /** Refuses a file that starts as one of these does. */
    static void refuseByContent(ByteSource source, String head) throws InputException {
        for (Kind kind : KINDS) {
            for (String mark : kind.marks) {
                if (head.startsWith(mark, kind.offset)) {
                    throw refusal(source, kind);
                }
            }
        }
    }

    /** Refuses a file that is named as one of these is. Several have no documented mark. */
    static void refuseByName(ByteSource source) throws InputException {
        String name = source.fileName().toLowerCase(Locale.ROOT);
        String unzipped = name.endsWith(".gz") ? name.substring(0, name.lastIndexOf('.')) : name;
        for (Kind kind : KINDS) {
            if (!kind.extension.isEmpty() && unzipped.endsWith(kind.extension)) {
                throw refusal(source, kind);
            }
        }
    }

    private static InputException refusal(ByteSource source, Kind kind) {
        return source.fault(null, "the format cannot be read: the file is " + kind.name, kind.remedy);
    }
}
