package dev.buslint.stream;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.check.policy.Policy;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Register;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which events to show. An empty list or a null time lets everything through.
 *
 * @param devices names of devices, chains or chips, and I2C addresses
 * @param registers names of registers or commands, which may end in {@code *}, or addresses
 * @param kinds from {@link #KINDS}
 */
public record EventFilter(
        List<String> devices,
        List<String> registers,
        List<String> kinds,
        @Nullable Time from,
        @Nullable Time to) {
    public static final List<String> KINDS =
            List.of("i2c", "spi", "register", "command", "memory", "read", "write", "display", "finding");

    /** Refuses a name that nothing has, since it would silently hide everything. */
    public void validate(Setup setup, Collection<Chip> chips) throws InputException {
        for (String kind : kinds) {
            if (!KINDS.contains(kind)) {
                throw new InputException("there is no kind of event '" + kind + "'", English.choices(kind, KINDS));
            }
        }
        List<String> names = new ArrayList<>();
        for (DeviceState device : setup.devices()) {
            names.add(device.name());
        }
        for (String device : devices) {
            if (Quantities.wholeNumber(device) == null
                    && names.stream().noneMatch(name -> Policy.names(device, name))) {
                throw new InputException(
                        "there is no device '" + device + "'",
                        names.isEmpty()
                                ? "Name its chip with --chip, or give an I2C address."
                                : English.choices(device, names));
            }
        }
        for (String register : registers) {
            validateRegister(register, chips);
        }
    }

    private static void validateRegister(String given, Collection<Chip> chips) throws InputException {
        if (chips.isEmpty()) {
            throw new InputException("without a chip there are no registers to filter", "Add --chip.");
        }
        Set<String> names = new LinkedHashSet<>();
        for (Chip chip : chips) {
            for (Register register : chip.registers().all()) {
                names.add(register.name());
            }
            for (Command command : chip.behaviour().commands()) {
                names.add(command.name());
            }
        }
        if (Quantities.wholeNumber(given) == null && names.stream().noneMatch(name -> matchesName(given, name))) {
            throw new InputException("there is no register '" + given + "'", English.choices(given, names));
        }
    }

    /** Whether display events can pass at all, so that they are worth making. */
    public boolean passesDisplays() {
        return registers.isEmpty() && (kinds.isEmpty() || kinds.contains("display"));
    }

    public boolean passesDevice(String name) {
        for (String device : devices) {
            Long address = Quantities.wholeNumber(device);
            if (address != null
                    ? (name + "[").contains("@" + Hex.address(address) + "[")
                    : Policy.names(device, name)) {
                return true;
            }
        }
        return devices.isEmpty();
    }

    /** The filter for one capture. An event passes the time range if any part of it lies inside. */
    public Predicate<Event> on(Setup setup) {
        long first = from == null ? Long.MIN_VALUE : from.ceilDiv(setup.header().tick());
        long last = to == null ? Long.MAX_VALUE : to.floorDiv(setup.header().tick());
        return event -> (from == null || event.end() >= first)
                && (to == null || event.start() <= last)
                && (kinds.isEmpty() || passesKind(event))
                && (registers.isEmpty() || passesRegister(event))
                && (devices.isEmpty() || passesDevice(event, setup));
    }

    private boolean passesKind(Event event) {
        String access = event instanceof RegisterAccess register
                ? (register.read() ? "read" : "write")
                : event instanceof MemoryAccess memory ? memory.kind().label() : "";
        return kinds.contains(event.type()) || kinds.contains(access);
    }

    private boolean passesRegister(Event event) {
        if (event instanceof RegisterAccess access) {
            return passesRegister(access.address(), access.register());
        }
        return event instanceof ChipCommand command && passesRegister(command.opcode(), command.name());
    }

    private boolean passesRegister(int address, @Nullable String name) {
        for (String register : registers) {
            Long number = Quantities.wholeNumber(register);
            if (number != null ? number == address : name != null && matchesName(register, name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean matchesName(String given, String name) {
        return given.endsWith("*")
                ? name.regionMatches(true, 0, given, 0, given.length() - 1)
                : name.equalsIgnoreCase(given);
    }

    private boolean passesDevice(Event event, Setup setup) {
        if (event instanceof RegisterAccess access) {
            return passesDevice(access.device());
        } else if (event instanceof ChipCommand command) {
            return passesDevice(command.device());
        } else if (event instanceof MemoryAccess access) {
            return passesDevice(access.device());
        } else if (event instanceof DisplayChange change) {
            return passesDevice(change.device());
        } else if (event instanceof I2cMessage message && passesDevice("@" + Hex.address(message.address()))) {
            return true;
        }
        for (DeviceState device : setup.devices()) {
            if (concerns(event, device) && passesDevice(device.name())) {
                return true;
            }
        }
        return false;
    }

    private static boolean concerns(Event event, DeviceState device) {
        if (event instanceof I2cMessage message) {
            return message.bus().equals(device.bus())
                    && !message.tenBit()
                    && Objects.equals(device.address(), message.address());
        } else if (event instanceof Finding finding) {
            return device.name().equals(finding.device()) || device.group().equals(finding.device());
        }
        return event instanceof SpiFrame frame && frame.bus().equals(device.bus());
    }
}
