package dev.buslint.run.pipeline;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.check.result.EventLog;
import dev.buslint.chip.framing.ChipInterface;
import dev.buslint.chip.framing.SwitchChip;
import dev.buslint.chip.framing.SwitchedChip;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.Rule;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.plan.PlacedChip;
import dev.buslint.run.settings.Connection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A placed chip, with the devices and the target that its framing built. */
public record AttachedChip(PlacedChip placed, ChipInterface target) {
    public static List<AttachedChip> all(List<BusDecoders> buses, List<PlacedChip> chips, Listener listener) {
        List<AttachedChip> attached = new ArrayList<>();
        for (PlacedChip chip : chips) {
            List<String> channels = List.of();
            for (BusDecoders bus : buses) {
                channels = chip.isOn(bus) ? bus.switchChannels() : channels;
            }
            attached.add(new AttachedChip(chip, attach(chip, channels, listener)));
        }
        return attached;
    }

    /** Takes the names of the channels of the switches on its bus. */
    private static ChipInterface attach(PlacedChip chip, List<String> channels, Listener listener) {
        if (!chip.chip().channels().isEmpty()) {
            return SwitchChip.of(
                    chip.placement(),
                    chip.framing(),
                    chip.channel(),
                    chip.channel() != Connection.ANY_CHANNEL,
                    listener);
        }
        return channels.isEmpty() || chip.channel() == Connection.BEFORE_SWITCHES
                ? chip.framing().attach(chip.placement(), listener)
                : SwitchedChip.of(chip.placement(), chip.framing(), channels, chip.channel(), listener);
    }

    /** With a {@code contradiction}, what was inferred about the chip is in doubt, and so is all that was found. */
    void finish(ReadSummary summary, String otherTraffic, @Nullable String contradiction, EventLog log) {
        target.finish(summary.startTick(), summary.endTick(), otherTraffic);
        if (contradiction != null) {
            target.doubt(Doubt.MISREAD, summary.endTick());
            log.doubt(placed.name());
            log.event(Rule.ASSUMED
                    .at(placed.name(), summary.startTick(), summary.endTick(), contradiction)
                    .inconclusiveIf(true));
        }
    }
}
