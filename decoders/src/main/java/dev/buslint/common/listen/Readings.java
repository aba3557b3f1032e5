package dev.buslint.common.listen;

import dev.buslint.model.ChipCommand;
import dev.buslint.model.Event;
import dev.buslint.model.Quantity;
import dev.buslint.model.RegisterAccess;
import java.math.BigDecimal;
import java.util.List;

/** Gives the numbers in an event, so that plots, ranges and expectations agree on what a reading is. It allocates nothing. */
public final class Readings {
    private Readings() {}

    /** Takes readings. */
    public interface Sink {
        /** With {@code read} the chip sent it, and otherwise the host. The unit is empty for a plain number. */
        void reading(String name, BigDecimal value, String unit, boolean read, boolean doubtful);
    }

    public static void of(Event event, Sink sink) {
        if (event instanceof RegisterAccess access) {
            give(access.quantities(), access.doubtful(), sink);
        } else if (event instanceof ChipCommand command && !command.ignored()) {
            give(command.quantities(), command.doubtful(), sink);
        }
    }

    private static void give(List<Quantity> quantities, boolean doubtful, Sink sink) {
        for (int i = 0; i < quantities.size(); i++) {
            Quantity quantity = quantities.get(i);
            sink.reading(quantity.name(), quantity.value(), quantity.unit(), quantity.read(), doubtful);
        }
    }
}
