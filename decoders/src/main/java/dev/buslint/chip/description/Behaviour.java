package dev.buslint.chip.description;

import dev.buslint.capture.Time;
import dev.buslint.model.Rule;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a chip does beyond holding registers.
 *
 * @param bank the setting that chooses among its register maps
 * @param busyFlag reads 1 while the chip ignores commands
 * @param unusedBitsReadZero whether a 1 that is read outside every field speaks against its being this chip
 */
public record Behaviour(
        List<Value> values,
        List<Command> commands,
        RuleSet rules,
        @Nullable Memory memory,
        @Nullable Checksum checksum,
        @Nullable Bits bank,
        @Nullable Bits busyFlag,
        boolean unusedBitsReadZero) {
    /**
     * An array of bytes.
     *
     * @param page the size of the block within which a write wraps; the whole size if there is none
     * @param flash whether a write can only clear bits, which an erase sets
     * @param writeTime how long an I2C memory may refuse its address after a write
     */
    public record Memory(
            long size, long page, boolean flash, @Nullable Time writeTime) {
        /** Whether it stores each byte as it comes, as an FRAM does, which a write time of 0 says. */
        public boolean isRam() {
            return writeTime != null && writeTime.signum() == 0;
        }
    }

    void addScopes(Set<Rule.Scope> scopes) {
        for (Command command : commands) {
            scopes.add(Rule.Scope.COMMANDS);
            for (Field field : command.arguments().fields()) {
                field.addScopes(scopes);
            }
            for (Field field : command.reply().fields()) {
                field.addScopes(scopes);
            }
        }
        rules.addScopes(scopes);
        addIf(memory != null && memory.flash(), Rule.Scope.FLASH, scopes);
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
