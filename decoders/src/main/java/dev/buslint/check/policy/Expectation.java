package dev.buslint.check.policy;

import dev.buslint.capture.Time;
import dev.buslint.model.Payload;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that a device must do.
 *
 * @param device null when there is only one
 */
public record Expectation(@Nullable String device, Claim claim, Origin origin) {
    /**
     * What is expected. A {@code target} is a register or {@code register.field}. A {@code value} is a register's bits
     * as a number, or a field's value as {@code decode} shows it.
     */
    public sealed interface Claim {}

    /** The target holds the value when the capture ends. */
    public record FinalValue(String target, String value) implements Claim {}

    /** The display shows the text, at the end or at any time. Blank digits around it do not matter. */
    public record Shows(String text, boolean atAnyTime) implements Claim {}

    /** A matrix or a screen shows a saved picture, at the end or at any time. */
    public record ShowsPicture(Path file, boolean atAnyTime) implements Claim {}

    /** These writes come in this order, with or without others between. */
    public record Writes(List<Write> sequence) implements Claim {}

    /** One step of {@link Writes}; a null value stands for any. */
    public record Write(String target, @Nullable String value) {}

    /** Nothing is written to the target, directly or through an alias. */
    public record NeverWritten(String target) implements Claim {}

    /** These commands come in this order, with or without others between. */
    public record Commands(List<Sent> sequence) implements Claim {}

    /** One step of {@link Commands}, with the values that some of its arguments or its reply must have. */
    public record Sent(String command, Map<String, String> fields) {}

    /** The command is never sent. */
    public record NeverSent(String command) implements Claim {}

    /** The memory holds these bytes, from an address on, when the capture ends. */
    public record Holds(long address, Payload bytes) implements Claim {}

    /** The chip sends this reading at least once, and always within the range. A null end is open. */
    public record InRange(
            String reading,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max) implements Claim {}

    /** From its first write on, the target is never left unwritten for longer; it may be a command, and null is anything. */
    public record Refreshed(@Nullable String target, Time longestGap) implements Claim {}
}
