package dev.buslint.check.diagnosis;

import dev.buslint.bus.i2c.ReservedAddresses;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import java.util.List;

/** Says what the NACKs of one address add up to: polling, a missing device, or an address in the wrong form. */
final class AnswerRules {
    private static final int TRIES_IN_VAIN = 3;

    /** From here up, 7-bit addresses are reserved. */
    private static final int FIRST_RESERVED = 0x78;

    private static final int SEVEN_BITS = 0x7F;

    private final BusFindings findings;
    private final AddressTable addresses;

    AnswerRules(BusFindings findings, AddressTable addresses) {
        this.findings = findings;
        this.addresses = addresses;
    }

    /** Takes an acknowledged message that has not been counted yet. */
    void answered(AddressUse use, I2cMessage answer) {
        if (use.nacksInARow >= (use.answers() ? 1 : 2)) {
            String when = findings.afterWrite(use, answer.start());
            if (when.isEmpty()) {
                when = use.answers()
                        ? ", " + findings.time(answer.start() - use.lastAnswerEnd) + " after its last message"
                        : ", " + findings.time(answer.start() - use.rowStart) + " after the first";
            }
            findings.raise(Rule.POLLING
                    .at(
                            null,
                            use.rowStart,
                            answer.addressEnd(),
                            Hex.address(use.address()) + " refuses " + English.count(use.nacksInARow, "poll")
                                    + " and then answers" + when)
                    .about(Hex.address(use.address()) + use.answers()));
        }
    }

    void finish() {
        for (AddressUse use : addresses.all()) {
            if (use.declared) {
                continue;
            }
            if (!use.answers() && use.triesInVain >= TRIES_IN_VAIN && use.key != ReservedAddresses.GENERAL_CALL) {
                findings.raise(
                        Rule.NO_ANSWER,
                        use.firstStart,
                        use.lastEnd,
                        Hex.address(use.address()) + " is tried " + use.nacks + " times and never answers"
                                + likelyMeant(use));
            } else if (use.answers() && use.nacksInARow >= TRIES_IN_VAIN) {

                findings.raise(
                        Rule.STOPS_ANSWERING,
                        use.rowStart,
                        use.lastEnd,
                        Hex.address(use.address()) + " answers at first, but none of its last " + use.nacksInARow
                                + " messages" + findings.afterWrite(use, use.rowStart));
            }
        }
    }

    private String likelyMeant(AddressUse use) {
        for (int meant : use.isTenBit() ? List.<Integer>of() : shifted(use.key)) {
            if (addresses.answers(meant)) {
                return "; " + Hex.address(meant)
                        + " does, so the 7-bit and 8-bit forms of that address may be mixed up";
            }
        }
        boolean isFirstByte = use.key >= FIRST_RESERVED && !use.isTenBit() && use.key % 2 == 0;
        return (isFirstByte ? "; that address is reserved, but is the 8-bit form of " + Hex.address(use.key >> 1) : "")
                + AddressText.othersAnswering(addresses);
    }

    /** What an address becomes when a driver shifts it once too often or too seldom. */
    private static List<Integer> shifted(int address) {
        return List.of(address >> 1, (address << 1) & SEVEN_BITS, ((address << 1) | 1) & SEVEN_BITS);
    }

    void checkShifted(String device, int address) {
        for (int tried : shifted(address)) {
            AddressUse use = addresses.find(tried);
            if (use != null && use.isTriedInVain() && !use.declared) {
                String how = tried == address >> 1
                        ? " shifted right: the driver wanted the address with its read bit, "
                                + Hex.address(address << 1)
                        : " shifted left: the driver wanted the 7-bit address";
                findings.raise(Rule.ADDRESS_SHIFTED.at(
                        device,
                        use.firstStart,
                        use.lastEnd,
                        "the master tries " + Hex.address(tried) + " in vain, which is " + Hex.address(address) + how));
            }
        }
    }
}
