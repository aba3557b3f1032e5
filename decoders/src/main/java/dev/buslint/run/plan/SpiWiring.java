package dev.buslint.run.plan;

import dev.buslint.bus.detect.BusFinder;
import dev.buslint.bus.detect.ChannelLookup;
import dev.buslint.bus.detect.Detection;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.model.BusKind;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.ChipRequest;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fits an SPI chip to a bus: the lines that it needs, and how it reads them. */
final class SpiWiring {
    private SpiWiring() {}

    /** Refuses a bus that lacks a line which the chip needs. */
    static void requireLines(CaptureHeader header, ChipRequest request, BusHint.Spi spi) throws InputException {
        SpiInput input = input(request);
        boolean onlyAnswers = input.needs() == SpiInput.Needs.MISO;
        boolean lacksSelect = spi.cs() == null && request.connection().gap() == null;
        if (lacksSelect || (onlyAnswers ? spi.miso() : spi.mosi()) == null) {
            throw new InputException(
                    header.file(),
                    null,
                    request.chip().name() + " needs its "
                            + (lacksSelect ? "chip select" : onlyAnswers ? "data output" : "data input")
                            + " in the capture",
                    "Name its lines like "
                            + (onlyAnswers ? "--spi clk=CLK,miso=DOUT,cs=CS" : BusRequest.example(BusKind.SPI)) + "."
                            + (lacksSelect && !input.isShiftRegister()
                                    ? " If it has none, add the pause that ends a frame to its --chip, like gap=100us."
                                    : ""));
        }
    }

    /** Refuses a second chip on one chip select, unless both have their places in a daisy chain. */
    static void requireOwnPlace(CaptureHeader header, ChipRequest request, List<ChipRequest> others, Channel select)
            throws InputException {
        int position = request.connection().position();
        for (ChipRequest other : others) {
            if (position < 0
                    || other.connection().position() < 0
                    || other.connection().position() == position) {
                throw new InputException(
                        header.file(),
                        null,
                        "two chips share the chip select " + select.name(),
                        "Give each its own with cs=CHANNEL. A daisy chain is one --chip with chain=N; if it mixes chips, give each its own position=N, from 0 at the host.");
            }
        }
    }

    /** The line that tells data from commands; null for a chip that has none. */
    static @Nullable Channel dataCommand(CaptureHeader header, ChipRequest request, List<String> choices)
            throws InputException {
        String given = request.connection().dataCommand();
        if (given != null || input(request).needs() != SpiInput.Needs.MOSI_AND_DATA_COMMAND) {
            return given == null ? null : ChannelLookup.find(header, given);
        }
        List<Channel> named = BusFinder.dataCommandLines(header);
        if (named.size() != 1) {
            throw lacksDataCommand(header, request, "");
        }
        choices.add("taking " + named.get(0).name() + " as the data/command line of "
                + request.chip().name() + ", by its name");
        return named.get(0);
    }

    /** With no chip named, the line that lets screens be tried on the traffic; null unless one has such a name. */
    static @Nullable Channel dataCommandForTrials(CaptureHeader header, Collection<Channel> busLines) {
        List<Channel> named = BusFinder.dataCommandLines(header);
        return named.size() == 1 && !named.get(0).analog() && !busLines.contains(named.get(0)) ? named.get(0) : null;
    }

    /** Asks for a missing data/command line before the other lines, since it passes for MISO and so puts them in doubt. */
    static void requireDataCommand(CaptureHeader header, ChipRequest request, Detection detection)
            throws InputException {
        if (input(request).needs() != SpiInput.Needs.MOSI_AND_DATA_COMMAND
                || request.connection().dataCommand() != null
                || BusFinder.dataCommandLines(header).size() == 1
                || detection.candidates().isEmpty()) {
            return;
        }
        // The first reading has the busier of two data lines as MOSI.
        Channel quieter = detection.candidates().get(0).bus() instanceof BusHint.Spi spi ? spi.miso() : null;
        throw lacksDataCommand(
                header, request, quieter == null ? "" : " By its behaviour, it may be dc=" + quieter.name() + ".");
    }

    private static InputException lacksDataCommand(CaptureHeader header, ChipRequest request, String hint) {
        return new InputException(
                header.file(),
                null,
                request.chip().name() + " needs its data/command line on SPI",
                "Add ,dc=CHANNEL to its --chip." + hint);
    }

    /**
     * A chip overrules what the signals suggest: data with a short hold looks like another mode, a latch that is pulsed
     * after the clocks like a chip select that is active high, and a lone data line like MOSI.
     */
    static BusHint.Spi asTheChipReads(BusHint.Spi found, ChipRequest request) {
        SpiInput input = input(request);
        int mode = SpiDecoder.Clocking.samplesOnRise(found.mode()) == input.samplesOnRise(found.mode())
                ? found.mode()
                : found.mode() ^ 1;
        boolean exchanged = input.needs() == SpiInput.Needs.MISO && found.miso() == null;
        return new BusHint.Spi(
                found.clk(),
                exchanged ? null : found.mosi(),
                exchanged ? found.mosi() : found.miso(),
                found.cs(),
                mode,
                found.wordBits(),
                found.lsbFirst(),
                found.csActiveHigh() && !input.isShiftRegister());
    }

    private static SpiInput input(ChipRequest request) {
        return Objects.requireNonNull(request.framing().spi());
    }
}
