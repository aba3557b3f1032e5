package dev.buslint.check.policy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A reason for which some findings do not count. It remembers whether it has matched any. */
public final class Waiver {
    private final @Nullable String rule;
    private final @Nullable String device;
    private final @Nullable String capture;
    private final Predicate<Path> files;
    private final String reason;
    private volatile boolean used;

    /**
     * Makes a waiver. What is null matches anything.
     *
     * @param rule a rule or a limit; one that ends in {@code *} matches all that begin so
     * @param capture the pattern as the user wrote it, which {@code files} carries out
     */
    public Waiver(
            @Nullable String rule,
            @Nullable String device,
            @Nullable String capture,
            Predicate<Path> files,
            String reason) {
        this.rule = rule;
        this.device = device;
        this.capture = capture;
        this.files = files;
        this.reason = reason;
    }

    /** The first reason among those that match, or null. Every waiver that matches counts as used. */
    public static @Nullable String reasonFor(
            List<Waiver> waivers, Path file, List<String> ruleNames, @Nullable String device) {
        String reason = null;
        for (Waiver waiver : waivers) {
            if (waiver.covers(file) && waiver.matchesRule(ruleNames) && waiver.matchesDevice(device)) {
                waiver.used = true;
                reason = reason == null ? waiver.reason : reason;
            }
        }
        return reason;
    }

    public boolean covers(Path file) {
        return files.test(file);
    }

    public boolean wasUsed() {
        return used;
    }

    private boolean matchesRule(List<String> names) {
        if (rule == null) {
            return true;
        }
        for (String name : names) {
            if (rule.endsWith("*") ? name.startsWith(rule.substring(0, rule.length() - 1)) : name.equals(rule)) {
                return true;
            }
        }
        return false;
    }

    private boolean matchesDevice(@Nullable String other) {
        return device == null || (other != null && Policy.names(device, other));
    }

    /** Such as {@code frame.long on max7219 (the boot ROM pads its frames)}. */
    @Override
    public String toString() {
        return (rule == null ? "anything" : rule) + (device == null ? "" : " on " + device)
                + (capture == null ? "" : " in " + capture) + " (" + reason + ")";
    }
}
