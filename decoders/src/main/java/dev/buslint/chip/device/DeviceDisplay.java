package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.display.DisplayModel;
import dev.buslint.chip.display.DisplayRegisters;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Payload;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows what one device drives, reports its changes, and checks how the capture leaves it. */
public final class DeviceDisplay {
    /** So many registers, with the one that switches the display on, count as a set-up. */
    private static final int SET_UP_REGISTERS = 3;

    private final Device device;
    private final DisplayWiring wiring;
    private final RegisterFile file;
    private final DisplayRegisters registers;
    private final DisplayModel model;
    private final boolean reportsChanges;

    /** The indexes of the registers that the capture has written or shown. */
    private final BitSet seen = new BitSet();

    private boolean hasContent;
    private boolean wasSwitchedOn;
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
        registers = new DisplayRegisters(file, file.certain());
        model = DisplayModel.of(wiring, device.placement().board(), registers);
        reportsChanges = listener.wants(Listener.Detail.DISPLAYS);
        shown = reportsChanges ? model.snapshot() : null;
    }

    public DisplayModel model() {
        return model;
    }

    /** What it shows now, with whatever is in doubt unknown. */
    public Display certain() {
        return registers.certainLook(model);
    }

    /** The names of the settings that could move its picture, and are not certain. */
    public List<String> unseenSettings() {
        List<String> names = new ArrayList<>();
        for (Bits setting : model.geometry()) {
            if (file.certain().get(setting) == RegisterView.UNKNOWN) {
                names.add(setting.register().name());
            }
        }
        return names;
    }

    public void connect(PinListener listener) {
        pins = listener;
    }

    /** What it shows now. */
    public Display snapshot() {
        Display display = model.snapshot();
        // Nothing is assumed while there is nothing to draw, since a driver's set-up may yet write the register.
        List<Bits> assumed = new ArrayList<>(hasContent ? model.assumable() : List.of());
        if (hasContent && wiring.test() != null) {
            assumed.add(wiring.test());
        }
        List<String> names = new ArrayList<>();
        for (int i = assumed.size() - 1; i >= 0; i--) {
            Register register = assumed.get(i).register();
            if (seen.get(register.index())
                    || register.resets().size() != 1
                    || file.get(assumed.get(i)) != RegisterView.UNKNOWN) {
                assumed.remove(i);
            } else {
                names.add(0, register.name());
            }
        }
        Display drawn = assumed.isEmpty() ? display : registers.lookAssuming(assumed, model);
        return assumed.isEmpty() || drawn.equals(display)
                ? display
                : new Display(display.mode(), display.panel(), display.details(), new Display.Assumed(names, drawn));
    }

    void markDoubtful() {
        model.markDoubtful();
    }

    void markUnknown() {
        model.markUnknown();
    }

    /** Takes bytes for the display's own memory. */
    void draw(Payload data, Span span) {
        String assumed = model.assumption();
        if (assumed != null) {
            device.note(assumed, span.start());
        }
        for (Action.Setting moved : model.draw(data, span.valueInDoubt())) {
            boolean doubtful = span.addressInDoubt() || file.certain().get(moved.bits()) == RegisterView.UNKNOWN;
            file.set(moved.bits(), moved.value(), doubtful);
        }
        hasContent = true;
    }

    void reportChanges(long start, long end) {
        BitSet changed = file.changed();
        List<Register> all = device.placement().chip().registers().all();
        for (int index = changed.nextSetBit(0); !hasContent && index >= 0; index = changed.nextSetBit(index + 1)) {
            hasContent = model.isContent(all.get(index));
        }
        seen.or(changed);
        if (pins != null) {
            pins.pinsChanged(start, end);
        }
        if (reportsChanges && (model.changedByItself() || !changed.isEmpty())) {
            Display now = snapshot();
            if (!now.equals(shown)) {
                shown = now;
                device.event(new DisplayChange(device.name(), start, end, now));
            }
        }
        if (!wasSwitchedOn && DisplayModel.enabled(wiring, file) > 0) {
            wasSwitchedOn = true;
            checkWritten(start, end);
        }
    }

    /** A capture that shows no set-up before the display is switched on may have begun after the memory was written. */
    private void checkWritten(long start, long end) {
        if (!device.placement().fromReset() && seen.cardinality() < SET_UP_REGISTERS) {
            return;
        }
        int unknown = model.unwrittenParts();
        if (unknown > 0 && !device.mayHaveMissedWrites()) {
            device.event(Rule.UNWRITTEN_DISPLAY.at(
                    device.name(),
                    start,
                    end,
                    "the display is switched on while " + unknown + " of its "
                            + model.snapshot().panel().parts() + (unknown == 1 ? " has" : " have")
                            + " not been written, so it may show noise"));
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
        List<Register> all = device.placement().chip().registers().all();
        for (int index = written.nextSetBit(0); index >= 0; index = written.nextSetBit(index + 1)) {
            if (model.isContent(all.get(index))) {
                return true;
            }
        }
        return model.hasContent();
    }
}
