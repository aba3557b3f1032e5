package dev.buslint.check.diff;

import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares how two captures end: registers, displays and findings. */
final class EndStates {
    /** These come and go with the sample rate and with where the recording starts and stops. */
    private static final Set<String> ABOUT_THE_RECORDING = Set.of(
            Rule.TRUNCATED.id(),
            Rule.SALVAGED.id(),
            Rule.UNDERSAMPLED.id(),
            Rule.AMBIGUOUS_BIT.id(),
            Rule.GLITCH.id(),
            Rule.POWER.id(),
            Rule.STRETCH.id(),
            Rule.SWAPPED_LINES.id(),
            Rule.UNKNOWN_POINTER.id());

    /** As mere remarks, these say only how often a busy chip was asked. */
    private static final Set<String> ABOUT_POLLING = Set.of(Rule.BUSY.id(), Rule.POLLING.id(), Rule.NACK.id());

    private final CaptureResult before;
    private final CaptureResult after;
    private final Map<String, DeviceState> oldDevices;
    private final Map<String, DeviceState> newDevices;
    private final Set<String> names = new LinkedHashSet<>();
    private final Volatility oldVolatility;
    private final Volatility newVolatility;

    EndStates(CaptureResult before, CaptureResult after, Volatility oldVolatility, Volatility newVolatility) {
        this.before = before;
        this.after = after;
        this.oldVolatility = oldVolatility;
        this.newVolatility = newVolatility;
        oldDevices = byName(before);
        newDevices = byName(after);
        names.addAll(oldDevices.keySet());
        names.addAll(newDevices.keySet());
    }

    private static Map<String, DeviceState> byName(CaptureResult result) {
        Map<String, DeviceState> devices = new LinkedHashMap<>();
        for (DeviceState device : result.devices()) {
            devices.put(device.name(), device);
        }
        return devices;
    }

    List<CaptureDiff.RegisterChange> registers() {
        List<CaptureDiff.RegisterChange> changes = new ArrayList<>();
        for (String device : names) {
            Map<Integer, DeviceState.RegisterValue> old = known(oldDevices.get(device));
            Map<Integer, DeviceState.RegisterValue> recent = known(newDevices.get(device));
            Map<Integer, DeviceState.RegisterValue> either = new TreeMap<>(old);
            either.putAll(recent);
            for (DeviceState.RegisterValue register : either.values()) {
                DeviceState.RegisterValue was = old.get(register.address());
                DeviceState.RegisterValue now = recent.get(register.address());
                long steady = (was == null ? newVolatility : oldVolatility).steadyBits(device, register.name());
                long changed = was == null || now == null ? -1 : was.value() ^ now.value();
                if ((changed & steady) != 0) {
                    changes.add(new CaptureDiff.RegisterChange(device, register.name(), was, now));
                }
            }
        }
        return changes;
    }

    private static Map<Integer, DeviceState.RegisterValue> known(@Nullable DeviceState device) {
        Map<Integer, DeviceState.RegisterValue> known = new HashMap<>();
        if (device != null) {
            for (DeviceState.RegisterValue register : device.registers()) {
                if (register.isKnown()) {
                    known.put(register.address(), register);
                }
            }
        }
        return known;
    }

    List<CaptureDiff.DisplayPair> displays() {
        List<CaptureDiff.DisplayPair> changes = new ArrayList<>();
        for (String device : names) {
            Display old = displayOf(oldDevices.get(device));
            Display recent = displayOf(newDevices.get(device));
            if (!look(old).equals(look(recent))) {
                changes.add(new CaptureDiff.DisplayPair(device, old, recent));
            }
        }
        return changes;
    }

    private static @Nullable Display displayOf(@Nullable DeviceState device) {
        return device == null ? null : device.display();
    }

    private static List<Object> look(@Nullable Display display) {
        return display == null
                ? List.of()
                : List.of(display.mode(), display.panel().driven());
    }

    List<CaptureDiff.FindingChange> findings() {
        List<CaptureDiff.FindingChange> changes = new ArrayList<>();
        addMissing(after, before, true, changes);
        addMissing(before, after, false, changes);
        return changes;
    }

    private static void addMissing(
            CaptureResult own, CaptureResult other, boolean appeared, List<CaptureDiff.FindingChange> changes) {
        for (FindingGroup group : own.findings()) {
            Finding first = group.first();
            boolean shared = other.findings().stream()
                    .map(FindingGroup::first)
                    .anyMatch(
                            each -> each.rule().equals(first.rule()) && Objects.equals(each.device(), first.device()));
            boolean polling = first.severity() == Severity.INFO && ABOUT_POLLING.contains(first.rule());
            if (!shared && !polling && !group.isTiming()) {
                changes.add(new CaptureDiff.FindingChange(
                        group, appeared, !first.inconclusive() && !ABOUT_THE_RECORDING.contains(first.rule())));
            }
        }
    }
}
