package dev.buslint.chip.description;

import dev.buslint.capture.Time;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a chip does beyond holding registers.
 *
 * @param onWrite by the index of a register, what a write to it needs and does
 * @param bank the setting that chooses among its register maps
 * @param busyFlag reads 1 while the chip ignores commands
 * @param unusedBitsReadZero whether a 1 that is read outside every field speaks against its being this chip
 */
public record Behaviour(
        List<Value> values,
        List<Command> commands,
        Map<Integer, OnWrite> onWrite,
        @Nullable Memory memory,
        @Nullable Checksum checksum,
        @Nullable Bits bank,
        @Nullable Bits busyFlag,
        boolean unusedBitsReadZero) {
    /** A write is ignored unless {@code requires} holds. The conditions of its actions see the value written. */
    public record OnWrite(Condition requires, List<Action> actions) {}

    /**
     * An array of bytes.
     *
     * @param page the size of the block within which a write wraps; the whole size if there is none
     * @param flash whether a write can only clear bits, which an erase sets
     * @param writeTime how long an I2C memory may refuse its address after a write
     */
    public record Memory(
            long size, long page, boolean flash, @Nullable Time writeTime) {}

    /** The longest time for which anything keeps the chip busy; zero if nothing does. */
    public Time longestBusy() {
        Time longest = memory == null || memory.writeTime() == null ? Time.ZERO : memory.writeTime();
        for (Action action : actions()) {
            longest = action.busy() != null && action.busy().compareTo(longest) > 0 ? action.busy() : longest;
        }
        return longest;
    }

    private List<Action> actions() {
        List<Action> actions = new ArrayList<>();
        for (Command command : commands) {
            actions.add(command.action());
        }
        for (OnWrite write : onWrite.values()) {
            actions.addAll(write.actions());
        }
        return actions;
    }

    void addScopes(Set<Rule.Scope> scopes) {
        for (Command command : commands) {
            scopes.add(Rule.Scope.COMMANDS);
            addIf(!command.requires().terms().isEmpty(), Rule.Scope.PRECONDITIONS, scopes);
            for (Field field : command.arguments().fields()) {
                field.addScopes(scopes);
            }
            for (Field field : command.reply().fields()) {
                field.addScopes(scopes);
            }
        }
        for (OnWrite write : onWrite.values()) {
            addIf(!write.requires().terms().isEmpty(), Rule.Scope.PRECONDITIONS, scopes);
        }
        for (Action action : actions()) {
            addIf(action.delay() != null, Rule.Scope.DELAYS, scopes);
        }
        addIf(memory != null, Rule.Scope.MEMORY, scopes);
        addIf(checksum != null, Rule.Scope.CHECKSUM, scopes);
        addIf(busyFlag != null, Rule.Scope.BUSY_FLAG, scopes);
    }

    private static void addIf(boolean applies, Rule.Scope scope, Set<Rule.Scope> scopes) {
        if (applies) {
            scopes.add(scope);
        }
    }
}
