package dev.buslint.bus.detect.names;

import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** What one name of a channel says: {@code tb.flash_sck_o} is a clock in scope {@code tb}, labelled {@code flash}. */
public final class LineName implements Comparable<LineName> {
    /** The lines that a name can stand for. */
    public enum Role {
        SCL,
        SDA,
        CLK,
        MOSI,
        MISO,
        CS,
        /** A display's data/command line, which moves with the bus and is none of its lines. */
        DC,
        /** A line that is named for another job, such as an interrupt or a line of another protocol. */
        OTHER,
        NONE
    }

    /** How sure a name makes its role, from least to most. */
    enum Strength {
        /** Only a help to the search by behaviour: {@code ce}, {@code io0}. */
        HINT,
        /** Other circuits use it too: {@code clk}, {@code din}. */
        COMMON,
        /** A common word beside a bus's name: {@code spi_clk}. */
        PREFIXED,
        /** Only a serial bus uses it: {@code sck}. */
        EXACT
    }

    private static final Set<String> CLOCK_WORDS = Set.of("clk", "clock", "ck");

    // These two are in the order of Role.
    private static final List<Set<String>> EXACT_WORDS = List.of(
            Set.of("scl", "sioc", "smbclk"),
            Set.of("sda", "siod", "smbdat"),
            Set.of("sck", "sclk", "spck", "srclk", "shcp", "sclock"),
            Set.of("mosi copi pico simo sdi sdin sdio sdat sdata".split(" ")),
            Set.of("miso", "cipo", "poci", "somi", "sdo", "sdout"),
            Set.of("cs ncs csn csb ss nss ssn ssb ssel nssel scs scsn xcs csx".split(" ")));
    private static final List<Set<String>> COMMON_WORDS = List.of(
            Set.of(),
            Set.of(),
            CLOCK_WORDS,
            Set.of("din di si sin data dat dio ser datain".split(" ")),
            Set.of("dout", "do", "so", "sout", "dataout"),
            Set.of("load latch ld le rck rclk stcp".split(" ")));
    private static final Set<String> SELECT_HINTS = Set.of(
            "ce nce cen ceb en enb enable sen sel select chipselect sync nsync syncn stb strobe frame".split(" "));

    /** Data names that give no direction on the bus until one knows whose pin they are. */
    private static final Set<String> PIN_RELATIVE =
            Set.of("sdi sdin sdo sdout din di si sin dout do so sout datain dataout".split(" "));

    private static final Set<String> IN = Set.of("i", "in", "input", "ibuf");
    private static final Set<String> OUT = Set.of("o", "out", "output", "obuf");
    private static final Set<String> PORT = Set.of("w wire io inout pad pin line bus net iobuf tb".split(" "));
    private static final Set<String> ACTIVE_LOW = Set.of("n", "b", "l", "bar");
    private static final Set<String> GLUED_SUFFIXES = Set.of("i", "in", "o", "out", "pin");

    /** Words for a register's copy of a line, such as {@code sck_sync}. */
    private static final Set<String> COPY =
            Set.of(("r rr reg q qq d dd ff sync synced meta dly delay delayed prev last old"
                            + " next nxt int internal buf tmp temp filt filtered drive drv")
                    .split(" "));

    /** Words for a signal about a line, such as {@code sda_oe}. */
    private static final Set<String> DERIVED =
            Set.of(("oe oen oeb en ena enable dir t tri padoen cnt count counter div edge rise"
                            + " fall rising falling posedge negedge valid ready tick")
                    .split(" "));

    private static final Set<String> OTHER_BUSES =
            Set.of("wb axi axis apb ahb sys system uart baud i2s jtag".split(" "));

    private static final Set<String> OTHER_JOBS =
            Set.of(("irq int intr nint nirq rst nrst reset nreset busy rdy drdy ready alert wp hold"
                            + " tx rx txd rxd uart ir pwm led can tck tms tdi tdo swclk swdio mdc mdio lrck lrclk ws bclk mclk vcc vdd")
                    .split(" "));

    public final Channel channel;
    public final String scope;

    /** The scopes around this name, and around the channel's outermost name. */
    public final int nameDepth;

    public final int netDepth;
    public final boolean vectorBit;

    /** The words that tell this bus from another: all but the role and the usual affixes. */
    public final List<String> labels;

    public Role role = Role.NONE;
    Strength strength = Strength.HINT;

    /** Whether the role holds only if this is the device's pin; on the master, data out is MOSI. */
    public boolean pinRelative;

    public boolean input;
    public boolean output;

    /** Whether it has an affix of a port or a wire. */
    public boolean affixed;

    /** Whether it is named as a register's copy of the line. */
    public boolean copy;

    private LineName(Channel channel, String path, Naming naming, int netDepth) {
        this.channel = channel;
        this.netDepth = netDepth;
        String last = naming.lastName(path);
        scope = path.substring(0, path.length() - last.length());
        nameDepth = naming.depth(path);
        vectorBit = path.endsWith("]");
        labels = NameWords.of(last);
        parse();
    }

    /**
     * Those of a channel's name and aliases that stand for a line.
     *
     * @param meaningless last names known to stand for none, which this adds to: a design repeats them in each instance
     */
    public static List<LineName> of(Channel channel, Naming naming, Set<String> meaningless) {
        List<LineName> names = new ArrayList<>();
        int netDepth = -1;
        Role direction = Role.NONE;
        for (int i = -1; i < channel.aliases().size(); i++) {
            String path = i < 0 ? channel.name() : channel.aliases().get(i);
            String last = naming.lastName(path);
            if (meaningless.contains(last)) {
                continue;
            }
            netDepth = netDepth < 0 ? naming.netDepth(channel) : netDepth;
            LineName name = new LineName(channel, path, naming, netDepth);
            if (name.role == Role.NONE) {
                meaningless.add(last);
            } else {
                names.add(name);
            }
            if (direction != Role.MOSI && name.isSpiData() && !name.pinRelative && name.strength == Strength.EXACT) {
                direction = name.role;
            }
        }
        for (LineName name : names) {
            // A net that is called sdo here and mosi elsewhere is MOSI.
            if (name.pinRelative && direction != Role.NONE) {
                name.role = direction;
                name.pinRelative = false;
            }
        }
        return names;
    }

    private void parse() {
        boolean spi = NameWords.remove(labels, Set.of("spi", "qspi"));
        boolean i2c = NameWords.remove(labels, Set.of("i2c", "iic", "twi", "smb", "smbus", "sccb"));
        if (isDataCommand()) {
            role = Role.DC;
            return;
        }
        splitGluedSuffixes();
        boolean serial = spi || NameWords.anyIn(labels, Set.of("d", "s", "serial"));
        input = NameWords.remove(labels, IN);
        output = NameWords.remove(labels, OUT);
        if (NameWords.anyIn(labels, DERIVED) || !takeRole(spi || i2c, serial)) {
            takeHint();
            return;
        }
        if (i2c && role != Role.SCL && role != Role.SDA) {
            role = role == Role.CLK ? Role.SCL : isSpiData() ? Role.SDA : Role.NONE;
            pinRelative = false;
        }
        affixed = NameWords.remove(labels, PORT) || input || output;
        copy = NameWords.remove(labels, COPY);
        NameWords.remove(labels, Set.of("serial"));
        if (role == Role.CS) {
            NameWords.remove(labels, ACTIVE_LOW);
        }
    }

    private boolean isDataCommand() {
        int last = labels.size() - 1;
        boolean a0 =
                last > 0 && labels.get(last - 1).equals("a") && labels.get(last).equals("0");
        boolean pair =
                NameWords.anyIn(labels, Set.of("d", "data")) && NameWords.anyIn(labels, Set.of("c", "cmd", "command"));
        return (pair || a0 || NameWords.anyIn(labels, Set.of("dc", "dcx", "dcn", "dnc", "cd", "rs")))
                && !hasExactWord();
    }

    private boolean hasExactWord() {
        boolean found = false;
        for (Set<String> list : EXACT_WORDS) {
            found |= NameWords.anyIn(labels, list);
        }
        return found;
    }

    /** Splits {@code SDAin} and {@code sclko}. */
    private void splitGluedSuffixes() {
        for (int i = labels.size() - 1; i >= 0; i--) {
            String word = labels.get(i);
            for (int cut = 3; cut <= 4 && cut < word.length(); cut++) {
                if (GLUED_SUFFIXES.contains(word.substring(cut))
                        && Set.of("scl", "sda", "sck", "sclk", "mosi", "miso").contains(word.substring(0, cut))) {
                    labels.set(i, word.substring(0, cut));
                    labels.add(word.substring(cut));
                }
            }
        }
    }

    private boolean takeRole(boolean busNamed, boolean serial) {
        if (takeWord(EXACT_WORDS)) {
            strength = Strength.EXACT;
            return true;
        }
        // A bit of a vector called data is a parallel bus.
        if (vectorBit || (!busNamed && NameWords.anyIn(labels, OTHER_BUSES))) {
            return false;
        }
        if (!takeWord(COMMON_WORDS)) {
            if (!serial || input == output) {
                return false;
            }
            NameWords.remove(labels, Set.of("d", "s"));
            role = Role.MOSI;
        }
        if (role == Role.MOSI && !pinRelative && input != output) {
            role = output ? Role.MISO : Role.MOSI;
            pinRelative = true;
        }
        strength = busNamed ? Strength.PREFIXED : Strength.COMMON;
        return true;
    }

    private boolean takeWord(List<Set<String>> wordsByRole) {
        for (int i = labels.size() - 1; i >= 0; i--) {
            for (int listed = 0; listed < wordsByRole.size(); listed++) {
                if (wordsByRole.get(listed).contains(labels.get(i))) {
                    role = Role.values()[listed];
                    pinRelative = PIN_RELATIVE.contains(labels.remove(i));
                    return true;
                }
            }
        }
        return false;
    }

    /** A flash's first two data lines, the many things that a chip select may be called, and lines of no bus. */
    private void takeHint() {
        int last = labels.size() - 1;
        if (last > 0 && Set.of("io", "sio", "dq").contains(labels.get(last - 1))) {
            role = labels.get(last).equals("0") ? Role.MOSI : labels.get(last).equals("1") ? Role.MISO : Role.NONE;
        } else if (NameWords.anyIn(labels, SELECT_HINTS) && !NameWords.anyIn(labels, OTHER_BUSES) && !hasExactWord()) {
            role = NameWords.anyIn(labels, CLOCK_WORDS) ? Role.NONE : Role.CS;
        } else if (NameWords.anyIn(labels, OTHER_JOBS)) {
            role = Role.OTHER;
        }
    }

    boolean isSpiData() {
        return role == Role.MOSI || role == Role.MISO;
    }

    /** Whether the name belongs to a serial bus beyond doubt: SCK and SPI_CLK do, CLK does not. */
    public boolean isSerial() {
        return strength == Strength.EXACT || strength == Strength.PREFIXED;
    }

    /** How many of its labels the other name lacks, counting either numbers or words. */
    public int labelsNotIn(LineName other, boolean numbers) {
        int count = 0;
        for (String label : labels) {
            count += NameWords.isNumber(label) == numbers && !other.labels.contains(label) ? 1 : 0;
        }
        return count;
    }

    public int labelsIn(LineName other) {
        return labels.size() - labelsNotIn(other, true) - labelsNotIn(other, false);
    }

    /** Serial names first, then outer ones, then the barest. */
    @Override
    public int compareTo(LineName other) {
        return Arrays.compare(order(), other.order());
    }

    private int[] order() {
        return new int[] {isSerial() ? 0 : 1, nameDepth, copy ? 1 : 0, affixed ? 1 : 0};
    }
}
