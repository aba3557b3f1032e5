package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.common.yaml.Quantities;
import org.jspecify.annotations.Nullable;

/** A range of a capture's time. */
final class RangeOptions {
    private final Syntax.Given<String> from;
    private final Syntax.Given<String> to;

    RangeOptions(Syntax syntax) {
        from = syntax.option(
                20, "--from", String.class, "TIME", "Leave out what ends before this time, such as 1.5ms.");
        to = syntax.option(21, "--to", String.class, "TIME", "Leave out what starts after this time.");
    }

    @Nullable
    Time from() throws InputException {
        return from.find() == null ? null : Quantities.instant(from.get());
    }

    @Nullable
    Time to() throws InputException {
        Time start = from();
        Time end = to.find() == null ? null : Quantities.instant(to.get());
        if (start != null && end != null && start.compareTo(end) > 0) {
            throw new InputException("--from " + from.find() + " lies after --to " + to.find(), "Swap them.");
        }
        return end;
    }
}
