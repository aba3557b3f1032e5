package dev.buslint.chip.display;

import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.common.panel.DigitPanel;
import dev.buslint.common.panel.Orientation;
import dev.buslint.common.panel.Panel;
import dev.buslint.model.Display;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A multiplexed LED driver with a font, a scan limit and perhaps a second plane for blinking. */
final class SevenSegmentModel implements DisplayModel {
    private static final int UNKNOWN = Panel.UNKNOWN;
    private static final int FEWEST_PATTERNS = 3;

    private final DisplayWiring.SevenSegment wiring;
    private final RegisterView registers;
    private final @Nullable Orientation matrix;
    private final boolean highestFirst;
    private final Map<Integer, Integer> digitByRegister = new HashMap<>();
    private final int storedBits;
    private final @Nullable String[] meanings = new String[1 << Byte.SIZE];
    private final Map<String, Worded> worded = new HashMap<>();

    private final boolean orderIsOpen;
    private final boolean layoutIsOpen;

    // How many digits were written that are not blank, and how many of those make no character.
    private long litWrites;
    private long patternWrites;

    private record Worded(long value, String text) {}

    SevenSegmentModel(DisplayWiring.SevenSegment wiring, Board board, RegisterView registers) {
        this.wiring = wiring;
        this.registers = registers;
        matrix = board.matrix();
        Boolean order = board.highestFirst();
        highestFirst = order != null ? order : matrix == null && wiring.highestFirst();
        orderIsOpen = order == null && matrix == null && wiring.orderIsOpen();
        layoutIsOpen =
                !board.statesLayout() && wiring.hasPoints() && wiring.digits().size() == DigitPanel.MATRIX_SIZE;
        storedBits = (int) wiring.digits().get(0).mask(Field.Kind.STORED) & 0xFF;
        DisplayWiring.Blink blink = wiring.blink();
        for (int digit = 0; digit < wiring.digits().size(); digit++) {
            digitByRegister.put(wiring.digits().get(digit).index(), digit);
            if (blink != null) {
                digitByRegister.put(blink.digits().get(digit).index(), digit);
            }
        }
    }

    @Override
    public Display snapshot() {
        long last = registers.get(wiring.scanLimit());
        int existing = wiring.digits().size();
        int scanned = last == RegisterView.UNKNOWN ? existing : (int) Math.min(last + 1, existing);
        DisplayWiring.Blink blink = wiring.blink();
        boolean blinks = blink != null && registers.get(blink.enable()) == 1;
        List<DigitPanel.Digit> digits = new ArrayList<>(scanned);
        List<String> details = new ArrayList<>();
        for (int digit = 0; digit < scanned; digit++) {
            long value = registers.get(wiring.digits().get(digit));
            int segments = segments(digit, value);
            int other = blink != null && blinks
                    ? segments(digit, registers.get(blink.digits().get(digit)))
                    : segments;
            int blinking = segments == UNKNOWN || other == UNKNOWN ? 0 : segments ^ other;
            digits.add(new DigitPanel.Digit(glyph(segments, value), segments, blinking));
            if (blinking != 0) {
                details.add("digit " + digit + " blinks " + Glyphs.spell(blinking));
            } else if (other == UNKNOWN && segments != UNKNOWN) {
                details.add("digit " + digit + " may blink");
            }
        }
        if (blink != null && blinks) {
            describe(blink.rate(), "blink rate", details);
        }
        for (Bits detail : wiring.details()) {
            // A file that extends a chip with such LEDs may still list their register.
            if (wiring.leds().isEmpty()
                    || detail.register().index()
                            != wiring.leds().get(0).bits().register().index()) {
                describe(detail, detail.field() == null ? detail.register().name() : detail.name(), details);
            }
        }
        describeLeds(last, details);
        if (last == RegisterView.UNKNOWN) {
            details.add("scan limit unknown");
        }
        return new Display(
                DisplayModel.mode(wiring, registers),
                new DigitPanel(digits, last != RegisterView.UNKNOWN, highestFirst, matrix, hint(digits)),
                details);
    }

    /** A sixth of all patterns are characters, so the rows of a matrix are mostly none, while an animation on digits is brief. */
    private DigitPanel.Hint hint(List<DigitPanel.Digit> digits) {
        if (layoutIsOpen && patternWrites >= FEWEST_PATTERNS && 3 * patternWrites >= litWrites) {
            return DigitPanel.Hint.LAYOUT;
        }
        for (int digit = 0; orderIsOpen && digit < digits.size() / 2; digit++) {
            if (digits.get(digit).segments()
                    != digits.get(digits.size() - 1 - digit).segments()) {
                return DigitPanel.Hint.ORDER;
            }
        }
        return DigitPanel.Hint.NONE;
    }

    @Override
    public @Nullable Bits written(Register register) {
        Integer digit = layoutIsOpen ? digitByRegister.get(register.index()) : null;
        long value = digit == null ? 0 : registers.get(register);
        if (digit != null && value > 0) {
            long decode = registers.get(wiring.decode());
            boolean raw = decode == RegisterView.UNKNOWN ? !mayBeForFont(value) : (decode >> digit & 1) == 0;
            litWrites++;
            patternWrites += raw && !Glyphs.isCharacter((int) value & storedBits) ? 1 : 0;
        }
        return null;
    }

    private static boolean mayBeForFont(long value) {
        return (value & 0x70) == 0;
    }

    /**
     * A capture may begin long after the set-up. So the scan limit is only assumed if that hides no digit, and the decode
     * mode only if the driver is seen to switch the chip on, or writes what no font would take.
     */
    @Override
    public List<Bits> assumable() {
        if (registers.get(wiring.decode()) != RegisterView.UNKNOWN
                && registers.get(wiring.scanLimit()) != RegisterView.UNKNOWN) {
            return List.of();
        }
        boolean plausible = registers.get(wiring.enable()) != RegisterView.UNKNOWN || matrix != null;
        int highest = 0;
        for (int digit = 0; digit < wiring.digits().size(); digit++) {
            long value = registers.get(wiring.digits().get(digit));
            highest = value == RegisterView.UNKNOWN ? highest : digit;
            plausible |= value != RegisterView.UNKNOWN && !mayBeForFont(value);
        }
        List<Bits> settings = new ArrayList<>(plausible ? List.of(wiring.decode()) : List.of());
        if (highest <= wiring.scanLimit().resetValue(0)) {
            settings.add(wiring.scanLimit());
        }
        return settings;
    }

    @Override
    public int unwrittenParts() {
        long last = registers.get(wiring.scanLimit());
        if (last == RegisterView.UNKNOWN) {
            return UNKNOWN;
        }
        int count = 0;
        for (int digit = 0; digit <= last && digit < wiring.digits().size(); digit++) {
            Register register = wiring.digits().get(digit);
            count += register.resets().isEmpty() && registers.get(register) == RegisterView.UNKNOWN ? 1 : 0;
        }
        return count;
    }

    @Override
    public List<Bits> geometry() {
        return List.of(wiring.scanLimit());
    }

    private void describeLeds(long lastScanned, List<String> details) {
        StringJoiner lit = new StringJoiner(", ", "segments ", "").setEmptyValue("");
        for (DisplayWiring.Led led : wiring.leds()) {
            Condition.Truth drives = led.drives().in(registers);
            boolean scanUnknown = lastScanned == RegisterView.UNKNOWN;
            if (registers.get(led.bits()) == 1
                    && drives != Condition.Truth.NO
                    && (scanUnknown || led.digit() <= lastScanned)) {
                Field field = led.bits().field();
                boolean certain = drives == Condition.Truth.YES && (!scanUnknown || led.digit() == 0);
                lit.add((field == null ? led.bits().name() : field.name()) + (certain ? "" : "?"));
            }
        }
        if (lit.length() > 0) {
            details.add(lit.toString());
        }
    }

    private static String glyph(int segments, long value) {
        if (segments != UNKNOWN) {
            return Glyphs.of(segments);
        }
        return value != RegisterView.UNKNOWN && Glyphs.hasPoint(value) ? Glyphs.UNKNOWN + "." : Glyphs.UNKNOWN;
    }

    private void describe(Bits bits, String label, List<String> details) {
        long value = registers.get(bits);
        if (value == RegisterView.UNKNOWN) {
            return;
        }
        // Settings seldom change, while a snapshot is taken for every digit written.
        Worded last = worded.get(label);
        if (last == null || last.value() != value) {
            Field field = bits.field();
            String text = field == null
                    ? bits.register().meaning(value, false)
                    : field.text(value << field.bits().lsb());
            last = new Worded(value, text.isEmpty() || text.equals("none") ? "" : label + " " + text);
            worded.put(label, last);
        }
        if (!last.text().isEmpty()) {
            details.add(last.text());
        }
    }

    private int segments(int digit, long value) {
        long decode = registers.get(wiring.decode());
        if (value == RegisterView.UNKNOWN || decode == RegisterView.UNKNOWN) {
            return UNKNOWN;
        }
        int stored = (int) value & storedBits;
        return ((decode >> digit) & 1) != 0 ? Glyphs.decode(wiring.font(), stored) : stored;
    }

    @Override
    public boolean isContent(Register register) {
        return digitByRegister.containsKey(register.index());
    }

    @Override
    public @Nullable String meaning(Register register, long value) {
        Integer digit = digitByRegister.get(register.index());
        if (digit == null) {
            return null;
        }
        int segments = segments(digit, value);
        if (segments == UNKNOWN) {
            return "decode mode unknown";
        }
        if (meanings[segments] == null) {
            meanings[segments] = inWords(segments);
        }
        return meanings[segments];
    }

    private String inWords(int segments) {
        if (matrix != null) {
            return Integer.toBinaryString(0x100 | segments)
                    .substring(1)
                    .replace('0', '.')
                    .replace('1', '#');
        }
        String glyph = Glyphs.of(segments);
        return segments == 0 ? "blank" : glyph.startsWith(Glyphs.UNKNOWN) ? Glyphs.spell(segments) : '"' + glyph + '"';
    }
}
