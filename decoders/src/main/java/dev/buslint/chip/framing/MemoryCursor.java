package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.MemoryStore;
import dev.buslint.chip.device.Span;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.Rule;
import java.util.List;

/** Reads and writes runs of a device's memory, moving the address as the chip does. */
final class MemoryCursor {
    private final Device device;
    private final MemoryStore memory;
    private long address = MemoryAccess.UNKNOWN;
    private boolean addressInDoubt;

    MemoryCursor(Device device, MemoryStore memory) {
        this.device = device;
        this.memory = memory;
    }

    /** The chip ignores the bits of an address above its size. */
    void point(long newAddress, boolean doubtful) {
        if (newAddress >= memory.size()) {
            device.evidence().strayBits();
        }
        address = newAddress & (memory.size() - 1);
        addressInDoubt = doubtful;
    }

    long address() {
        return address;
    }

    void doubt(Doubt kind) {
        if (kind == Doubt.UNSEEN) {
            address = MemoryAccess.UNKNOWN;
        } else {
            addressInDoubt = true;
        }
    }

    /** Moves some bytes, all of one direction, and reports each run of them. */
    void move(List<BusByte> bytes) {
        boolean read = bytes.get(0).isRead();
        if (!read && (addressInDoubt || address == MemoryAccess.UNKNOWN)) {
            device.doubt(Doubt.ADDRESS, bytes.get(0).start());
        }
        long block = read ? memory.size() : memory.shape().page();
        long first = address;
        for (int from = 0; from < bytes.size(); ) {
            int count = (int)
                    (address == MemoryAccess.UNKNOWN
                            ? bytes.size()
                            : Math.min(bytes.size() - from, block - address % block));
            List<BusByte> run = bytes.subList(from, from + count);
            Span span = report(run, read);
            if (address != MemoryAccess.UNKNOWN) {
                if (read) {
                    compare(run);
                } else {
                    // Of more than a page, the chip keeps the last.
                    store(run, (int) Math.max(0, bytes.size() - block - from), from > 0 && pageMayDiffer());
                }
                if (!read && from > 0 && from < block + 1 && !memory.shape().isRam()) {
                    reportWrap(first, bytes.size(), span);
                }
                address += (address + count) % block - address % block;
            }
            from += count;
        }
    }

    private Span report(List<BusByte> run, boolean read) {
        boolean valueInDoubt = false;
        for (BusByte data : run) {
            valueInDoubt |= data.doubtful();
        }
        Span span = new Span(run.get(0).start(), run.get(run.size() - 1).end(), Doubt.of(addressInDoubt, valueInDoubt));
        device.event(new MemoryAccess(
                device.name(),
                span.start(),
                span.end(),
                read ? MemoryAccess.Kind.READ : MemoryAccess.Kind.WRITE,
                address,
                BusByte.payload(run),
                run.size(),
                span.valueInDoubt()));
        return span;
    }

    /** Makers give one size of EEPROM different pages, and its file then has an option for that. */
    private boolean pageMayDiffer() {
        return device.placement().chip().options().containsKey("page");
    }

    /** With {@code wrapped}, the bytes may have gone on into the next page instead. */
    private void store(List<BusByte> run, int first, boolean wrapped) {
        checkErased(run, first, wrapped);
        for (int i = first; i < run.size(); i++) {
            memory.write(
                    address + i,
                    run.get(i).value(),
                    wrapped || addressInDoubt || run.get(i).doubtful());
        }
    }

    /** A byte of all ones is how drivers pad a page, and leaves the flash as it is. */
    private void checkErased(List<BusByte> run, int first, boolean wrapped) {
        for (int i = first; memory.shape().flash() && i < run.size(); i++) {
            BusByte data = run.get(i);
            if (data.value() != 0xFF && memory.unerased(address + i, data.value()) != 0) {
                device.report(
                        Rule.NOT_ERASED,
                        new Span(data.start(), data.end(), Doubt.NONE),
                        wrapped || addressInDoubt || data.doubtful(),
                        Hex.of(data.value(), Byte.SIZE) + " is programmed at " + Hex.address(address + i) + " over "
                                + Hex.of(memory.seen(address + i), Byte.SIZE)
                                + ", but only an erase turns a 0 into a 1",
                        "");
                return;
            }
        }
    }

    private void reportWrap(long first, int length, Span span) {
        long page = memory.shape().page();
        String remedy = Rule.PAGE_WRAP.remedy();
        if (pageMayDiffer()) {
            memory.doubt(first, length);
            remedy += " If the part has larger pages, say so with page= in --chip.";
        }
        String message = "a write of " + length + " bytes at " + Hex.address(first) + " runs past the end of its "
                + page + "-byte page, and wraps to " + Hex.address(address);
        device.event(Rule.PAGE_WRAP
                .at(device.name(), span.start(), span.end(), message)
                .about(Hex.address(first))
                .withRemedy(remedy)
                .inconclusiveIf(addressInDoubt));
    }

    private void compare(List<BusByte> run) {
        int wrong = 0;
        int shown = -1;
        int expected = 0;
        boolean certain = false;
        for (int i = 0; i < run.size(); i++) {
            int before = memory.seen(address + i);
            MemoryStore.Match match = memory.read(
                    address + i,
                    run.get(i).value(),
                    addressInDoubt || run.get(i).doubtful());
            boolean differs = match == MemoryStore.Match.DIFFERS || match == MemoryStore.Match.MAY_DIFFER;
            wrong += differs ? 1 : 0;
            if (differs && !certain && (shown < 0 || match == MemoryStore.Match.DIFFERS)) {
                shown = i;
                expected = before;
                certain = match == MemoryStore.Match.DIFFERS;
            } else if (match == MemoryStore.Match.AGREES && i == 0) {
                device.evidence().readBack();
            }
        }
        if (wrong > 0) {
            BusByte data = run.get(shown);
            device.report(
                    Rule.MEMORY_READBACK,
                    new Span(data.start(), data.end(), Doubt.NONE),
                    !certain,
                    Hex.address(address + shown) + " reads " + Hex.of(data.value(), Byte.SIZE) + " but should read "
                            + Hex.of(expected, Byte.SIZE)
                            + (wrong > 1 ? "; " + wrong + " bytes of this read differ" : ""));
        }
    }
}
