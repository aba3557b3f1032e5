package dev.buslint.export;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.check.policy.Policy;
import dev.buslint.chip.display.Screenshot;
import dev.buslint.common.image.Bitmap;
import dev.buslint.common.image.PngWriter;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.Setup;
import dev.buslint.output.AtomicFile;
import dev.buslint.output.OutputGuard;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DisplayWords;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes what a display shows as a PNG file. */
public final class PictureExport {
    static final String EXTENSION = ".png";

    private final Path output;
    private final @Nullable Time at;

    /** With no time, it is the display as the capture leaves it. */
    public PictureExport(Path output, @Nullable Time at) {
        this.output = output;
        this.at = at;
    }

    public static boolean isAskedFor(Path output) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Writes the file, whole or not at all, if the guard lets it. The observer is told of the setup and the progress. */
    public MemoryExport.Written write(Path capture, Settings settings, OutputGuard guard, Listener observer)
            throws InputException {
        guard.protect(capture, settings).check(output);
        Follower follower = new Follower(observer);
        // The project's expectations are left out, since one of them may name the very picture that this makes.
        Policy policy = settings.policy();
        settings.policy(new Policy(policy.severities(), policy.limits(), policy.margin(), List.of(), policy.waivers()));
        CaptureResult result = Analysis.decode(capture, settings, follower);
        List<Display> displays = new ArrayList<>();
        for (DeviceState device : onlyChain(result.devices())) {
            displays.add(Objects.requireNonNull(at == null ? device.display() : follower.shown.get(device.name())));
        }
        Bitmap picture =
                Screenshot.ofChain(displays.stream().map(Display::drawn).toList());
        try (AtomicFile file = AtomicFile.create(output)) {
            file.stream().write(PngWriter.bytes(picture));
            file.commit();
        } catch (IOException failure) {
            throw AtomicFile.unwritable(output, failure);
        }
        return new MemoryExport.Written(result, remarks(displays, picture));
    }

    private static List<String> remarks(List<Display> displays, Bitmap picture) {
        List<String> remarks = new ArrayList<>(DisplayWords.remarks(displays));
        Display.Mode mode = displays.get(0).drawn().mode();
        if (mode != Display.Mode.ON) {
            remarks.add(
                    mode == Display.Mode.UNKNOWN
                            ? "the capture does not show whether the display is on; it is drawn as if it were"
                            : "the display is in " + mode.label());
        }
        long unknown = Arrays.stream(picture.toArray())
                .filter(pixel -> pixel == Bitmap.TRANSPARENT)
                .count();
        if (unknown > 0) {
            remarks.add(unknown + " of the " + picture.size() + " pixels are unknown, and left transparent");
        }
        return remarks;
    }

    /** An expander's ports only count where there is nothing else to draw. */
    private List<DeviceState> onlyChain(List<DeviceState> devices) throws InputException {
        List<DeviceState> drawable =
                devices.stream().filter(device -> device.display() != null).toList();
        List<DeviceState> displays = drawable.stream()
                .filter(device -> !(Objects.requireNonNull(device.display()).panel() instanceof PortPanel))
                .toList();
        List<List<DeviceState>> chains = List.copyOf(DisplayPicture.chains(displays.isEmpty() ? drawable : displays));
        if (chains.size() != 1) {
            throw new InputException(
                    output.toString(),
                    null,
                    chains.isEmpty()
                            ? "no chip with a display is named"
                            : "a picture shows one display, but there are "
                                    + String.join(
                                            " and ",
                                            chains.stream()
                                                    .map(chain -> chain.get(0).group())
                                                    .toList()),
                    chains.isEmpty()
                            ? "Name it, like --chip ssd1306 or --chip max7219,layout=fc16."
                            : "Name only one of them with --chip.");
        }
        return chains.get(0);
    }

    /** Keeps each display as it is at the time asked for. */
    private final class Follower implements Listener {
        private final Listener observer;
        private final Map<String, Display> shown = new HashMap<>();
        private long lastTick;

        Follower(Listener observer) {
            this.observer = observer;
        }

        @Override
        public boolean wants(Detail detail) {
            return detail == Detail.DISPLAYS && at != null;
        }

        @Override
        public void begin(Setup setup) throws InputException {
            observer.begin(setup);
            for (DeviceState device : onlyChain(setup.devices())) {
                shown.put(device.name(), Objects.requireNonNull(device.display()));
            }
            lastTick = at == null ? Long.MAX_VALUE : at.floorDiv(setup.header().tick());
        }

        @Override
        public void event(Event event) {
            if (event instanceof DisplayChange change && change.end() <= lastTick) {
                shown.put(change.device(), change.display());
            }
        }

        @Override
        public void progress(double fraction) {
            observer.progress(fraction);
        }
    }
}
