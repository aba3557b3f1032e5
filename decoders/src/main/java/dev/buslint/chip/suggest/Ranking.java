package dev.buslint.chip.suggest;

import dev.buslint.chip.file.LibraryEntry;
import dev.buslint.chip.framing.SpiInput;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the chips to suggest from those that may fit. It gives each only as much of the sample as can matter. */
final class Ranking {
    /** One known register or command may be chance. */
    private static final int LEAST_SUPPORT = 2;

    private static final int ADDRESSES_FOR_A_POINT = 16;
    private static final int MOST_OF_A_FAMILY = 2;

    private final List<Attempt> attempts;

    /** Those that have had the whole sample, and that nothing in it contradicts. */
    private final List<Candidate> sound = new ArrayList<>();

    /** A chip that may fit, in the place where it would stand. Those that may find the most support sort first. */
    record Attempt(Suggestion suggestion, SampleReplay replay) implements Comparable<Attempt> {
        @Override
        public int compareTo(Attempt other) {
            return Integer.compare(other.replay.fit.mostSupport(), replay.fit.mostSupport());
        }

        /** Null if too little speaks for it. */
        private @Nullable Candidate candidate() {
            ChipFit fit = replay.fit;
            int support = fit.support();
            // An address says little for a chip that can have most of them.
            int least = Math.max(LEAST_SUPPORT, suggestion.entry().addresses().cardinality() / ADDRESSES_FOR_A_POINT);
            return support < least
                    ? null
                    : new Candidate(suggestion, support, fit.breadth(), fit.isContradicted(), fit.isUnidentified());
        }
    }

    private record Candidate(
            Suggestion suggestion, int support, int breadth, boolean contradicted, boolean unidentified)
            implements Comparable<Candidate> {
        boolean isFirstOfFamily() {
            return chip().name().equals(chip().family());
        }

        /** Such relatives share their commands but not their memory or timing, so none can stand for another. */
        boolean isScreenOnSpi() {
            SpiInput input = suggestion.file().framing().spi();
            return input != null && input.needs() == SpiInput.Needs.MOSI_AND_DATA_COMMAND;
        }

        /** The narrower chip goes first, but of screens the one that the others extend, whose waits are the common ones. */
        private int placeInATie() {
            return isScreenOnSpi() && isFirstOfFamily() ? 0 : breadth;
        }

        LibraryEntry chip() {
            return suggestion.entry();
        }

        @Override
        public int compareTo(Candidate other) {
            return other.support == support
                    ? Integer.compare(placeInATie(), other.placeInATie())
                    : Integer.compare(other.support, support);
        }
    }

    Ranking(List<Attempt> attempts) {
        this.attempts = attempts;
    }

    /** The best supported first, and equals in the order of the attempts. */
    List<Suggestion> suggestions() {
        List<Attempt> likeliestFirst = new ArrayList<>(attempts);
        Collections.sort(likeliestFirst);
        for (Attempt attempt : likeliestFirst) {
            if (!isFarBehind(attempt)) {
                attempt.replay().runUntilContradicted();
                Candidate candidate = attempt.replay().fit.isContradicted() ? null : attempt.candidate();
                if (candidate != null) {
                    sound.add(candidate);
                }
            }
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Attempt attempt : attempts) {
            if (!isFarBehind(attempt) && !losesByContradiction(attempt)) {
                attempt.replay().finish();
                Candidate candidate = attempt.candidate();
                if (candidate != null) {
                    candidates.add(candidate);
                }
            }
        }
        return best(candidates);
    }

    private int bestSoundRival(Attempt attempt) {
        int best = 0;
        for (Candidate rival : sound) {
            best = rival.suggestion().competesWith(attempt.suggestion()) ? Math.max(best, rival.support()) : best;
        }
        return best;
    }

    /** Whether {@link #best} will leave it out, and with it any chip that it could affect, for a rival with twice the support. */
    private boolean isFarBehind(Attempt attempt) {
        return bestSoundRival(attempt) > 2 * (attempt.replay().fit.mostSupport() + 1L);
    }

    /** Whether {@link #best} will leave it out for a rival that is not contradicted, and will leave out none for it alone. */
    private boolean losesByContradiction(Attempt attempt) {
        Suggestion own = attempt.suggestion();
        int most = attempt.replay().fit.mostSupport();
        int best = bestSoundRival(attempt);
        boolean loses = attempt.replay().fit.isContradicted() && 2 * best >= most;
        for (Candidate other : sound) {
            loses &= !other.suggestion().competesWith(own) || 2 * other.support() >= most || 2 * other.support() < best;
        }
        for (Attempt other : attempts) {
            LibraryEntry chip = other.suggestion().entry();
            loses &= !other.suggestion().competesWith(own)
                    || chip.name().equals(own.entry().name())
                    || !chip.family().equals(own.entry().family());
        }
        return loses;
    }

    /** Leaves out a chip that a relative, or with twice the support any chip, outdoes in its place, and faults that another chip explains. */
    private static List<Suggestion> best(List<Candidate> candidates) {
        Collections.sort(candidates);
        List<Suggestion> best = new ArrayList<>();
        for (Candidate candidate : candidates) {
            List<Candidate> equals = new ArrayList<>();
            boolean outdone = false;
            for (Candidate other : candidates) {
                boolean rival = other.suggestion().competesWith(candidate.suggestion());
                boolean related =
                        rival && other.chip().family().equals(candidate.chip().family());
                outdone |= (related && other.support() > candidate.support() + 1)
                        || (rival && other.support() > 2 * candidate.support())
                        || (rival
                                && candidate.contradicted()
                                && !other.contradicted()
                                && 2 * other.support() >= candidate.support());
                // A relative whose identity would tell it from the first of its family must be seen to have it.
                outdone |= related
                        && candidate.unidentified()
                        && !candidate.isFirstOfFamily()
                        && other.isFirstOfFamily()
                        && !other.contradicted()
                        && other.support() + 1 >= candidate.support();
                if (related && Math.abs(other.support() - candidate.support()) <= 1) {
                    equals.add(other.isFirstOfFamily() ? 0 : equals.size(), other);
                }
            }
            if (!outdone && isListed(candidate, equals)) {
                best.add(candidate.suggestion());
            }
        }
        return best;
    }

    /** Where many of a family fit alike, the one that the others extend, or else the smallest, stands for them. */
    private static boolean isListed(Candidate candidate, List<Candidate> equals) {
        return equals.size() <= MOST_OF_A_FAMILY
                || candidate.isScreenOnSpi()
                || equals.get(0).chip().name().equals(candidate.chip().name());
    }
}
