package dev.buslint.check.policy;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.model.BusKind;
import dev.buslint.model.Finding;
import dev.buslint.model.Limit;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A team's rules.
 *
 * @param severities by rule, such as {@code frame.long}, or by limit, such as {@code tCP} or {@code tHD;DAT max}
 */
public record Policy(
        Map<String, Severity> severities,
        List<OwnLimit> limits,
        @Nullable Margin margin,
        List<Expectation> expectations,
        List<Waiver> waivers) {
    public static final Policy NONE = new Policy(Map.of(), List.of(), null, List.of(), List.of());

    /**
     * A limit that tightens a datasheet's, or adds one that it lacks.
     *
     * @param device null for every device and specification on a bus that has the parameter
     * @param keepsSeverity whether it takes the severity of the limit that it tightens
     */
    public record OwnLimit(@Nullable String device, Limit limit, boolean keepsSeverity, Origin origin) {}

    /** The room to spare that every limit must have: a time, plus a share of the limit in hundredths of a percent. */
    public record Margin(Time time, long basisPoints, String text) {
        private static final long WHOLE = 10_000;

        Limit applyTo(Limit limit) {
            Time room = time.plus(limit.time().times(basisPoints).dividedBy(WHOLE));
            if (room.signum() == 0) {
                return limit;
            }
            return new Limit(
                    limit.parameter(),
                    limit.bound(),
                    limit.isLowerBound()
                            ? limit.time().plus(room)
                            : limit.time().minus(room),
                    limit.severity(),
                    limit.source() + " (" + limit.requirement() + "), with a margin of " + text);
        }

        /** Raises VIH or lowers VIL by the share. A time is no margin for a level. */
        public double applyTo(double volts, boolean high) {
            return volts * (WHOLE + (high ? basisPoints : -basisPoints)) / WHOLE;
        }
    }

    /** Whether a user's name for a device means this one: its whole name, its chain's or its chip's. */
    public static boolean names(String given, String device) {
        return device.regionMatches(true, 0, given, 0, given.length())
                && (device.length() == given.length() || "@[".indexOf(device.charAt(given.length())) >= 0);
    }

    public Finding apply(Finding finding) {
        Severity severity = severities.get(finding.rule());
        return severity == null ? finding : finding.withSeverity(severity);
    }

    /** The limits to hold a device to, given its datasheet's. */
    public List<Limit> apply(String device, BusKind bus, List<Limit> datasheet) throws InputException {
        Map<String, Limit> byName = new LinkedHashMap<>();
        Map<String, Limit> stated = new HashMap<>();
        for (Limit limit : datasheet) {
            stated.put(limit.name(), limit);
            byName.put(limit.name(), margin == null ? limit : margin.applyTo(limit));
        }
        for (OwnLimit own : limits) {
            Limit limit = own.limit();
            if (limit.parameter().bus() == bus && (own.device() == null || names(own.device(), device))) {
                refuseLooser(own, device, stated.get(limit.name()));
                byName.put(limit.name(), tighter(own, byName.get(limit.name())));
            }
        }
        List<Limit> settled = new ArrayList<>();
        for (Limit limit : byName.values()) {
            settled.add(new Limit(limit.parameter(), limit.bound(), limit.time(), severity(limit), limit.source()));
        }
        return settled;
    }

    private static void refuseLooser(OwnLimit own, String device, @Nullable Limit stated) throws InputException {
        if (stated != null && stated.margin(own.limit().time()).signum() < 0) {
            throw own.origin()
                    .error(
                            own.limit().name() + " " + own.limit().requirement() + " is looser than " + device + "'s "
                                    + stated.requirement(),
                            "A limit can only be tightened. Name another device, or waive the limit with a reason.");
        }
    }

    private static Limit tighter(OwnLimit own, @Nullable Limit current) {
        if (current == null) {
            return own.limit();
        }
        Limit chosen = current.margin(own.limit().time()).signum() < 0 ? current : own.limit();
        Severity severity =
                own.keepsSeverity() ? current.severity() : own.limit().severity();
        return new Limit(chosen.parameter(), chosen.bound(), chosen.time(), severity, chosen.source());
    }

    private Severity severity(Limit limit) {
        for (String name : RuleNames.of(limit)) {
            Severity severity = severities.get(name);
            if (severity != null) {
                return severity;
            }
        }
        return limit.severity();
    }
}
