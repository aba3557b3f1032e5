package dev.buslint.chip.suggest;

import dev.buslint.bus.i2c.I2cTarget;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.capture.BusHint;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Evidence;
import dev.buslint.chip.device.Placement;
import dev.buslint.chip.display.DisplayModel;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.framing.ChainCounter;
import dev.buslint.chip.framing.ChipInterface;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.chip.framing.SpiInterface;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.BusKind;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Rule;
import dev.buslint.model.Setup;
import dev.buslint.model.Severity;
import dev.buslint.model.SpiFrame;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a sample of traffic to a chip, and weighs what speaks for and against its being that chip. */
public final class ChipTrial implements Listener {
    /** What a driver with a bug does to the right chip, and so says little about which chip it is. */
    private static final Set<String> DRIVER_FAULTS = Set.of(
            Rule.BUSY.id(),
            Rule.TOO_SOON.id(),
            Rule.NOT_ENABLED.id(),
            Rule.NO_ACK.id(),
            Rule.PAGE_WRAP.id(),
            Rule.SHORT_FRAME.id(),
            Rule.LONG_FRAME.id());

    private static final int MOST_COUNTED = 12;

    /** So many unused bits are seldom all 0 by chance. */
    private static final int LEAST_PADDING = 4;

    private final ChipInterface chip;
    private final Chip description;
    private final Set<String> ownRules;
    private final Set<String> known = new HashSet<>();

    /** The commands that only say which register follows, so that the register is the evidence. */
    private final Set<String> onlyAddresses = new HashSet<>();

    private boolean sawDoubt;
    private boolean sawPadding;
    private long paddingOnes;
    private int transfers;
    private int understood;
    private int contradictions;
    private int counted;
    private int contradicted;
    private int contradictedInDoubt;
    private int faults;
    private int memoryBytes;

    private ChipTrial(ChipFile file, Setup setup, @Nullable Integer address, int chain, boolean fromReset) {
        description = file.chip();
        ownRules = description.behaviour().rules().findingRules();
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
    }

    static ChipTrial onI2c(ChipFile file, List<TrafficSample.Kept<I2cMessage>> messages, Setup setup, int address) {
        // A host that never writes relies on the state at power-up.
        boolean onlyReads = true;
        for (TrafficSample.Kept<I2cMessage> kept : messages) {
            I2cMessage message = kept.transfer();
            onlyReads &= message.address() != address
                    || message.read()
                    || message.data().size() == 0;
        }
        ChipTrial trial = new ChipTrial(file, setup, address, 1, onlyReads);
        I2cTarget target = (I2cTarget) trial.chip;
        for (TrafficSample.Kept<I2cMessage> kept : messages) {
            I2cMessage message = kept.transfer();
            if (kept.afterGap()) {
                target.doubt(Doubt.UNSEEN, message.start());
            }
            if (target.resolve(message.address()) != null) {
                target.message(message, Long.MAX_VALUE);
                trial.endTransfer(message.doubtful() || message.data().anyDoubtful());
            }
            if (trial.contradicted > 0) {
                // Nothing that follows can give it support again.
                break;
            }
        }
        return trial;
    }

    /** Takes the frames of one bus. */
    public static ChipTrial onSpi(
            ChipFile file, List<TrafficSample.Kept<SpiFrame>> frames, Setup setup, BusHint.Spi wiring) {
        SpiInput input = Objects.requireNonNull(file.framing().spi());
        ChainCounter lengths = new ChainCounter(input);
        for (TrafficSample.Kept<SpiFrame> kept : input.passesOn() ? frames : List.<TrafficSample.Kept<SpiFrame>>of()) {
            lengths.add(kept.transfer().bits());
        }
        ChipTrial trial = new ChipTrial(file, setup, null, lengths.length(), false);
        SpiTarget target = ((SpiInterface) trial.chip).target(List.of());
        for (TrafficSample.Kept<SpiFrame> kept : frames) {
            SpiFrame frame = kept.transfer();
            if (kept.afterGap()) {
                trial.chip.doubt(Doubt.UNSEEN, frame.start());
            }
            boolean whole = frame.ended() != Ending.CAPTURE_END && frame.ended() != Ending.UNKNOWN_LEVEL;
            if (whole && frame.bits() % wiring.wordBits() <= input.spareClocks()) {
                target.frame(SpiTransfer.of(frame, wiring).asItReads());
                trial.endTransfer(frame.doubtful() || frame.words().anyDoubtful());
            } else if (whole) {
                trial.faults++;
            }
        }
        return trial;
    }

    @Override
    public void event(Event event) {
        if (event instanceof RegisterAccess access) {
            Register register = description.registers().of(access);
            understood += register == null ? 0 : 1;
            contradictions += register == null || holdsInvalidBcd(register, access) ? 1 : 0;
            if (register != null && !access.fields().isEmpty()) {
                noteUse(register, access);
                notePadding(register, access);
            }
        } else if (event instanceof ChipCommand command && command.name() != null) {
            understood++;
            if (!onlyAddresses.contains(command.name())) {
                known.add(command.name());
            } else if (command.read() && command.data().size() == 0) {
                // With no MISO in the capture, what looks like a read is more likely a write to some other chip.
                faults++;
            }
        } else if (event instanceof MemoryAccess access) {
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
        // How a driver keeps to the datasheet's waits and modes says nothing about which chip it drives.
        if (ownRules.contains(finding.rule())
                && !DRIVER_FAULTS.contains(finding.rule())
                && !finding.rule().equals(Rule.FORBIDDEN_VALUE.id())) {
            return;
        }
        if (finding.severity() != Severity.INFO && !finding.rule().equals(Rule.UNKNOWN_REGISTER.id())) {
            boolean ofDriver = DRIVER_FAULTS.contains(finding.rule());
            faults += ofDriver ? 1 : 0;
            // After a gap in the sample a memory may rightly differ, and after a misread transfer a register too.
            boolean mayDiffer = finding.rule().equals(Rule.MEMORY_READBACK.id())
                    || (sawDoubt && finding.rule().equals(Rule.READBACK.id()));
            contradictions += ofDriver || (finding.inconclusive() && mayDiffer) ? 0 : 1;
        } else {
            contradictions += finding.rule().equals(Rule.NOT_STORED.id()) ? 1 : 0;
            faults += finding.rule().equals(Rule.EXCESS_BYTES.id())
                            || finding.rule().equals(Rule.EXCESS_REGISTER_BYTES.id())
                    ? 1
                    : 0;
        }
    }

    /** Any chip may answer a pointer with all zeros or all ones. Registers with no fields count as one, since they take any value. */
    private void noteUse(Register register, RegisterAccess access) {
        boolean blank = access.value() == 0 || Long.bitCount(access.value()) == access.width();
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
    private void endTransfer(boolean doubtful) {
        int against = contradictions;
        for (Device device : chip.devices()) {
            against += device.evidence().strays();
        }
        transfers++;
        sawDoubt |= doubtful;
        contradicted += against > counted && !doubtful ? 1 : 0;
        contradictedInDoubt += against > counted && doubtful ? 1 : 0;
        counted = against;
    }

    /** Whether the chip understands most of the traffic. A capture that is being debugged has some faults. */
    public boolean makesSense() {
        return understood > 0 && (counted + faults) * 5 <= understood;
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

    /** How strongly the traffic speaks for the chip; 0 if anything contradicts it. */
    int support() {
        if (contradicted > 0 || contradictedInDoubt * FirstBytes.ONE_MISREAD_IN > transfers || faults * 2 > transfers) {
            return 0;
        }
        // SPI has no address to narrow the choice, so a single burst is one piece of evidence however far it runs.
        int most = transfers == 1
                        && description.bus() == BusKind.SPI
                        && description.behaviour().commands().isEmpty()
                ? 1
                : MOST_COUNTED;
        int support =
                Math.min(most, known.size()) + (sawPadding && paddingOnes == 0 ? 1 : 0) + Math.min(3, memoryBytes / 4);
        for (Device device : chip.devices()) {
            Evidence evidence = device.evidence();
            support += 4 * evidence.identityBits()
                    + 16 * Math.min(3, evidence.checksums())
                    + Math.min(3, evidence.readBacks())
                    + Math.min(2, evidence.plainWrites() / 3);
        }
        return faults + contradictedInDoubt > 0 ? (support + 1) / 2 : support;
    }
}
