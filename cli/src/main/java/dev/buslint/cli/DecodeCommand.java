package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.English;
import dev.buslint.config.ProjectFile;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Event;
import dev.buslint.model.Setup;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.stream.CsvEvents;
import dev.buslint.stream.EventFilter;
import dev.buslint.stream.EventWriter;
import dev.buslint.stream.JsonLines;
import dev.buslint.text.DeviceText;
import dev.buslint.text.EventText;
import dev.buslint.text.FoldedEvents;
import dev.buslint.text.Page;
import dev.buslint.text.RegisterCommandFilter;
import dev.buslint.text.TimeOrder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code buslint decode}. */
final class DecodeCommand extends Subcommand {
    private final Syntax.Given<Path> capture =
            syntax.parameter(Path.class, "CAPTURE", "A file, a folder of per-channel files, or - for standard input.");

    private final CaptureOptions options = new CaptureOptions(syntax);

    private final Syntax.Given<String> format = syntax.option(
                    10, "--format", String.class, "FORMAT", "text, jsonl or csv.")
            .or("text");

    private final Syntax.Given<Boolean> draws =
            syntax.flag(11, "--draw", "Draw a display at each refresh, and not only at the end.");

    private final Syntax.Given<Boolean> listsAll =
            syntax.flag(11, "--all", "List every transfer, byte and command, with nothing folded or joined.");

    private final Syntax.Given<List<String>> devices =
            syntax.words(12, "--device", "NAME", "Only these devices or I2C addresses.");

    private final Syntax.Given<List<String>> registers = syntax.words(
            13, "--register", "NAME", "Only these registers or commands: names, which may end in *, or addresses.");

    private final Syntax.Given<List<String>> kinds = syntax.words(
            14,
            "--kind",
            "KIND",
            "Only these events: i2c, spi, register, command, memory, read, write, display, finding.");

    private final RangeOptions range = new RangeOptions(syntax);

    DecodeCommand(Console console) {
        super(
                console,
                new Syntax(
                        List.of("List a capture's transfers, and what the chips made of them."),
                        "  buslint decode panel.sr --chip max7219",
                        "  buslint decode panel.sr --chip max7219,layout=matrix --kind display --draw",
                        "  buslint decode bus.sal --chip max6958@0x38 --register 'digit*' --from 1ms --to 2ms",
                        "  buslint decode flash.vcd --spi clk=sck,mosi=sdi,miso=sdo,cs=csn,mode=3 --format jsonl"));
    }

    @Override
    int run() throws InputException, IOException {
        boolean text = oneOf("--format", format.get(), "text", "jsonl", "csv").equals("text");
        EventFilter filter = new EventFilter(devices.get(), registers.get(), kinds.get(), range.from(), range.to());
        ProjectFile project = options.project(console);
        Settings settings = options.overrides().settingsFor(capture.get(), project);
        Printer printer = new Printer(settings, filter);
        CaptureResult result;
        try {
            result = Analysis.decode(capture.get(), settings, printer);
        } finally {
            printer.flush();
        }
        if (text && filter.passesDisplays() && filter.to() == null) {
            Page page = new Page(colour());
            List<DeviceState> shown = new ArrayList<>(result.devices());
            shown.removeIf(device -> !filter.passesDevice(device.name()));
            DeviceText.write(shown, DeviceText.Registers.NONE, page);
            console.print(page.take());
        }
        if (result.transfers() > 0 && !printer.wroteAny) {
            console.say("nothing in " + English.count(result.transfers(), "transfer") + " passes the filters");
        }
        sayRemarks(result);
        return Exit.DONE;
    }

    private final class Printer implements Listener {
        /** Each flush ends a run of repeats, so on a busy pipe they are spaced out. */
        private static final long FLUSH_NANOS = 400_000_000;

        private final Settings settings;
        private final EventFilter filter;
        private @Nullable Predicate<Event> passes;
        private @Nullable EventWriter writer;
        private boolean wroteAny;
        private boolean unflushed;
        private long lastFlush = System.nanoTime() - FLUSH_NANOS;

        Printer(Settings settings, EventFilter filter) {
            this.settings = settings;
            this.filter = filter;
        }

        @Override
        public boolean wants(Detail detail) {
            return detail == Detail.SUGGESTIONS
                    || (detail == Detail.OPEN_TRANSFERS && !format.get().equals("jsonl"))
                    || (detail == Detail.DISPLAYS && filter.passesDisplays());
        }

        @Override
        public void begin(Setup setup) throws InputException {
            List<Chip> chips = new ArrayList<>();
            for (ChipRequest request : settings.chips()) {
                chips.add(request.chip());
            }
            filter.validate(setup, chips);
            passes = filter.on(setup);
            for (String choice : setup.choices()) {
                console.say(choice);
            }
            try {
                writer = switch (format.get()) {
                    case "jsonl" -> new JsonLines(setup, console.out());
                    case "csv" -> new CsvEvents(setup, console.out());
                    default -> text(setup);
                };
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        private EventWriter text(Setup setup) throws InputException {
            EventText text = new EventText(setup, console.out(), colour(), draws.get(), !listsAll.get());
            return listsAll.get()
                    ? new TimeOrder(text)
                    : new RegisterCommandFilter(new TimeOrder(new FoldedEvents(text)));
        }

        @Override
        public void event(Event event) {
            try {
                if (writer != null && passes != null && passes.test(event)) {
                    wroteAny = true;
                    unflushed = true;
                    writer.write(event);
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        @Override
        public void caughtUp() {
            try {
                if (unflushed && System.nanoTime() - lastFlush >= FLUSH_NANOS) {
                    flush();
                    lastFlush = System.nanoTime();
                    unflushed = false;
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        @Override
        public void progress(double fraction) {
            console.progress(fraction);
        }

        void flush() throws IOException {
            if (writer != null) {
                writer.flush();
            }
        }
    }
}
