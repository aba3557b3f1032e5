package dev.buslint.chip.framing;

import dev.buslint.bus.i2c.I2cTarget;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.device.Device;
import dev.buslint.model.I2cMessage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The switches of an I2C bus and the chips behind them. Their channels are numbered on from one switch to the next. */
public final class I2cSwitches implements I2cTarget {
    private final List<I2cTarget> switches = new ArrayList<>();
    private final List<Device> switchDevices = new ArrayList<>();
    private final List<SwitchedChip> behind;

    /** The channels that are open; null while that is not certain. */
    private @Nullable BitSet open;

    private boolean wasWritten;

    /** The target that the message in hand resolved to. */
    private @Nullable I2cTarget reachedSwitch;

    private @Nullable SwitchedChip reachedChip;

    public I2cSwitches(List<ChipInterface> switches, List<SwitchedChip> behind) {
        for (ChipInterface chip : switches) {
            this.switches.add((I2cTarget) chip);
            switchDevices.addAll(chip.devices());
        }
        this.behind = behind;
        open = channels();
    }

    private @Nullable BitSet channels() {
        BitSet channels = new BitSet();
        int number = 0;
        for (Device device : switchDevices) {
            for (Condition channel : device.placement().chip().channels()) {
                Condition.Truth truth = channel.in(device.registers());
                if (truth == Condition.Truth.UNKNOWN) {
                    return null;
                }
                channels.set(number++, truth == Condition.Truth.YES);
            }
        }
        return channels;
    }

    @Override
    public @Nullable I2cTarget resolve(int address) {
        reachedSwitch = null;
        reachedChip = null;
        for (I2cTarget chip : switches) {
            reachedSwitch = reachedSwitch != null ? reachedSwitch : chip.resolve(address);
        }
        for (SwitchedChip chip : behind) {
            reachedChip = reachedChip == null && chip.takes(address, open) ? chip : reachedChip;
        }
        return reachedSwitch != null || reachedChip != null ? this : null;
    }

    @Override
    public String device() {
        return reachedSwitch != null
                ? reachedSwitch.device()
                : Objects.requireNonNull(reachedChip).placement.name();
    }

    @Override
    public void message(I2cMessage message, long recoveryStart) {
        if (reachedSwitch != null) {
            reachedSwitch.message(message, recoveryStart);
            wasWritten |= !message.read() && message.data().size() > 0;
            return;
        }
        int takers = 0;
        for (SwitchedChip chip : behind) {
            takers += chip.takes(message.address(), open) ? 1 : 0;
        }
        for (SwitchedChip chip : behind) {
            if (!chip.takes(message.address(), open)) {
                continue;
            }
            if (takers > 1 && open == null) {
                // Any of the chips that share this address may be meant.
                chip.doubt(Doubt.MISREAD, message.end());
            } else {
                chip.message(message, recoveryStart, open, takers > 1);
            }
        }
    }

    /** A switch changes over at the STOP. */
    @Override
    public void stopped(long tick) {
        update(tick);
    }

    private void update(long tick) {
        BitSet now = channels();
        if (now == null ? open != null || wasWritten : !now.equals(open)) {
            for (SwitchedChip chip : behind) {
                chip.switched(tick);
            }
        }
        open = now;
        wasWritten = false;
    }

    @Override
    public void overhear(I2cMessage message) {
        for (SwitchedChip chip : behind) {
            chip.overhear(message);
        }
    }

    @Override
    public void doubt(Doubt kind, long tick) {
        for (I2cTarget chip : switches) {
            chip.doubt(kind, tick);
        }
        for (SwitchedChip chip : behind) {
            chip.doubt(kind, tick);
        }
        wasWritten |= kind != Doubt.UNSEEN;
        update(tick);
    }
}
