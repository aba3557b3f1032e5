package dev.buslint.chip.display;

import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.common.panel.Panel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.common.panel.PortPanel.Mode;
import dev.buslint.common.panel.PortPanel.Pin;
import dev.buslint.model.Display;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A port expander whose pins are LED drivers, outputs or inputs, with transition detection. */
final class PortsModel implements DisplayModel {
    private static final long UNKNOWN = RegisterView.UNKNOWN;
    private static final int TEST_SIXTEENTHS = 8;

    private final DisplayWiring.Ports wiring;
    private final RegisterView registers;
    private final BitSet content = new BitSet();
    private final Map<String, DisplayWiring.Port> portsByName = new HashMap<>();

    /** By the index of a register, the ports whose pins it reads. */
    private final Map<Integer, List<Integer>> portsByReadRegister = new HashMap<>();

    /** What each pin was last read as, while it was an input. */
    private final long[] readings;

    /** What each pin drove when transition detection was last armed. */
    private final long[] armedLevels;

    PortsModel(DisplayWiring.Ports wiring, RegisterView registers) {
        this.wiring = wiring;
        this.registers = registers;
        readings = new long[wiring.ports().size()];
        armedLevels = new long[readings.length];
        Arrays.fill(readings, UNKNOWN);
        Arrays.fill(armedLevels, UNKNOWN);
        for (int port = 0; port < readings.length; port++) {
            DisplayWiring.Port wired = wiring.ports().get(port);
            portsByName.putIfAbsent(wired.name(), wired);
            content.set(wired.value().register().index());
            portsByReadRegister
                    .computeIfAbsent(
                            (wired.level() == null ? wired.value() : wired.level())
                                    .register()
                                    .index(),
                            index -> new ArrayList<>())
                    .add(port);
        }
    }

    @Override
    public Display snapshot() {
        List<PortPanel.Port> ports = new ArrayList<>();
        for (int index = 0; index < readings.length; index++) {
            DisplayWiring.Port port = wiring.ports().get(index);
            Mode mode = mode(port);
            long value = registers.get(port.value());
            if (port.bonded()) {
                ports.add(new PortPanel.Port(
                        port.name(),
                        mode,
                        value == UNKNOWN ? null : (int) value,
                        mode == Mode.LED ? sixteenths(port) : null,
                        pin(index, mode)));
            }
        }
        List<String> details = new ArrayList<>();
        DisplayWiring.Transitions transitions = wiring.transitions();
        if (transitions != null && registers.get(transitions.enable()) == 1) {
            details.add(
                    valueOr(transitions.flag(), 0) == 1 ? "transition detected, IRQ set" : "watching for transitions");
        }
        return new Display(DisplayModel.mode(wiring, registers), new PortPanel(ports), details);
    }

    private @Nullable Mode mode(DisplayWiring.Port port) {
        Bits bits = port.mode();
        if (bits == null) {
            long value = registers.get(port.value());
            return value == UNKNOWN ? null : value == 0 ? Mode.OUTPUT : Mode.INPUT_PULLUP;
        }
        Field field = bits.field();
        Mode mode = field == null ? null : Mode.labelled(field.format().names().get(registers.get(bits)));
        return mode == Mode.INPUT && valueOr(port.pullUp(), 0) == 1 ? Mode.INPUT_PULLUP : mode;
    }

    private @Nullable Integer sixteenths(DisplayWiring.Port port) {
        if (valueOr(wiring.test(), 0) == 1) {
            return TEST_SIXTEENTHS;
        }
        long individual = valueOr(wiring.individualCurrents(), 0);
        long step = valueOr(individual == 1 ? port.current() : wiring.globalCurrent(), UNKNOWN);
        return individual == UNKNOWN || step == UNKNOWN ? null : (int) step + 1;
    }

    private @Nullable Pin pin(int index, @Nullable Mode mode) {
        DisplayWiring.Port port = wiring.ports().get(index);
        long running = valueOr(wiring.enable(), 1);
        if (mode == Mode.LED) {
            Display.Mode shown = DisplayModel.mode(wiring, registers);
            long value = shown == Display.Mode.SHUTDOWN ? 0 : registers.get(port.value());
            // With the test register unknown, an LED that is on is lit either way.
            if (shown == Display.Mode.TEST || (running == 1 && value == 1)) {
                return Pin.LIT;
            }
            return shown != Display.Mode.UNKNOWN && value == 0 ? Pin.OFF : null;
        }
        if (running == 0 || (mode != null && mode.isInput())) {
            return readings[index] == UNKNOWN ? Pin.INPUT : readings[index] == 1 ? Pin.READ_HIGH : Pin.READ_LOW;
        }
        if (running == 1 && mode != null && irqRole(port) == 1) {
            return Pin.IRQ;
        }
        long level = driven(port);
        return level == UNKNOWN ? null : level == 1 ? Pin.HIGH : Pin.LOW;
    }

    /** 1 if the port is the IRQ output whenever it is an output, 0 if not. */
    private long irqRole(DisplayWiring.Port port) {
        DisplayWiring.Transitions transitions = wiring.transitions();
        return transitions != null && transitions.irqPort().equals(port.name())
                ? registers.get(transitions.enable())
                : 0;
    }

    /** The level that a push-pull output drives, or unknown for any other pin. */
    private long driven(DisplayWiring.Port port) {
        boolean drives = mode(port) == Mode.OUTPUT && valueOr(wiring.enable(), 1) == 1 && irqRole(port) == 0;
        return drives ? registers.get(port.value()) : UNKNOWN;
    }

    @Override
    public int level(String pin) {
        DisplayWiring.Port port = portsByName.get(pin);
        return port == null ? Panel.UNKNOWN : mode(port) == Mode.INPUT_PULLUP ? 1 : (int) driven(port);
    }

    private long valueOr(@Nullable Bits bits, long absent) {
        return bits == null ? absent : registers.get(bits);
    }

    @Override
    public boolean isContent(Register register) {
        return content.get(register.index());
    }

    @Override
    public boolean changedByItself() {
        // Reading a port can change what is known of its pin.
        return true;
    }

    @Override
    public @Nullable Bits written(Register register) {
        DisplayWiring.Transitions transitions = wiring.transitions();
        Bits flag = transitions == null ? null : transitions.flag();
        if (transitions == null || flag == null || registers.get(transitions.enable()) != 1) {
            return null;
        }
        boolean arms = register.index() == transitions.enable().register().index();
        // A write to the flag's own register has just cleared it.
        boolean clears = register.index() == flag.register().index();
        for (int index = 0; index < armedLevels.length && !clears; index++) {
            DisplayWiring.Port port = wiring.ports().get(index);
            long level = valueOr(port.watch(), 0) == 1 || arms ? driven(port) : UNKNOWN;
            if (arms) {
                armedLevels[index] = level;
            } else if (level != UNKNOWN && armedLevels[index] != UNKNOWN && level != armedLevels[index]) {
                return flag;
            }
        }
        return null;
    }

    @Override
    public boolean readsAgainstOutputs(Register register, long value) {
        for (int index : portsByReadRegister.getOrDefault(register.index(), List.of())) {
            DisplayWiring.Port port = wiring.ports().get(index);
            Bits level = port.level();
            if (level != null
                    && driven(port) == 0
                    && valueOr(port.invert(), 0) == 0
                    && level.slice().of(value) == 1) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean read(Register register, long value) {
        boolean readsRegister = true;
        for (int index : portsByReadRegister.getOrDefault(register.index(), List.of())) {
            DisplayWiring.Port port = wiring.ports().get(index);
            Bits level = port.level();
            if (level != null) {
                long invert = valueOr(port.invert(), 0);
                readings[index] = invert == UNKNOWN ? UNKNOWN : level.slice().of(value) ^ invert;
                continue;
            }
            Mode mode = mode(port);
            boolean isOutput =
                    mode == Mode.OUTPUT ? irqRole(port) == 0 : mode == Mode.LED && valueOr(wiring.test(), 0) != 1;
            boolean drives = isOutput && valueOr(wiring.enable(), 1) == 1;
            readings[index] = drives ? UNKNOWN : port.value().slice().of(value) & 1;
            readsRegister &= drives;
        }
        return readsRegister;
    }
}
