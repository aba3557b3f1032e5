package dev.buslint.run.plan;

import dev.buslint.chip.description.Chip;
import dev.buslint.chip.device.Placement;
import dev.buslint.chip.framing.Framing;
import dev.buslint.run.settings.ChipRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chip, or a chain of them, in its place.
 *
 * @param channel as in {@link Connection}
 * @param request as the user named it
 * @param choices what was inferred about it, as sentences
 */
public record PlacedChip(
        Placement placement,
        Framing framing,
        @Nullable Double supply,
        int channel,
        List<String> choices,
        ChipRequest request) {
    public String name() {
        return placement.name();
    }

    public Chip chip() {
        return placement.chip();
    }

    public boolean isOn(BusDecoders bus) {
        return placement.bus().equals(bus.bus().name());
    }
}
