package dev.buslint.chip.suggest;

import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Identities;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Evidence;
import dev.buslint.chip.device.Placement;
import dev.buslint.chip.display.DisplayModel;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.framing.ChipInterface;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.BusKind;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Rule;
import dev.buslint.model.Setup;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Weighs what speaks for and against a chip, from what it makes of a sample of traffic. */
final class ChipFit implements Listener {
    /** What another chip's traffic causes. Rules that are in neither set are about a driver, whatever its chip. */
    private static final Set<String> CONTRADICTIONS = Set.of(
            Rule.UNKNOWN_COMMAND.id(),
            Rule.INCOMPLETE_COMMAND.id(),
            Rule.RESERVED.id(),
            Rule.READ_ONLY.id(),
            Rule.MUST_BE_ZERO.id(),
            Rule.FORBIDDEN_VALUE.id(),
            Rule.READBACK.id(),
            Rule.MEMORY_READBACK.id(),
            Rule.WRONG_CHECKSUM.id(),
            Rule.WRONG_PART.id());

    /** What a driver with a bug does to the right chip, but a sound one to a chip that is only like it. */
    private static final Set<String> FAULTS = Set.of(
            Rule.NOT_ENABLED.id(), Rule.NO_ACK.id(), Rule.PAGE_WRAP.id(), Rule.SHORT_FRAME.id(), Rule.LONG_FRAME.id());

    /** A bug may come again in each round of a loop, so that up to one access in so many may contradict the chip. */
    private static final int ONE_FAULT_IN = 3;

    /** The support that each different contradiction costs, and each register whose ignored bits are always set. */
    private static final int PENALTY = 2;

    /** What must be left of the support after a penalty. */
    private static final int LEAST_SUPPORT_WITH_FAULTS = 3;

    /** So few writes fit almost any chip, unless they hold many different commands or registers. */
    private static final int FEW_WRITES = 4;

    private static final int MANY_NAMES = 6;

    /** A chip with so many registers or addresses fits more by chance, and needs twice the names. */
    private static final int MANY_REGISTERS = 65;

    private static final int MANY_ADDRESSES = 16;
    private static final int MOST_COUNTED = 12;
    private static final int MOST_READ_BACKS = 3;
    private static final int MOST_PLAIN_WRITES = 2;
    private static final int FOR_AN_IDENTITY_BIT = 4;

    /** So many unused bits are seldom all 0 by chance. */
    private static final int LEAST_PADDING = 4;

    private final int chain;
    private final ChipInterface chip;
    private final Chip description;
    private final int mostConfirmed;
    private final int mostProof;
    private final Set<String> known = new HashSet<>();

    /** The commands that only say which register follows, so that the register is the evidence. */
    private final Set<String> onlyAddresses = new HashSet<>();

    /** The registers that were written with bits that the chip ignores. */
    private final Set<String> overfilled = new HashSet<>();

    /** The different things that contradict the chip, and those of the present transfer. */
    private final Set<String> against = new HashSet<>();

    private final List<String> newlyAgainst = new ArrayList<>();
    private boolean otherPart;
    private boolean sawReply;
    private boolean sawBlank;
    private boolean wroteMemory;
    private int strays;
    private boolean sawDoubt;
    private boolean sawPadding;
    private long paddingOnes;
    private int transfers;
    private int understood;
    private int contradictions;
    private int contradicted;
    private int contradictedInDoubt;
    private int faults;
    private int memoryBytes;

    /** The commands that were sent, and those of them that came with more bytes than they take. */
    private int commands;

    private int overlong;

    ChipFit(ChipFile file, Setup setup, @Nullable Integer address, int chain, boolean fromReset) {
        this.chain = chain;
        description = file.chip();
        for (Command command : description.behaviour().commands()) {
            if (command.target() == Command.Target.REGISTERS
                    && command.registers().isEmpty()) {
                onlyAddresses.add(command.name());
            }
        }
        chip = file.framing()
                .attach(
                        new Placement(
                                description,
                                setup.header(),
                                description.name(),
                                "",
                                "",
                                address,
                                chain,
                                false,
                                DisplayModel.Board.USUAL,
                                fromReset),
                        this);
        mostConfirmed = Evidence.mostPossible(description, chain);
        mostProof = FOR_AN_IDENTITY_BIT * chain * Identities.widest(description);
    }

    ChipInterface chip() {
        return chip;
    }

    /** Whether its {@link #support} is 0 whatever follows. */
    boolean isHopeless() {
        return otherPart
                || mostConfirmed <= FirstBytes.KNOWN_FOR_A_FAULT * against.size()
                || (isContradicted() && fitsMuch() && mostCounted() < 2 * LEAST_SUPPORT_WITH_FAULTS);
    }

    /** Its {@link #support} will be no more, whatever follows. */
    int mostSupport() {
        return mostConfirmed == Integer.MAX_VALUE
                ? Integer.MAX_VALUE
                : MOST_COUNTED + mostProof + chip.devices().size() * (MOST_READ_BACKS + MOST_PLAIN_WRITES) + 1;
    }

    /** The most that the names and the identity of a large map can still give. Checksums and a memory give more. */
    private int mostCounted() {
        return mostConfirmed == Integer.MAX_VALUE
                ? Integer.MAX_VALUE
                : MOST_COUNTED - PENALTY * against.size() + mostProof;
    }

    /** In a large map, any burst finds many names. */
    private boolean fitsMuch() {
        return description.registers().all().size() >= MANY_REGISTERS;
    }

    void wrongMode() {
        against.add(Rule.WRONG_MODE.id());
    }

    /** A frame that the chip was not given, since it ends inside a word. */
    void partialWord() {
        faults++;
    }

    @Override
    public void event(Event event) {
        if (event instanceof RegisterAccess access) {
            Register register = description.registers().of(access);
            understood += register == null ? 0 : 1;
            sawReply |= access.read();
            if (register == null || holdsInvalidBcd(register, access)) {
                newlyAgainst.add(Hex.address(access.address()));
            }
            if (register != null
                    && register.role() != Register.Role.RESERVED
                    && !access.fields().isEmpty()) {
                noteUse(register, access);
                notePadding(register, access);
            }
        } else if (event instanceof ChipCommand command && command.name() != null) {
            understood++;
            sawReply |= command.read();
            commands += command.continues() ? 0 : 1;
            if (!onlyAddresses.contains(command.name())) {
                known.add(command.name());
            } else if (command.read() && command.data().size() == 0) {
                // With no MISO in the capture, what looks like a read is more likely a write to some other chip.
                faults++;
            }
        } else if (event instanceof MemoryAccess access) {
            sawReply |= access.kind() == MemoryAccess.Kind.READ;
            wroteMemory |= access.kind() == MemoryAccess.Kind.WRITE;
            memoryBytes += access.address() == MemoryAccess.UNKNOWN ? 0 : (int) Math.min(MOST_COUNTED, access.length());
        } else if (event instanceof Finding finding) {
            weigh(finding);
        }
    }

    private static boolean holdsInvalidBcd(Register register, RegisterAccess access) {
        for (Field field : access.width() == register.width() ? register.fields() : List.<Field>of()) {
            if (field.format().encoding() == Field.Encoding.BCD
                    && field.existsIn(access.value())
                    && field.number(access.value()) == null
                    && !field.format().names().containsKey(field.bits().of(access.value()))) {
                return true;
            }
        }
        return false;
    }

    private void weigh(Finding finding) {
        String rule = finding.rule();
        boolean remark = finding.severity() == Severity.INFO;
        if (rule.equals(Rule.FORBIDDEN_VALUE.id()) && finding.severity() == Severity.WARNING) {
            // A chip file only warns of a value that the chip's own drivers are known to write.
            return;
        }
        // After a gap in the sample a memory may rightly differ, and after a misread transfer a register too.
        boolean mayDiffer = finding.inconclusive()
                && (rule.equals(Rule.MEMORY_READBACK.id()) || (sawDoubt && rule.equals(Rule.READBACK.id())));
        if (remark ? rule.equals(Rule.NOT_STORED.id()) : (CONTRADICTIONS.contains(rule) && !mayDiffer)) {
            // A memory takes any bytes, so that each one that does not read back is evidence of its own.
            boolean ofMemory = remark || rule.equals(Rule.MEMORY_READBACK.id());
            newlyAgainst.add(rule + " " + (ofMemory ? Integer.toString(transfers) : finding.topic()));
            otherPart |= rule.equals(Rule.WRONG_PART.id()) && !finding.inconclusive();
        } else if (rule.equals(Rule.NOT_READY.id()) && sawBlank) {
            // That it was not measuring explains a reply which would otherwise say nothing.
            known.add("");
        } else if (rule.equals(Rule.EXCESS_BYTES.id())
                || rule.equals(Rule.EXCESS_REGISTER_BYTES.id())
                || (!remark && FAULTS.contains(rule))) {
            faults++;
            overlong += rule.equals(Rule.EXCESS_BYTES.id()) ? 1 : 0;
        }
    }

    /** Any chip may answer a pointer with all zeros or all ones. Registers with no fields count as one, since they take any value. */
    private void noteUse(Register register, RegisterAccess access) {
        long defined = 0;
        for (int i = 0; i < register.fields().size(); i++) {
            defined |= register.fields().get(i).bits().mask();
        }
        if (!access.read() && !register.fields().isEmpty() && (access.value() & ~defined) != 0) {
            overfilled.add(register.name());
            return;
        }
        boolean blank = access.value() == 0 || Long.bitCount(access.value()) == access.width();
        sawBlank |= blank && access.read();
        if (!access.read() || !blank || !description.behaviour().commands().isEmpty()) {
            boolean plain = access.fields().size() == 1 && access.fields().containsKey(Field.WHOLE);
            known.add(plain ? "" : register.name());
        }
    }

    /** A sensor pads a reading that is narrower than its register with zeros. */
    private void notePadding(Register register, RegisterAccess access) {
        long padding = Long.lowestOneBit(register.mask(Field.Kind.VOLATILE)) - 1;
        if (register.access() == Register.Access.READ_ONLY
                && access.width() > Byte.SIZE
                && padding > 0
                && Long.bitCount(padding) >= LEAST_PADDING) {
            sawPadding = true;
            paddingOnes |= access.value() & padding;
        }
    }

    /** What speaks against the chip in a transfer that is in doubt may be a misreading. */
    void endTransfer(boolean isReply, boolean doubtful) {
        sawReply |= isReply;
        int before = strays;
        strays = 0;
        for (Device device : chip.devices()) {
            strays += device.evidence().strays();
        }
        // No bug is known to cause these, so each is a contradiction of its own.
        if (strays > before) {
            newlyAgainst.add("stray " + transfers);
        }
        transfers++;
        sawDoubt |= doubtful;
        contradictions += newlyAgainst.size();
        if (doubtful) {
            contradictedInDoubt += newlyAgainst.isEmpty() ? 0 : 1;
        } else if (!newlyAgainst.isEmpty()) {
            contradicted++;
            against.addAll(newlyAgainst);
        }
        newlyAgainst.clear();
    }

    int differentContradictions() {
        return against.size();
    }

    boolean isContradicted() {
        return !against.isEmpty();
    }

    /** Whether the chip has a whole byte of identity, and the traffic has not read it. */
    boolean isUnidentified() {
        return chip.devices().get(0).evidence().identityBits() == 0 && Identities.widest(description) >= Byte.SIZE;
    }

    /** How many of the chip stand in a row. */
    int chain() {
        return chain;
    }

    /** Whether the chip understands most of the traffic. A capture that is being debugged has some faults. */
    boolean makesSense() {
        return understood > 0 && (contradictions + faults) * 5 <= understood;
    }

    /** How many commands the chip has, and registers with fields. The more, the more support it finds by chance. */
    int breadth() {
        int breadth = description.behaviour().commands().size();
        for (Register register : description.registers().all()) {
            List<Field> fields = register.fields();
            breadth += fields.isEmpty() || fields.get(0).name().equals(Field.WHOLE) ? 0 : 1;
        }
        return breadth;
    }

    /** How strongly the traffic speaks for the chip; 0 if more than a few faults contradict it. */
    int support() {
        if (isRuledOut() || fitsAnything()) {
            return 0;
        }
        int proof = 0;
        int readBacks = 0;
        int plainWrites = 0;
        boolean ignoredBits = false;
        for (Device device : chip.devices()) {
            Evidence evidence = device.evidence();
            proof += FOR_AN_IDENTITY_BIT * evidence.identityBits() + 16 * Math.min(3, evidence.checksums());
            readBacks += Math.min(MOST_READ_BACKS, evidence.readBacks());
            plainWrites += Math.min(MOST_PLAIN_WRITES, evidence.plainWrites() / 3);
            ignoredBits |= evidence.sawIgnoredBits();
        }
        overfilled.removeAll(known);
        int penalties = against.size() + overfilled.size() + (ignoredBits ? 1 : 0);
        boolean fitsMuch = fitsMuch();
        int names = (fitsMuch ? Math.min(MOST_COUNTED, known.size()) : known.size()) - PENALTY * penalties;
        // Any chip's registers read back, so that only in a memory does it make up for a fault.
        int firm = names + proof + (wroteMemory && known.isEmpty() ? readBacks + Math.min(3, memoryBytes / 4) : 0);
        if ((penalties > 0 && firm < LEAST_SUPPORT_WITH_FAULTS * (fitsMuch ? 2 : 1))
                || (fitsMuch
                        && description.addresses().size() >= MANY_ADDRESSES
                        && firm <= LEAST_SUPPORT_WITH_FAULTS)) {
            return 0;
        }
        // SPI has no address to narrow the choice, so a single burst is one piece of evidence however far it runs.
        boolean oneBurst = transfers == 1
                && description.bus() == BusKind.SPI
                && description.behaviour().commands().isEmpty();
        int support = Math.min(oneBurst ? 1 : MOST_COUNTED, names)
                + proof
                + readBacks
                + plainWrites
                + (sawPadding && paddingOnes == 0 ? 1 : 0)
                + Math.min(3, memoryBytes / 4);
        return faults + contradictedInDoubt > 0 ? (support + 1) / 2 : support;
    }

    private boolean isRuledOut() {
        int confirmed = known.size();
        for (Device device : chip.devices()) {
            Evidence evidence = device.evidence();
            confirmed += evidence.identityBits()
                    + FirstBytes.KNOWN_FOR_A_FAULT * evidence.checksums()
                    + (wroteMemory ? evidence.readBacks() : 0);
        }
        return otherPart
                || (isContradicted() && confirmed <= FirstBytes.KNOWN_FOR_A_FAULT * against.size())
                || contradicted * ONE_FAULT_IN > Math.max(transfers, understood)
                || contradictedInDoubt * FirstBytes.ONE_MISREAD_IN > transfers
                || faults * 2 > transfers
                || (overlong > 0 && overlong == commands);
    }

    /** Whether the traffic is only a few accesses, none of which another chip would be unlikely to show. */
    private boolean fitsAnything() {
        boolean telling =
                (sawReply && description.addresses().size() < MANY_ADDRESSES) || (memoryBytes > 0 && known.size() > 1);
        for (Device device : chip.devices()) {
            Evidence evidence = device.evidence();
            telling |= evidence.checksums() + evidence.identityBits() + evidence.readBacks() > 0;
        }
        int manyNames = MANY_NAMES * (fitsMuch() ? 2 : 1);
        return !telling && transfers <= FEW_WRITES && known.size() < manyNames;
    }
}
