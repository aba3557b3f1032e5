package dev.buslint.run.plan;

import dev.buslint.bus.detect.BusFinder;
import dev.buslint.bus.detect.Detection;
import dev.buslint.bus.detect.FoundBus;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.model.BusKind;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Settles the kind of bus for the chips that can sit on either. */
final class ChipBuses {
    private ChipBuses() {}

    /** Such a chip sits on the only kind that the user names, or else on the only kind that the capture has. */
    static List<ChipRequest> settle(Capture capture, Settings settings) throws InputException {
        List<ChipRequest> chips = new ArrayList<>();
        Set<BusKind> kinds = null;
        for (ChipRequest chip : settings.chips()) {
            if (chip.onOtherBus() == null) {
                chips.add(chip);
                continue;
            }
            kinds = kinds != null ? kinds : kinds(capture, settings);
            if (kinds.size() > 1) {
                throw new InputException(
                        capture.header().file(),
                        null,
                        chip.chip().name() + " could sit on the I2C bus or on the SPI bus",
                        "Add ,bus=i2c or ,bus=spi to its --chip.");
            }
            chips.add(chip.on(
                    kinds.isEmpty() ? chip.chip().bus() : kinds.iterator().next()));
        }
        return chips;
    }

    private static Set<BusKind> kinds(Capture capture, Settings settings) throws InputException {
        Set<BusKind> kinds = EnumSet.noneOf(BusKind.class);
        for (BusRequest bus : settings.buses()) {
            kinds.add(bus.kind());
        }
        if (kinds.isEmpty()) {
            Detection detection = BusFinder.find(capture, settings.thresholds(capture.header()));
            for (FoundBus found : detection.buses().isEmpty() ? detection.candidates() : detection.buses()) {
                kinds.add(found.bus() instanceof BusHint.I2c ? BusKind.I2C : BusKind.SPI);
            }
        }
        return kinds;
    }
}
