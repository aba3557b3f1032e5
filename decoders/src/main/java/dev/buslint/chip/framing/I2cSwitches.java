package dev.buslint.chip.framing;

import dev.buslint.bus.i2c.I2cTarget;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Condition;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The switches of an I2C bus and the chips behind them. Their channels are numbered on from one switch to the next. */
public final class I2cSwitches implements I2cTarget {
    private final List<SwitchChip> switches;
    private final List<SwitchedChip> behind;

    /** The number of each switch's first channel, and then the number of all. */
    private final int[] firstChannels;

    private OpenChannels channels;
    private boolean refusalIsReported;
    private boolean wasAddressed;
    private boolean wasWritten;

    /** The address of the last message if that carried at most a byte, as a scan's do; else -1. */
    private int lastProbed = -1;

    /** The target that the message in hand resolved to. */
    private @Nullable ChipInterface reached;

    public I2cSwitches(List<SwitchChip> switches, List<SwitchedChip> behind) {
        this.switches = switches;
        this.behind = behind;
        firstChannels = new int[switches.size() + 1];
        for (int i = 0; i < switches.size(); i++) {
            firstChannels[i + 1] = firstChannels[i] + switches.get(i).channels().size();
        }
        channels = channels();
    }

    private OpenChannels channels() {
        OpenChannels now = new OpenChannels(new BitSet(), new BitSet(), new BitSet());
        BitSet leadOn = new BitSet();
        // Each round reaches the switches that are one step further from the host.
        for (int round = 0; round < switches.size(); round++) {
            for (int i = 0; i < switches.size(); i++) {
                SwitchChip each = switches.get(i);
                Condition.Truth connected = each.parent < 0 ? Condition.Truth.YES : now.reaches(each.parent);
                for (int own = 0;
                        connected != Condition.Truth.NO && own < each.channels().size();
                        own++) {
                    Condition.Truth truth =
                            each.channels().get(own).in(each.devices().get(0).registers());
                    boolean open = truth == Condition.Truth.YES && connected == Condition.Truth.YES;
                    now.open().set(firstChannels[i] + own, open);
                    now.unknown().set(firstChannels[i] + own, !open && truth != Condition.Truth.NO);
                    if (open && each.parent >= 0) {
                        leadOn.set(each.parent);
                    }
                }
            }
        }
        now.ends().or(now.open());
        now.ends().andNot(leadOn);
        return now;
    }

    private boolean takes(SwitchChip chip, int address) {
        return chip.chip.resolve(address) != null
                && (chip.parent < 0 || channels.reaches(chip.parent) != Condition.Truth.NO);
    }

    @Override
    public @Nullable I2cTarget resolve(int address) {
        reached = null;
        for (SwitchChip chip : switches) {
            reached = reached == null && takes(chip, address) ? chip : reached;
        }
        for (SwitchedChip chip : behind) {
            reached = reached == null && chip.takes(address, channels) ? chip : reached;
        }
        return reached == null ? null : this;
    }

    @Override
    public String device() {
        return Objects.requireNonNull(reached).placement.name();
    }

    @Override
    public void message(I2cMessage message, long recoveryStart) {
        followPins(message.start());
        boolean scanned = followsScan(message);
        refusalIsReported = false;
        for (int i = 0; i < switches.size(); i++) {
            if (takes(switches.get(i), message.address())) {
                OpenChannels others = channels.without(firstChannels[i], firstChannels[i + 1]);
                switches.get(i).message(message, recoveryStart, others, switches.size() == 1);
                refusalIsReported |= switches.get(i).findings.raised(Rule.NO_ACK);
                wasAddressed = true;
                wasWritten |= !message.read() && message.data().size() > 0;
            }
        }
        int takers = 0;
        boolean anyCertain = false;
        for (SwitchedChip chip : behind) {
            takers += chip.takes(message.address(), channels) ? 1 : 0;
            anyCertain |= chip.takes(message.address(), channels) && chip.isReached(channels) == Condition.Truth.YES;
        }
        for (SwitchedChip chip : behind) {
            if (!chip.takes(message.address(), channels)) {
                chip.overhear(message, channels);
            } else if (takers > 1 && chip.isReached(channels) != Condition.Truth.YES) {
                // Any of the chips that share this address may be meant.
                chip.mayBeMeant(message, !anyCertain);
            } else {
                chip.message(message, recoveryStart, channels, takers > 1, scanned);
                refusalIsReported |= chip.findings.raised(Rule.NO_ACK);
            }
        }
    }

    @Override
    public boolean reportedRefusal() {
        return refusalIsReported;
    }

    @Override
    public void endedInsideByte() {
        if (reached instanceof SwitchedChip chip) {
            chip.endedInsideByte();
        }
    }

    /** A switch's reset pin closes its channels between messages. */
    private void followPins(long tick) {
        for (int i = 0; i < switches.size(); i++) {
            if (switches.get(i).devices().get(0).rules().followPins(tick)) {
                update(tick);
            }
        }
    }

    private boolean followsScan(I2cMessage message) {
        boolean follows = message.address() == lastProbed + 1 && lastProbed >= 0;
        lastProbed = message.data().size() <= (message.read() ? 1 : 0) ? message.address() : -1;
        return follows;
    }

    /** A switch changes over at the STOP. */
    @Override
    public void stopped(long tick) {
        if (wasAddressed) {
            update(tick);
        }
        wasAddressed = false;
    }

    private void update(long tick) {
        OpenChannels now = channels();
        if (!now.sameAs(channels)
                || (wasWritten && now.open().isEmpty() && !now.unknown().isEmpty())) {
            for (SwitchedChip chip : behind) {
                chip.switched(tick);
            }
        }
        channels = now;
        wasWritten = false;
    }

    @Override
    public void overhear(I2cMessage message) {
        followPins(message.start());
        boolean scanned = followsScan(message);
        for (SwitchedChip chip : behind) {
            chip.overhear(message, channels);
            chip.missed(message, channels, scanned);
        }
    }

    @Override
    public void doubt(Doubt kind, long tick) {
        for (SwitchChip chip : switches) {
            chip.doubt(kind, tick);
        }
        for (SwitchedChip chip : behind) {
            chip.doubt(kind, tick);
        }
        wasWritten |= kind != Doubt.UNSEEN;
        update(tick);
    }
}
