package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declared targets of a bus, each of which it gives its messages. This is where I2C transfers enter. */
public final class I2cSegment {
    private final List<I2cTarget> targets;
    private final MessageObserver observer;
    private final Listener listener;

    private boolean cutInAddress;
    private boolean sawMessage;

    public I2cSegment(List<I2cTarget> targets, MessageObserver observer, Listener listener) {
        this.targets = targets;
        this.observer = observer;
        this.listener = listener;
    }

    @Nullable
    I2cTarget resolve(int address) {
        for (int i = 0; i < targets.size(); i++) {
            I2cTarget reached = targets.get(i).resolve(address);
            if (reached != null) {
                return reached;
            }
        }
        return null;
    }

    /** Takes a whole message that was not decoded from edges. */
    public void deliver(I2cMessage message) {
        deliver(message, message.tenBit() ? null : resolve(message.address()), Long.MAX_VALUE);
        endedWhole(message);
    }

    void deliver(I2cMessage message, @Nullable I2cTarget target, long recoveryStart) {
        sawMessage = true;
        observer.arrived(message, target != null);
        listener.event(message);
        for (int i = 0; message.doubtful() && i < targets.size(); i++) {
            targets.get(i).doubt(Doubt.MISREAD, message.end());
        }
        if (target != null) {
            target.message(message, recoveryStart);
        }
        observer.delivered(message, target);
        boolean resets = message.offset() == 0 && ReservedAddresses.resets(message);
        // To a chip that answers at address 0, the same byte before a repeated START only points at a register.
        boolean onlyPoints = resets && target != null && message.ended() == Ending.RESTART;
        if (resets && !onlyPoints) {
            doubt(Doubt.UNSEEN, message.end());
        }
        for (int i = 0; message.offset() == 0 && !onlyPoints && i < targets.size(); i++) {
            if (!targets.get(i).equals(target)) {
                targets.get(i).overhear(message);
            }
        }
        for (int i = 0; message.ended() == Ending.STOP && i < targets.size(); i++) {
            targets.get(i).stopped(message.end());
        }
    }

    /** Whether a pulse of SDA with no clock is meant for one of the targets. */
    boolean takesWakePulse(long start, long end) {
        boolean taken = false;
        for (I2cTarget target : targets) {
            taken |= target.takesWakePulse(start, end);
        }
        return taken;
    }

    void endedWhole(I2cMessage last) {
        observer.endedWhole(last);
    }

    void stretched(long start, long end, long shortestLow) {
        observer.stretched(start, end, shortestLow);
    }

    public void doubt(Doubt kind, long tick) {
        for (I2cTarget target : targets) {
            target.doubt(kind, tick);
        }
    }

    void endsInAddress() {
        cutInAddress = true;
    }

    /** Whether all that the capture holds is the beginning of an address, which could be any device's. */
    public boolean holdsOnlyPartOfAnAddress() {
        return cutInAddress && !sawMessage;
    }

    public void finish() {
        observer.finish();
    }
}
