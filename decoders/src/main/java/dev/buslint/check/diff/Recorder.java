package dev.buslint.check.diff;

import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Bus;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Event;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** Reads one capture into steps: what its devices are told on a bus that has a chip, and transfers on any other. */
final class Recorder implements Listener {
    /** Two captures of this many steps and this much text fit in a heap of 128 MB. */
    static final int MOST_STEPS = 500_000;

    private static final int MOST_TEXT_MEGABYTES = 24;

    private final Vocabulary vocabulary;
    private final Settings settings;
    private final DoubleConsumer progress;
    private final Volatility volatility = new Volatility();
    private final Map<String, Steps> stepsByBus = new LinkedHashMap<>();
    private final Map<String, Steps> stepsByDevice = new HashMap<>();
    private final Map<String, TransferSteps> bareBuses = new LinkedHashMap<>();
    private final Map<String, UndecodedSteps> chipBuses = new LinkedHashMap<>();
    private final Map<String, UndecodedSteps> undecodedByDevice = new HashMap<>();
    private final DeviceSteps devices = new DeviceSteps(
            volatility,
            (device, target, content, value, meaning, read, start) -> add(
                    Objects.requireNonNull(stepsByDevice.get(device)), target, content, value, meaning, read, start));
    private int count;

    /** Stops the analysis from inside a listener, which cannot throw a checked exception. */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLarge(String problem) {
            super(problem);
        }
    }

    Recorder(Vocabulary vocabulary, Settings settings, DoubleConsumer progress) {
        this.vocabulary = vocabulary;
        this.settings = settings;
        this.progress = progress;
    }

    CaptureResult record(Path file) throws InputException {
        try {
            CaptureResult result = Analysis.check(file, settings, this);
            for (TransferSteps bus : bareBuses.values()) {
                bus.flush();
            }
            chipBuses.values().forEach(UndecodedSteps::flush);
            return result;
        } catch (TooLarge limit) {
            throw new InputException(
                    file.toString(),
                    null,
                    String.valueOf(limit.getMessage()),
                    "Record a shorter run, or compare the outputs of 'buslint decode' with a text diff.");
        } catch (InputException fault) {
            throw fault.at(file.toString(), null);
        }
    }

    Map<String, Steps> stepsByBus() {
        return stepsByBus;
    }

    Volatility volatility() {
        return volatility;
    }

    @Override
    public void begin(Setup setup) {
        volatility.learn(setup.devices(), settings.chips());
        for (Bus bus : setup.buses()) {
            Steps steps = new Steps();
            stepsByBus.put(bus.name(), steps);
            TransferSteps.Sink sink = (target, value, read, start) -> add(steps, target, value, value, "", read, start);
            List<DeviceState> own = setup.devices().stream()
                    .filter(device -> device.bus().equals(bus.name()))
                    .toList();
            if (own.isEmpty()) {
                bareBuses.put(bus.name(), new TransferSteps(bus, sink));
                continue;
            }
            UndecodedSteps undecoded = new UndecodedSteps(bus.name(), own, volatility, sink);
            chipBuses.put(bus.name(), undecoded);
            for (DeviceState device : own) {
                stepsByDevice.put(device.name(), steps);
                undecodedByDevice.put(device.name(), undecoded);
            }
        }
    }

    @Override
    public void event(Event event) {
        if (event instanceof RegisterAccess access) {
            decoded(access.device(), access);
            devices.register(access);
        } else if (event instanceof ChipCommand command) {
            decoded(command.device(), command);
            devices.command(command);
        } else if (event instanceof MemoryAccess access) {
            decoded(access.device(), access);
            devices.memory(access);
        } else if (event instanceof I2cMessage message && bareBuses.containsKey(message.bus())) {
            bareBuses.get(message.bus()).message(message);
        } else if (event instanceof SpiFrame frame && bareBuses.containsKey(frame.bus())) {
            bareBuses.get(frame.bus()).frame(frame);
        } else if (event instanceof I2cMessage message) {
            Objects.requireNonNull(chipBuses.get(message.bus())).message(message);
        } else if (event instanceof SpiFrame frame) {
            Objects.requireNonNull(chipBuses.get(frame.bus())).frame(frame);
        }
    }

    private void decoded(String device, Event event) {
        Objects.requireNonNull(undecodedByDevice.get(device)).decoded(event);
    }

    @Override
    public void progress(double fraction) {
        progress.accept(fraction);
    }

    private void add(
            Steps steps,
            String targetText,
            String contentText,
            String value,
            String meaning,
            boolean read,
            long start) {
        TextPool contents = vocabulary.contents();
        int target = vocabulary.targets().numberOf(targetText);
        int content = contents.numberOf(contentText);
        if (!read) {
            steps.endPolling();
        } else if (steps.isPolling(target, content)) {
            return;
        }
        steps.add(
                target,
                content,
                value.equals(contentText) ? content : contents.numberOf(value),
                contents.numberOf(meaning),
                start);
        if (++count > MOST_STEPS) {
            throw new TooLarge("it has more than the " + MOST_STEPS + " accesses or transfers that diff can compare");
        }
        if (vocabulary.weight() > MOST_TEXT_MEGABYTES << 20) {
            throw new TooLarge("the captures' distinct values take more than the " + MOST_TEXT_MEGABYTES
                    + " MB that diff can hold");
        }
    }
}
