package dev.buslint.check.result;

import dev.buslint.check.policy.Policy;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.List;

/** Orders the findings so that each likely cause leads, with what follows from it right behind. */
final class Causes {
    /** The most basic first: a finding follows from the first that explains it. */
    private static final List<Cause> CAUSES = List.of(
            anywhere(
                    Rule.SWAPPED_LINES,
                    "i2c.partial-byte",
                    "i2c.stray-clocks",
                    "i2c.last-read-acked",
                    "i2c.sda-stuck",
                    "i2c.no-answer",
                    "i2c.nack",
                    "i2c.nack-ignored",
                    "bus.no-traffic",
                    "device.no-",
                    "signal.runt"),
            anywhere(Rule.LEVEL, "bus.no-traffic", "device.no-traffic"),
            inPlace(
                    Rule.RUNT,
                    "frame.",
                    "spi.partial-word",
                    "spi.ambiguous-bit",
                    "signal.undersampled",
                    "register.",
                    "timing.",
                    "i2c.partial-byte"),
            inPlace(Rule.LAST_READ_ACKED, "i2c.sda-stuck", "capture.truncated", "timing.tHIGH"),
            anywhere(Rule.NOT_SELECTED, "bus.no-traffic", "frame.empty"),
            anywhere(Rule.EMPTY_FRAME, "bus.no-traffic"),
            anywhere(Rule.SDA_STUCK, "bus.no-traffic", "device.no-traffic", "capture.truncated", "i2c.stray-clocks"),
            inPlace(Rule.SCL_STUCK, "capture.truncated", "timing.tLOW"),
            anywhere(Rule.POWER, "bus.no-traffic"),
            anywhere(Rule.ADDRESS_SHIFTED, "device.no-traffic", "i2c.no-answer", "i2c.nack"),
            anywhere(Rule.NO_ANSWER, "i2c.nack", "i2c.nack-ignored"),
            anywhere(Rule.STOPS_ANSWERING, "i2c.nack"),
            anywhere(Rule.SCAN, "i2c.nack").andInPlace("i2c.general-call"),
            anywhere(Rule.POLLING, "i2c.nack"),
            anywhere(Rule.NACK_IGNORED, "i2c.nack"),
            anywhere(
                    Rule.WRONG_MODE,
                    "spi.ambiguous-bit",
                    "register.",
                    "command.",
                    "device.no-effect",
                    "display.left-",
                    "timing.tDH",
                    "timing.tDS"),
            anywhere(Rule.UNLATCHED, "capture.truncated", "device.no-traffic"),
            anywhere(Rule.NO_EFFECT, "display.left-"),
            anywhere(Rule.WRONG_PART, "register.readback", "register.unknown", "command.unknown"),
            inPlace(Rule.IDLE_LEVEL, "spi.partial-word", "frame."),
            anywhere(
                    Rule.UNDERSAMPLED, "spi.ambiguous-bit", "spi.partial-word", "i2c.partial-byte", "i2c.stray-clocks"),
            inPlace(Rule.STRETCH, "timing.tLOW:SEXT", "i2c.partial-byte"),
            anywhere(Rule.PARTIAL_BYTE, "i2c.stray-clocks"));

    /**
     * What a rule explains: rules by their whole name, or by a beginning that ends in a dot or a hyphen.
     *
     * @param anywhere what it explains in the whole capture
     * @param inPlace what it explains only where the two overlap in time
     */
    private record Cause(Rule rule, List<String> anywhere, List<String> inPlace) {
        Cause andInPlace(String... effects) {
            return new Cause(rule, anywhere, List.of(effects));
        }

        boolean explains(FindingGroup cause, FindingGroup effect) {
            Finding first = effect.first();
            String device = cause.first().device();
            if (device != null && first.device() != null && !Policy.names(device, first.device())) {
                return false;
            }
            return names(anywhere, first.rule()) || (names(inPlace, first.rule()) && overlapsAll(cause, effect));
        }

        private static boolean names(List<String> names, String rule) {
            boolean named = false;
            for (String name : names) {
                named |= (name.endsWith(".") || name.endsWith("-")) ? rule.startsWith(name) : rule.equals(name);
            }
            return named;
        }

        private static boolean overlapsAll(FindingGroup cause, FindingGroup effect) {
            for (Finding example : effect.examples()) {
                if (cause.examples().stream()
                        .noneMatch(other -> other.start() <= example.end() && example.start() <= other.end())) {
                    return false;
                }
            }
            return true;
        }
    }

    private Causes() {}

    private static Cause anywhere(Rule rule, String... effects) {
        return new Cause(rule, List.of(effects), List.of());
    }

    private static Cause inPlace(Rule rule, String... effects) {
        return new Cause(rule, List.of(), List.of(effects));
    }

    /** The gravest first, counting what follows from each; and the waived ones last. */
    static List<FindingGroup> ordered(List<FindingGroup> groups) {
        List<List<FindingGroup>> families = new ArrayList<>();
        List<FindingGroup> left = new ArrayList<>(groups);
        for (Cause cause : groups.size() > 1 ? CAUSES : List.<Cause>of()) {
            for (FindingGroup group : groups) {
                if (group.first().rule().equals(cause.rule().id())
                        && group.waiver() == null
                        && !group.first().inconclusive()
                        && take(group, left)) {
                    families.add(family(cause, group, left));
                }
            }
        }
        for (FindingGroup group : left) {
            families.add(List.of(group));
        }
        List<FindingGroup> ordered = new ArrayList<>();
        for (int rank = 0; ordered.size() < groups.size(); rank++) {
            for (List<FindingGroup> family : families) {
                if (rank(family) == rank) {
                    ordered.addAll(family);
                }
            }
        }
        return ordered;
    }

    /** Takes what follows from a group out of those that are left. */
    private static List<FindingGroup> family(Cause cause, FindingGroup group, List<FindingGroup> left) {
        List<FindingGroup> family = new ArrayList<>(List.of(group));
        for (FindingGroup effect : List.copyOf(left)) {
            if (effect.waiver() == null && cause.explains(group, effect)) {
                take(effect, left);
                int place = family.size();
                while (place > 1 && rank(List.of(family.get(place - 1))) > rank(List.of(effect))) {
                    place--;
                }
                family.add(
                        place,
                        new FindingGroup(
                                effect.count(),
                                effect.examples(),
                                null,
                                cause.rule().id()));
            }
        }
        return family;
    }

    /** By identity, since two groups never say the same and a record's equals is slow to link at start-up. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean take(FindingGroup group, List<FindingGroup> left) {
        for (int i = 0; i < left.size(); i++) {
            if (left.get(i) == group) {
                left.remove(i);
                return true;
            }
        }
        return false;
    }

    private static int rank(List<FindingGroup> family) {
        int best = Integer.MAX_VALUE;
        for (FindingGroup group : family) {
            int rank = switch (group.first().severity()) {
                case ERROR -> 0;
                case WARNING -> 1;
                case INFO -> group.first().inconclusive() ? 2 : 3;
            };
            best = Math.min(best, rank + (group.waiver() == null ? 0 : 4));
        }
        return best;
    }
}
