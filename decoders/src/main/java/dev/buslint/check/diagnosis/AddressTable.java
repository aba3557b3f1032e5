package dev.buslint.check.diagnosis;

import dev.buslint.model.BusSummary;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The addresses that an I2C bus's messages went to. */
public final class AddressTable {
    private final @Nullable AddressUse[] uses = new AddressUse[AddressUse.TEN_BIT + (1 << 10)];

    AddressTable() {}

    /** The entry for a message's address, which is added if it is new. */
    AddressUse of(I2cMessage message) {
        int key = message.address() + (message.tenBit() ? AddressUse.TEN_BIT : 0);
        AddressUse use = uses[key];
        if (use == null) {
            use = new AddressUse(key, message.start());
            uses[key] = use;
        }
        return use;
    }

    /** Null if no message went to this 7-bit address. */
    @Nullable
    AddressUse find(int address) {
        return uses[address];
    }

    /** In order of address, the 7-bit ones first. */
    List<AddressUse> all() {
        List<AddressUse> all = new ArrayList<>();
        for (AddressUse use : uses) {
            if (use != null) {
                all.add(use);
            }
        }
        return all;
    }

    public boolean answers(int address) {
        AddressUse use = uses[address];
        return use != null && use.answers();
    }

    /** Those of some 7-bit addresses that answer, or are tried in vain. */
    public List<Integer> usedAmong(Set<Integer> addresses) {
        List<Integer> used = new ArrayList<>();
        for (int address : addresses) {
            AddressUse use = uses[address];
            if (use != null && (use.answers() || use.isTriedInVain())) {
                used.add(address);
            }
        }
        return used;
    }

    public List<BusSummary.Address> summary(Setup setup) {
        List<BusSummary.Address> addresses = new ArrayList<>();
        for (AddressUse use : all()) {
            addresses.add(new BusSummary.Address(
                    use.address(),
                    use.isTenBit(),
                    use.messages,
                    use.nacks,
                    use.stretch == 0 ? null : setup.time(use.stretch)));
        }
        return addresses;
    }
}
