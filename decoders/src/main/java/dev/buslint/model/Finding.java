package dev.buslint.model;

import org.jspecify.annotations.Nullable;

/**
 * Something that a rule has to say about a place in a capture.
 *
 * @param device null when it concerns a whole bus or capture
 * @param message what happened
 * @param remedy what to do
 * @param violation for a failed timing limit, the interval that proves it
 * @param inconclusive whether it would be an error or a warning, but rests on something that the capture leaves in
 *     doubt. Its severity is then info, and the capture's verdict is at best inconclusive.
 * @param topic what the message says apart from its counts and times. Of a rule's findings on one topic, a report lists
 *     only the first.
 */
public record Finding(
        String rule,
        Severity severity,
        @Nullable String device,
        long start,
        long end,
        String message,
        String remedy,
        @Nullable Violation violation,
        boolean inconclusive,
        String topic)
        implements Event {
    /** A finding whose whole message is its topic. */
    public Finding(
            String rule,
            Severity severity,
            @Nullable String device,
            long start,
            long end,
            String message,
            String remedy,
            @Nullable Violation violation,
            boolean inconclusive) {
        this(rule, severity, device, start, end, message, remedy, violation, inconclusive, message);
    }

    /** A finding that is certain, and not about timing. */
    public Finding(
            String rule,
            Severity severity,
            @Nullable String device,
            long start,
            long end,
            String message,
            String remedy) {
        this(rule, severity, device, start, end, message, remedy, null, false);
    }

    @Override
    public String type() {
        return "finding";
    }

    /** Its severity, or {@code inconclusive}. */
    public String label() {
        return inconclusive ? Verdict.INCONCLUSIVE.label() : severity.label();
    }

    public Finding withSeverity(Severity other) {
        return other == severity
                ? this
                : new Finding(rule, other, device, start, end, message, remedy, violation, inconclusive, topic);
    }

    /** The same finding with another {@link #topic}. */
    public Finding about(String other) {
        return new Finding(rule, severity, device, start, end, message, remedy, violation, inconclusive, other);
    }

    /** The same finding with advice that is more exact than its rule's. */
    public Finding withRemedy(String other) {
        return new Finding(rule, severity, device, start, end, message, other, violation, inconclusive, topic);
    }

    public Finding inconclusiveIf(boolean doubtful) {
        return doubtful == inconclusive
                ? this
                : new Finding(rule, severity, device, start, end, message, remedy, violation, doubtful, topic);
    }
}
