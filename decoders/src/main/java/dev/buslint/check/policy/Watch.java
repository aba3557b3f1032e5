package dev.buslint.check.policy;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.DeviceDisplay;
import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.wording.English;
import dev.buslint.model.Event;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a capture for one expectation. */
public abstract class Watch {
    final String device;
    final CaptureHeader header;

    Watch(String device, CaptureHeader header) {
        this.device = device;
        this.header = header;
    }

    /** Binds an expectation to its device, and refuses one that names what the device lacks. */
    public static Watch of(Expectation expectation, List<Device> all, CaptureHeader header) throws InputException {
        try {
            List<Device> devices = named(expectation.device(), all);
            Expectation.Claim claim = expectation.claim();
            if (claim instanceof Expectation.Shows shows) {
                DeviceDisplay display = devices.get(0).display();
                return display != null && display.snapshot().panel() instanceof CharacterPanel
                        ? new LinesWatch(shows, devices.get(0), display, header)
                        : new DisplayWatch(shows, devices, header);
            }
            if (claim instanceof Expectation.ShowsPicture picture) {
                return new PictureWatch(picture, devices, header);
            }
            if (devices.size() > 1) {
                throw new InputException(
                        "the expectation fits every device of a chain",
                        "Name one, such as 'device: " + devices.get(0).name() + "'.");
            }
            return ofDevice(claim, devices.get(0), header);
        } catch (InputException fault) {
            throw expectation.origin().error(fault.problem(), fault.remedy());
        }
    }

    private static Watch ofDevice(Expectation.Claim claim, Device device, CaptureHeader header) throws InputException {
        if (claim instanceof Expectation.FinalValue value) {
            return new RegisterWatches.FinalValue(value, device, header);
        } else if (claim instanceof Expectation.Writes writes) {
            return new RegisterWatches.Writes(writes, device, header);
        } else if (claim instanceof Expectation.NeverWritten never) {
            return new RegisterWatches.NeverWritten(never, device, header);
        } else if (claim instanceof Expectation.Commands commands) {
            return new CommandWatches.Sequence(commands, device, header);
        } else if (claim instanceof Expectation.NeverSent never) {
            return new CommandWatches.NeverSent(never, device, header);
        } else if (claim instanceof Expectation.Holds holds) {
            return new MemoryWatch(holds, device, header);
        } else if (claim instanceof Expectation.InRange range) {
            return new ReadingWatch(range, device, header);
        }
        return new RefreshWatch((Expectation.Refreshed) claim, device, header);
    }

    /** One device, or all of one chain. */
    private static List<Device> named(@Nullable String name, List<Device> all) throws InputException {
        List<Device> devices = new ArrayList<>();
        List<String> names = new ArrayList<>();
        Set<String> groups = new HashSet<>();
        for (Device device : all) {
            names.add(device.name());
            if (name == null || Policy.names(name, device.name())) {
                devices.add(device);
                groups.add(device.placement().name());
            }
        }
        if (all.isEmpty()) {
            throw new InputException("an expectation needs a chip", "Name the chip that it is about.");
        }
        if (groups.size() != 1) {
            throw new InputException(
                    devices.isEmpty() ? "there is no device '" + name + "'" : "the expectation fits several devices",
                    "Name one with 'device:'. " + English.choices(name == null ? "" : name, names));
        }
        return devices;
    }

    public abstract void event(Event event);

    public abstract ExpectationResult result(long startTick, long endTick);

    final ExpectationResult conclude(String expectation, Verdict verdict, String observed) {
        return new ExpectationResult(device, expectation, verdict, observed, null);
    }

    final Time time(long ticks) {
        return header.tick().times(ticks);
    }
}
