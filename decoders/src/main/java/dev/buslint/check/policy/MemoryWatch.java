package dev.buslint.check.policy;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.MemoryStore;
import dev.buslint.common.listen.MemoryImage;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Event;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Verdict;

/** The expectation that a memory ends up holding some bytes. */
final class MemoryWatch extends Watch {
    private final Expectation.Holds claim;
    private final MemoryStore memory;

    MemoryWatch(Expectation.Holds claim, Device device, CaptureHeader header) throws InputException {
        super(device.name(), header);
        this.claim = claim;
        MemoryStore store = device.memory();
        if (store == null || claim.address() + claim.bytes().size() > store.size()) {
            throw new InputException(
                    device.name() + (store == null ? " has no memory" : " has only " + store.size() + " bytes"),
                    store == null ? "Expect register values in its place." : "Correct the address.");
        }
        memory = store;
    }

    @Override
    public void event(Event event) {
        // The device keeps the state.
    }

    @Override
    public ExpectationResult result(long startTick, long endTick) {
        String wording = "the memory at " + Hex.address(claim.address()) + " ends as " + claim.bytes();
        long unknown = -1;
        for (int i = claim.bytes().size() - 1; i >= 0; i--) {
            unknown = memory.certain(claim.address() + i) == MemoryImage.NOT_SEEN ? claim.address() + i : unknown;
        }
        for (int i = 0; i < claim.bytes().size(); i++) {
            int held = memory.certain(claim.address() + i);
            if (held != MemoryImage.NOT_SEEN && held != claim.bytes().get(i)) {
                return conclude(
                        wording,
                        Verdict.FAIL,
                        Hex.address(claim.address() + i) + " ends as " + Hex.of(held, Byte.SIZE) + ", not "
                                + Hex.of(claim.bytes().get(i), Byte.SIZE));
            }
            if (memory.unerased(claim.address() + i, claim.bytes().get(i)) != 0) {
                return conclude(
                        wording,
                        Verdict.FAIL,
                        Hex.address(claim.address() + i) + " was programmed with "
                                + Hex.of(memory.seen(claim.address() + i), Byte.SIZE) + ", whose zeros rule out "
                                + Hex.of(claim.bytes().get(i), Byte.SIZE));
            }
        }
        return unknown < 0
                ? conclude(wording, Verdict.PASS, "it holds them")
                : conclude(
                        wording,
                        Verdict.INCONCLUSIVE,
                        "the capture shows no certain content at " + Hex.address(unknown));
    }
}
