package dev.buslint.check.result;

import dev.buslint.check.policy.Policy;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Parameter;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Orders the findings so that each likely cause leads, with what follows from it right behind. */
final class Causes {
    private static final Rule[] FRAME_RULES = {Rule.SHORT_FRAME, Rule.LONG_FRAME, Rule.EMPTY_FRAME, Rule.UNLATCHED};
    private static final Rule[] DISPLAY_LEFT = {Rule.LEFT_IN_TEST, Rule.LEFT_IN_SHUTDOWN};
    private static final Rule[] COMMAND_RULES = {
        Rule.UNKNOWN_COMMAND,
        Rule.INCOMPLETE_COMMAND,
        Rule.EXCESS_BYTES,
        Rule.NOT_ENABLED,
        Rule.TOO_SOON,
        Rule.NOT_READY,
        Rule.NOT_IN_EFFECT
    };
    private static final Rule[] REGISTER_RULES = {
        Rule.RESERVED,
        Rule.MUST_BE_ZERO,
        Rule.READBACK,
        Rule.UNKNOWN_REGISTER,
        Rule.READ_ONLY,
        Rule.UNKNOWN_POINTER,
        Rule.MOVED_POINTER,
        Rule.INCOMPLETE_REGISTER,
        Rule.EXCESS_REGISTER_BYTES,
        Rule.REGISTER_NOTE,
        Rule.FORBIDDEN_VALUE
    };

    /** The most basic first: a finding follows from the first that explains it. */
    private static final List<Cause> CAUSES = List.of(
            new Cause(Rule.SWAPPED_LINES)
                    .anywhere(
                            Rule.PARTIAL_BYTE,
                            Rule.STRAY_CLOCKS,
                            Rule.LAST_READ_ACKED,
                            Rule.SDA_STUCK,
                            Rule.NO_ANSWER,
                            Rule.NACK,
                            Rule.NACK_IGNORED)
                    .anywhere(
                            Rule.NO_BUS_TRAFFIC,
                            Rule.NO_DEVICE_TRAFFIC,
                            Rule.NO_ACK,
                            Rule.NO_CHAIN,
                            Rule.NO_EFFECT,
                            Rule.RUNT),
            new Cause(Rule.LEVEL).anywhere(Rule.NO_BUS_TRAFFIC, Rule.NO_DEVICE_TRAFFIC),
            new Cause(Rule.RUNT)
                    .inPlace(FRAME_RULES)
                    .inPlace(REGISTER_RULES)
                    .inPlace(Rule.PARTIAL_WORD, Rule.AMBIGUOUS_BIT, Rule.UNDERSAMPLED, Rule.PARTIAL_BYTE)
                    .inPlace(Parameter.values()),
            new Cause(Rule.LAST_READ_ACKED)
                    .inPlace(Rule.SDA_STUCK, Rule.TRUNCATED)
                    .inPlace(Parameter.HIGH),
            new Cause(Rule.NOT_SELECTED).anywhere(Rule.NO_BUS_TRAFFIC, Rule.EMPTY_FRAME),
            new Cause(Rule.EMPTY_FRAME).anywhere(Rule.NO_BUS_TRAFFIC),
            new Cause(Rule.SDA_STUCK)
                    .anywhere(Rule.NO_BUS_TRAFFIC, Rule.NO_DEVICE_TRAFFIC, Rule.TRUNCATED, Rule.STRAY_CLOCKS),
            new Cause(Rule.SCL_STUCK).inPlace(Rule.TRUNCATED).inPlace(Parameter.LOW),
            new Cause(Rule.POWER).anywhere(Rule.NO_BUS_TRAFFIC),
            new Cause(Rule.ADDRESS_SHIFTED).anywhere(Rule.NO_DEVICE_TRAFFIC, Rule.NO_ANSWER, Rule.NACK),
            new Cause(Rule.NO_ANSWER).anywhere(Rule.NACK, Rule.NACK_IGNORED),
            new Cause(Rule.STOPS_ANSWERING).anywhere(Rule.NACK),
            new Cause(Rule.SCAN).anywhere(Rule.NACK).inPlace(Rule.GENERAL_CALL),
            new Cause(Rule.POLLING).anywhere(Rule.NACK),
            new Cause(Rule.NACK_IGNORED).anywhere(Rule.NACK),
            new Cause(Rule.WRONG_MODE)
                    .anywhere(REGISTER_RULES)
                    .anywhere(COMMAND_RULES)
                    .anywhere(DISPLAY_LEFT)
                    .anywhere(Rule.AMBIGUOUS_BIT, Rule.NO_EFFECT)
                    .anywhere(Parameter.INPUT_HOLD, Parameter.INPUT_SETUP),
            new Cause(Rule.UNLATCHED).anywhere(Rule.TRUNCATED, Rule.NO_DEVICE_TRAFFIC),
            new Cause(Rule.NO_EFFECT).anywhere(DISPLAY_LEFT),
            new Cause(Rule.WRONG_PART).anywhere(Rule.READBACK, Rule.UNKNOWN_REGISTER, Rule.UNKNOWN_COMMAND),
            new Cause(Rule.IDLE_LEVEL).inPlace(Rule.PARTIAL_WORD).inPlace(FRAME_RULES),
            new Cause(Rule.UNDERSAMPLED)
                    .anywhere(Rule.AMBIGUOUS_BIT, Rule.PARTIAL_WORD, Rule.PARTIAL_BYTE, Rule.STRAY_CLOCKS),
            new Cause(Rule.STRETCH).inPlace(Parameter.LOW_EXTENSION),
            new Cause(Rule.PARTIAL_BYTE).anywhere(Rule.STRAY_CLOCKS));

    /** A rule, with the rules and limits whose findings it explains. */
    private static final class Cause {
        private final Rule rule;
        private final Set<String> anywhere = new HashSet<>();
        private final Set<String> inPlace = new HashSet<>();

        Cause(Rule rule) {
            this.rule = rule;
        }

        /** It explains these in the whole capture. */
        Cause anywhere(Rule... effects) {
            return add(anywhere, effects);
        }

        Cause anywhere(Parameter... effects) {
            return add(anywhere, effects);
        }

        /** It explains these only where the two overlap in time. */
        Cause inPlace(Rule... effects) {
            return add(inPlace, effects);
        }

        Cause inPlace(Parameter... effects) {
            return add(inPlace, effects);
        }

        private Cause add(Set<String> ids, Rule[] effects) {
            for (Rule effect : effects) {
                ids.add(effect.id());
            }
            return this;
        }

        private Cause add(Set<String> ids, Parameter[] effects) {
            for (Parameter effect : effects) {
                ids.add(effect.rule());
            }
            return this;
        }

        boolean explains(FindingGroup cause, FindingGroup effect) {
            Finding first = effect.first();
            String device = cause.first().device();
            if (device != null && first.device() != null && !Policy.names(device, first.device())) {
                return false;
            }
            return anywhere.contains(first.rule()) || (inPlace.contains(first.rule()) && overlapsAll(cause, effect));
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

    /** The gravest first, counting what follows from each; and the waived ones last. */
    static List<FindingGroup> ordered(List<FindingGroup> groups) {
        List<List<FindingGroup>> families = new ArrayList<>();
        List<FindingGroup> left = new ArrayList<>(groups);
        for (Cause cause : groups.size() > 1 ? CAUSES : List.<Cause>of()) {
            for (FindingGroup group : groups) {
                if (group.first().rule().equals(cause.rule.id())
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
                family.add(place, new FindingGroup(effect.count(), effect.examples(), null, cause.rule.id()));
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
