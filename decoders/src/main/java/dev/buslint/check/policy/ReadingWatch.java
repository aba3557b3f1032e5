package dev.buslint.check.policy;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.ReadingNames;
import dev.buslint.chip.description.Value;
import dev.buslint.chip.device.Device;
import dev.buslint.common.listen.Readings;
import dev.buslint.common.wording.English;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Event;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Verdict;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The expectation that a chip sends a reading, and always one within a range. */
final class ReadingWatch extends Watch implements Readings.Sink {
    private final Device target;
    private final Expectation.InRange range;
    private final String name;
    private final String rawName;

    /** Whether the chip's file names the raw number itself, so that it comes with every reading. */
    private final boolean showsBoth;

    private String unit = "";
    private @Nullable BigDecimal lowest;
    private @Nullable BigDecimal highest;
    private @Nullable BigDecimal firstOutside;
    private long firstOutsideAt;
    private long tick;
    private long certain;
    private long outside;
    private long inDoubt;

    /** A raw number with no quantity is a reading that cannot be judged. */
    private long raw;

    ReadingWatch(Expectation.InRange range, Device device, CaptureHeader header) throws InputException {
        super(device.name(), header);
        this.range = range;
        target = device;
        name = series(range.reading(), device.placement().chip());
        rawName = name + Value.RAW;
        showsBoth = new ReadingNames(device.placement().chip()).readable().contains(rawName);
    }

    /** Takes the name of a series, or any reference to a register's field. */
    private static String series(String given, Chip chip) throws InputException {
        ReadingNames names = new ReadingNames(chip);
        Set<String> readable = names.readable();
        for (String each : readable) {
            if (each.equalsIgnoreCase(given) || given.equalsIgnoreCase(each + Value.RAW)) {
                return each.length() == given.length() ? each : each + Value.RAW;
            }
        }
        String problem = "the " + chip.name() + " has no reading '" + given + "'";
        Bits bits;
        try {
            bits = chip.registers().one(given).narrowed();
        } catch (InputException noRegister) {
            throw new InputException(
                    problem, readable.isEmpty() ? "It sends no numbers." : English.choices(given, readable));
        }
        Field field = bits.field();
        if (field == null) {
            throw new InputException(problem, "Name a field of that register, as register.field.");
        }
        return names.of(bits.register(), field);
    }

    @Override
    public void event(Event event) {
        if ((event instanceof RegisterAccess access && access.device().equals(device))
                || (event instanceof ChipCommand command && command.device().equals(device))) {
            tick = event.start();
            Readings.of(event, this);
        }
    }

    @Override
    public void reading(String series, BigDecimal value, String itsUnit, boolean read, boolean doubtful) {
        raw += read && series.equals(rawName) ? 1 : 0;
        if (!read || !series.equals(name)) {
            return;
        }
        unit = itsUnit.isEmpty() ? "" : " " + itsUnit;
        if (doubtful) {
            inDoubt++;
            return;
        }
        certain++;
        lowest = lowest == null ? value : lowest.min(value);
        highest = highest == null ? value : highest.max(value);
        boolean beyond = (range.min() != null && value.compareTo(range.min()) < 0)
                || (range.max() != null && value.compareTo(range.max()) > 0);
        if (beyond && outside++ == 0) {
            firstOutside = value;
            firstOutsideAt = tick;
        }
    }

    @Override
    public ExpectationResult result(long startTick, long endTick) {
        long unconverted = showsBoth ? Math.max(0, raw - certain - inDoubt) : raw;
        String seen = lowest == null || highest == null
                ? "no certain reading"
                : English.count(certain, "reading")
                        + (lowest.compareTo(highest) == 0 ? " of " : " from " + plain(lowest) + " to ")
                        + plain(highest)
                        + unit;
        if (firstOutside != null) {
            return conclude(
                    wording(),
                    Verdict.FAIL,
                    seen + "; " + outside + " outside, first " + plain(firstOutside) + unit + " at "
                            + time(firstOutsideAt));
        }
        if (unconverted > 0) {
            return conclude(
                    wording(),
                    Verdict.INCONCLUSIVE,
                    seen + ", and " + unconverted
                            + " raw for want of a valid number, a setting, a calibration or an option of the chip");
        }
        if (inDoubt > 0) {
            return conclude(wording(), Verdict.INCONCLUSIVE, seen + ", and " + inDoubt + " in doubt");
        }
        if (certain > 0) {
            return conclude(wording(), Verdict.PASS, seen);
        }
        return target.mayHaveMissedWrites()
                ? conclude(wording(), Verdict.INCONCLUSIVE, "no reading, but the capture hides some traffic")
                : conclude(wording(), Verdict.FAIL, "no reading");
    }

    private String wording() {
        BigDecimal min = range.min();
        BigDecimal max = range.max();
        if (max == null) {
            return name + (min == null ? " is read" : " reads at least " + plain(min) + unit);
        }
        return name + (min == null ? " reads at most " : " reads from " + plain(min) + " to ") + plain(max) + unit;
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
