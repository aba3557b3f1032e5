package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.display.DisplayModel;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Payload;
import dev.buslint.model.Rule;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows what one device drives, reports its changes, and checks how the capture leaves it. */
public final class DeviceDisplay {
    private final Device device;
    private final DisplayWiring wiring;
    private final RegisterFile file;
    private final DisplayModel model;
    private final boolean reportsChanges;
    private @Nullable DisplayModel certainModel;
    private @Nullable Display shown;
    private @Nullable PinListener pins;

    /** A chip that sits on the port pins of another. */
    public interface PinListener {
        /** The pins may have changed, through the access that has this span. */
        void pinsChanged(long start, long end);
    }

    DeviceDisplay(Device device, DisplayWiring wiring, RegisterFile file, Listener listener) {
        this.device = device;
        this.wiring = wiring;
        this.file = file;
        model = DisplayModel.of(wiring, device.placement().board(), file);
        reportsChanges = listener.wants(Listener.Detail.DISPLAYS);
        shown = reportsChanges ? model.snapshot() : null;
    }

    public DisplayModel model() {
        return model;
    }

    /** The same display, with whatever is in doubt unknown. It follows the registers only. */
    public DisplayModel certain() {
        if (certainModel == null) {
            certainModel = DisplayModel.of(wiring, device.placement().board(), file.certain());
        }
        return certainModel;
    }

    public void connect(PinListener listener) {
        pins = listener;
    }

    /** What it shows now. */
    public Display snapshot() {
        return model.snapshot();
    }

    void markUnknown() {
        model.markUnknown();
    }

    /** Takes bytes for the display's own memory. */
    void draw(Payload data, Span span) {
        String assumed = model.assumption();
        if (assumed != null) {
            device.note(
                    "the capture does not show the addressing mode; the picture is drawn as in " + assumed,
                    span.start());
        }
        for (Action.Setting moved : model.draw(data)) {
            file.set(moved.bits(), moved.value(), span.addressInDoubt());
        }
    }

    void reportChanges(long start, long end) {
        if (pins != null) {
            pins.pinsChanged(start, end);
        }
        if (reportsChanges && (model.changedByItself() || !file.changed().isEmpty())) {
            Display now = snapshot();
            if (!now.equals(shown)) {
                shown = now;
                device.event(new DisplayChange(device.name(), start, end, now));
            }
        }
    }

    /** Takes the indexes of the registers that the capture has written. */
    void finish(long endTick, BitSet written) {
        Display.Mode mode = DisplayModel.mode(wiring, file);
        Span end = new Span(endTick, endTick, Doubt.NONE);
        boolean doubtful = DisplayModel.mode(wiring, file.certain()) != mode;
        if (mode == Display.Mode.TEST) {
            device.report(Rule.LEFT_IN_TEST, end, doubtful, "the capture ends in display test, with every LED lit");
        } else if (mode == Display.Mode.SHUTDOWN && wroteContent(written)) {
            Panel panel = model.snapshot().panel();
            device.report(
                    panel instanceof PortPanel ? Rule.PORTS_IN_SHUTDOWN : Rule.LEFT_IN_SHUTDOWN,
                    end,
                    doubtful,
                    panel.parts() + " were written, but the capture ends in shutdown");
        }
    }

    private boolean wroteContent(BitSet written) {
        List<Register> registers = device.placement().chip().registers().all();
        for (int index = written.nextSetBit(0); index >= 0; index = written.nextSetBit(index + 1)) {
            if (model.isContent(registers.get(index))) {
                return true;
            }
        }
        return model.hasContent();
    }
}
