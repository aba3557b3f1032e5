package dev.buslint.chip.display;

import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.model.Display;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The registers as a display model sees them. They are usually the likely ones; for the length of one look they can be
 * only the certain ones, or have reset values in the place of some that are unknown.
 */
public final class DisplayRegisters implements RegisterView {
    private final RegisterView likely;
    private final RegisterView certain;
    private boolean certainOnly;
    private List<Bits> assumed = List.of();

    public DisplayRegisters(RegisterView likely, RegisterView certain) {
        this.likely = likely;
        this.certain = certain;
    }

    @Override
    public long get(Bits bits) {
        long value = (certainOnly ? certain : likely).get(bits);
        for (int i = 0; value == UNKNOWN && i < assumed.size(); i++) {
            value = assumed.get(i).register().index() == bits.register().index() ? bits.resetValue(UNKNOWN) : UNKNOWN;
        }
        return value;
    }

    /** Drivers leave most of a screen's settings alone, so one that was never seen is taken to be as after a reset. */
    long orReset(@Nullable Bits bits, long absent) {
        long value = bits == null ? absent : get(bits);
        return bits == null || value != UNKNOWN ? value : bits.resetValue(absent);
    }

    /** The settings that some conditions test. */
    static List<Bits> bitsOf(Condition... conditions) {
        List<Bits> settings = new ArrayList<>();
        for (Condition condition : conditions) {
            for (Condition.Term term : condition.terms()) {
                if (term instanceof Condition.Among among) {
                    settings.add(among.bits());
                }
            }
        }
        return settings;
    }

    boolean certainOnly() {
        return certainOnly;
    }

    /** Whether the value of any of these is known, but in doubt. */
    boolean anyInDoubt(List<Bits> settings) {
        for (int i = 0; i < settings.size(); i++) {
            if (likely.get(settings.get(i)) != certain.get(settings.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** What a model shows with all that is in doubt unknown. */
    public Display certainLook(DisplayModel model) {
        certainOnly = true;
        Display display = model.snapshot();
        certainOnly = false;
        return display;
    }

    /** What a model shows if these settings hold their reset values. */
    public Display lookAssuming(List<Bits> settings, DisplayModel model) {
        assumed = settings;
        Display display = model.snapshot();
        assumed = List.of();
        return display;
    }
}
