package dev.buslint.run.trial;

import dev.buslint.bus.i2c.I2cSegment;
import dev.buslint.bus.i2c.I2cTarget;
import dev.buslint.bus.i2c.MessageObserver;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.check.policy.Policy;
import dev.buslint.check.result.EventLog;
import dev.buslint.check.result.Waivers;
import dev.buslint.chip.device.Placement;
import dev.buslint.chip.display.DisplayModel;
import dev.buslint.chip.framing.ChipInterface;
import dev.buslint.chip.framing.SpiInterface;
import dev.buslint.chip.suggest.Suggestion;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Bus;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.TrialResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One suggested chip that takes a bus's transfers. Its findings go to a log of its own, and so count for nothing. */
final class ChipTrial {
    final Suggestion suggestion;
    private final EventLog log = new EventLog(Listener.NONE, Policy.NONE);
    private final ChipInterface chip;
    private final @Nullable I2cSegment segment;
    private final @Nullable SpiTarget frames;
    private boolean begun;
    private boolean whole = true;

    ChipTrial(Suggestion suggestion, Bus bus, CaptureHeader header, boolean fromReset) {
        this.suggestion = suggestion;
        Placement placement = new Placement(
                suggestion.file().chip(),
                header,
                suggestion.name(),
                "",
                bus.name(),
                suggestion.address(),
                suggestion.chain(),
                /* inferred= */ suggestion.address() == null,
                DisplayModel.Board.USUAL,
                fromReset);
        chip = suggestion.file().framing().attach(placement, log);
        frames = chip instanceof SpiInterface spi ? spi.target(List.of()) : null;
        segment = chip instanceof I2cTarget target
                ? new I2cSegment(List.of(target), new MessageObserver() {}, Listener.NONE)
                : null;
    }

    void message(I2cMessage message) {
        begin(message.start());
        Objects.requireNonNull(segment).deliver(message);
    }

    void frame(SpiTransfer transfer) {
        begin(transfer.frame().start());
        Objects.requireNonNull(frames).frame(transfer);
    }

    private void begin(long tick) {
        if (!begun) {
            begun = true;
            chip.begin(tick);
        }
    }

    /** Transfers before this tick were not kept for it. */
    void skipped(long tick) {
        whole = false;
        chip.doubt(Doubt.UNSEEN, tick);
    }

    TrialResult finish(long startTick, long endTick, String option) {
        chip.finish(startTick, endTick, "");
        if (chip.contradiction() != null) {
            log.doubt(suggestion.name());
        }
        return new TrialResult(
                suggestion.name(),
                option,
                new Waivers(Path.of(""), Policy.NONE, false).findings(List.of(), log),
                whole);
    }
}
