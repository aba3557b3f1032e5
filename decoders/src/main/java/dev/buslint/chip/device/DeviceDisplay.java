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
    private boolean checkedWritten;
    private boolean awaitedScanLimit;
    private long drawnUntil;
    private @Nullable Display shown;
    private @Nullable PinListener pins;

    /** A chip that sits on the port pins of another. */
    public interface PinListener {
        /** The pins may have changed at this tick. */
        void pinsChanged(long tick, boolean doubtful);

        /** They may have changed in ways that the capture does not show. */
        void doubt(Doubt kind, long tick);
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

    /** Lets a setting take the level of a pin, such as that of a backlight. */
    public void follow(Bits setting, int level, long tick) {
        if (file.get(setting) != level) {
            file.set(setting, level, false);
            device.reportChanges(tick, tick);
        }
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

    /** The device may have taken traffic that the capture does not show, or shows wrongly. */
    void doubt(Doubt kind, long tick) {
        model.markDoubtful();
        if (kind == Doubt.UNSEEN) {
            model.markUnknown();
        }
        if (pins != null) {
            pins.doubt(kind, tick);
        }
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
        String misplaced = model.misplaced();
        if (misplaced != null) {
            device.report(Rule.MISPLACED_DATA, span, span.addressInDoubt(), misplaced);
        }
        hasContent = true;
        drawnUntil = span.end();
    }

    void reportChanges(long start, long end) {
        BitSet changed = file.changed();
        List<Register> all = device.placement().chip().registers().all();
        for (int index = changed.nextSetBit(0); !hasContent && index >= 0; index = changed.nextSetBit(index + 1)) {
            hasContent = model.isContent(all.get(index));
        }
        seen.or(changed);
        if (pins != null) {
            pins.pinsChanged(end, isAnyInDoubt(changed));
        }
        if (reportsChanges && (model.changedByItself() || !changed.isEmpty())) {
            Display now = snapshot();
            if (!now.equals(shown)) {
                shown = now;
                device.event(new DisplayChange(device.name(), start, end, now));
            }
        }
        if (!checkedWritten && DisplayModel.enabled(wiring, file) > 0) {
            checkWritten(start, end);
        }
    }

    private boolean isAnyInDoubt(BitSet indexes) {
        List<Register> all = device.placement().chip().registers().all();
        for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
            if (file.certain().get(all.get(index)) != file.get(all.get(index))) {
                return true;
            }
        }
        return false;
    }

    /** A capture that shows no set-up before the display is switched on may have begun after the memory was written. */
    private void checkWritten(long start, long end) {
        int unknown = model.unwrittenParts();
        boolean isSetUp = device.placement().fromReset() || awaitedScanLimit || seen.cardinality() >= SET_UP_REGISTERS;
        // Many drivers switch the chip on first, and only then say how many digits it scans.
        awaitedScanLimit = unknown == Panel.UNKNOWN && !hasContent;
        checkedWritten = !awaitedScanLimit;
        if (isSetUp && unknown > 0 && !device.mayHaveMissedWrites()) {
            // The devices of a chain share one name and one topic here, so that reports say it once.
            String parts = model.snapshot().panel().parts();
            String count = device.placement().chain() > 1 ? "some" : String.valueOf(unknown);
            device.event(Rule.UNWRITTEN_DISPLAY
                    .at(
                            device.placement().name(),
                            start,
                            end,
                            "the display is switched on with " + count + " of its " + parts
                                    + " not yet written, so it may show noise")
                    .about(parts));
        }
    }

    /** Takes the indexes of the registers that the capture has written. */
    void finish(long endTick, BitSet written) {
        // A screen may still hold back a window that was never filled.
        if (model.bytesToFill() != Long.MAX_VALUE) {
            device.reportChanges(drawnUntil, drawnUntil);
        }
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
