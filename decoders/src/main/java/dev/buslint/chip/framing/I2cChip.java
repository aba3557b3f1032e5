package dev.buslint.chip.framing;

import dev.buslint.bus.i2c.I2cTarget;
import dev.buslint.bus.i2c.ReservedAddresses;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.check.diagnosis.LastWrite;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.SharedAddress;
import dev.buslint.chip.description.Trigger;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.MemoryStore;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.model.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An I2C chip: it checks the acknowledges of its messages, and passes their bytes to its framing. */
final class I2cChip extends ChipInterface implements I2cTarget {
    private final ByteTarget bytes;
    private final Device device;

    /** The low bits of its address that it takes as part of an address in its memory. */
    private final int blockBits;

    /** A chip that lists the general call's address answers there as well as at its own. */
    private final boolean answersAtZero;

    private final LastWrite lastWrite = new LastWrite();
    private boolean answered;

    /** The first refusal that was taken for being busy, while it has never answered. */
    private @Nullable I2cMessage excused;

    private boolean open;
    private boolean refusing;

    /** Whether this message is one that the chip takes without acknowledging it. */
    private boolean silent;

    /** Whether the chip sends the bytes of this message, and whether the master has declined one of them. */
    private boolean replying;

    private boolean declined;

    I2cChip(Device device, ByteTarget bytes, int blockBits, Listener listener) {
        super(device.placement(), List.of(device), listener);
        this.bytes = bytes;
        this.device = device;
        this.blockBits = blockBits;
        answersAtZero = placement.chip().addresses().containsKey(0);
    }

    @Override
    public void overhear(I2cMessage message) {
        if (ReservedAddresses.resets(message)) {
            device.rules().fire(Trigger.Kind.GENERAL_CALL_RESET, message.start(), message.end(), message.doubtful());
            return;
        }
        List<SharedAddress> shared = placement.chip().i2c().shared();
        for (int i = 0; i < shared.size() && message.ack() && !message.tenBit(); i++) {
            Condition.Truth takes =
                    shared.get(i).takes(message.address(), device.likelyRegisters(), device.registers());
            if (takes != Condition.Truth.NO && message.read()) {
                // Several chips may answer at once, so the bytes say nothing about this one.
                bytes.doubt(Doubt.MISREAD);
            } else if (takes == Condition.Truth.YES && message.ended() != Ending.CONTINUES) {
                message(message, Long.MAX_VALUE);
                return;
            } else if (takes != Condition.Truth.NO) {
                doubt(Doubt.MISREAD, message.end());
            }
        }
    }

    @Override
    public boolean takesWakePulse(long start, long end) {
        if (placement.chip().behaviour().rules().on(Trigger.Kind.WAKE_END, 0).isEmpty()) {
            return false;
        }
        device.rules().fire(Trigger.Kind.WAKE_START, start, start, false);
        device.rules().fire(Trigger.Kind.WAKE_END, end, end, false);
        return true;
    }

    boolean hasAnswered() {
        return answered;
    }

    @Override
    public @Nullable I2cTarget resolve(int address) {
        boolean isOwn = placement.address() != null && ((placement.address() ^ address) & ~blockBits) == 0;
        return isOwn || (address == 0 && answersAtZero) ? this : null;
    }

    @Override
    public String device() {
        return placement.name();
    }

    @Override
    public void message(I2cMessage message, long recoveryStart) {
        sawTraffic();
        if (message.offset() == 0) {
            silent = !message.read() && bytes.takesUnacknowledged(message.data());
            open = message.ack() || silent;
            refusing = !open;
            if (open) {
                answered |= message.ack();
                // A sensor that is measuring may still take a command.
                if (!message.doubtful() && message.ack()) {
                    device.rules().acknowledged(message.read() || device.memory() != null);
                }
                bytes.begin(message.start(), message.address(), message.read(), message.doubtful());
                replying = message.read() || bytes.repliesNext();
                declined = false;
            } else {
                refused(message);
                if (!message.read() && message.data().size() > 0) {
                    bytes.unheard(message.data());
                }
            }
        }
        lastWrite.follow(message);
        device.values().expect(message.data());
        for (int i = 0; i < message.data().size() && !refusing; i++) {
            take(message, i, recoveryStart);
            replying = replying || bytes.turnsAround();
        }
        if (open && message.ended() != Ending.CONTINUES) {
            bytes.end(message.end(), message.ended());
            if (message.ended() == Ending.RESTART) {
                device.rules().fire(Trigger.Kind.RESTART, message.end(), message.end(), message.doubtful());
            }
            device.endTransfer(message.end(), message.doubtful());
        }
    }

    /** An EEPROM starts its write only at a STOP that follows an acknowledge. */
    @Override
    public void endedInsideByte() {
        MemoryStore memory = device.memory();
        if (open && !replying && memory != null && !memory.shape().isRam()) {
            device.cancelOperation();
        }
    }

    /** Why it may rightly refuse the address of a message, as a clause; null if it may not. */
    @Nullable
    String excuse(I2cMessage message) {
        String reason = message.read() ? bytes.mayRefuseRead() : null;
        return reason == null ? device.rules().excuse(message.start()) : reason;
    }

    @Override
    public boolean reportedRefusal() {
        return excused == null;
    }

    private void refused(I2cMessage message) {
        String reason = excuse(message);
        if (reason == null) {
            report(
                    Rule.NO_ACK,
                    message.start(),
                    message.addressEnd(),
                    message.doubtful(),
                    placement.name() + " did not acknowledge its address"
                            + lastWrite.before(
                                    message.start(), placement.header().tick()),
                    "address");
        } else {
            listener.event(Rule.BUSY
                    .at(
                            placement.name(),
                            message.start(),
                            message.addressEnd(),
                            placement.name() + " refuses its address: " + reason)
                    .withSeverity(Severity.INFO));
        }
        device.rules().fire(Trigger.Kind.REFUSAL, message.start(), message.addressEnd(), message.doubtful());
        if (message.read()) {
            device.rules().fire(Trigger.Kind.REFUSED_READ, message.start(), message.addressEnd(), message.doubtful());
        }
        excused = reason == null ? null : message;
    }

    @Override
    public void finish(long startTick, long endTick, String otherTraffic) {
        if (!answered && excused != null) {
            report(
                    Rule.NO_ACK,
                    excused.start(),
                    excused.addressEnd(),
                    true,
                    placement.name() + " never answers, but the capture is too short to rule out that it is busy");
        }
        super.finish(startTick, endTick, otherTraffic);
    }

    private void take(I2cMessage message, int index, long recoveryStart) {
        Words data = message.data();
        int value = (int) data.value(index);
        boolean doubtful = data.doubtful(index) || message.doubtful();
        // After the master's NACK the device lets go of SDA, whatever is still clocked.
        refusing = !message.acked(index) && !silent;
        if (replying && !message.read()) {
            // A chip that ignores the read bit may ignore that too, which shows unless it sends only ones.
            doubtful |= declined;
            declined |= refusing;
            refusing = declined && (index + 1 == data.size() || data.value(index + 1) == 0xFF);
        }
        if (replying && data.end(index) >= recoveryStart) {
            refusing = true;
            bytes.doubt(Doubt.UNSEEN);
        } else if (replying || !refusing) {
            bytes.take(new BusByte(
                    value,
                    replying ? BusByte.Kind.FROM_CHIP : BusByte.Kind.FROM_HOST,
                    doubtful,
                    data.start(index),
                    data.end(index),
                    -1));
        } else {
            String hex = Hex.of(value, Byte.SIZE);
            listener.event(
                    Rule.NO_ACK
                            .at(
                                    placement.name(),
                                    data.start(index),
                                    data.end(index),
                                    placement.name() + " did not acknowledge byte " + (message.offset() + index + 1)
                                            + " of a write, " + hex)
                            .about(hex)
                            .inconclusiveIf(doubtful)
                            .withRemedy(
                                    "It took its address, so check this byte: an unknown command, a wrong checksum or write protection."));
            bytes.refused(new BusByte(value, BusByte.Kind.FROM_HOST, doubtful, data.start(index), data.end(index), -1));
        }
        if (refusing && doubtful && index < data.size() - 1) {
            doubt(Doubt.MISREAD, data.end(index));
        }
    }

    @Override
    public void doubt(Doubt kind, long tick) {
        bytes.doubt(kind);
        super.doubt(kind, tick);
    }
}
