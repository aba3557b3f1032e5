package dev.buslint.check.diff;

import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.model.BusKind;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.RegisterAccess;
import dev.buslint.run.settings.ChipRequest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows which bits of a device's registers the outside world decides, and not the firmware. */
final class Volatility {
    private final Map<String, Chip> chipsByDevice = new HashMap<>();
    private final Map<String, Integer> blockBits = new HashMap<>();
    private final Set<String> expanders = new HashSet<>();

    void learn(List<DeviceState> devices, List<ChipRequest> requests) {
        for (DeviceState device : devices) {
            for (ChipRequest request : requests) {
                boolean isThere = request.address() == null || request.address().equals(device.address());
                if (request.chip().name().equals(device.chip())
                        && (isThere || !chipsByDevice.containsKey(device.name()))) {
                    // A chip that can sit on either bus has other commands on each.
                    ChipRequest placed = request.on(device.address() == null ? BusKind.SPI : BusKind.I2C);
                    chipsByDevice.put(device.name(), placed.chip());
                    blockBits.put(device.name(), placed.framing().blockBits(placed.chip()));
                }
            }
            if (device.display() != null && device.display().panel() instanceof PortPanel) {
                expanders.add(device.name());
            }
        }
    }

    /** The bits that keep what was written; 0 for a register that has none. */
    long steadyBits(String device, @Nullable String name) {
        Register register = register(device, name);
        if (register == null || register.mask(Field.Kind.VOLATILE) == 0) {
            return -1;
        }
        long steady = 0;
        for (Field field : register.fields()) {
            steady |= field.kind() == Field.Kind.VOLATILE ? 0 : field.bits().mask();
        }
        return steady;
    }

    /** The bits of a read that are compared. Reading an expander's port gives the level at its pin. */
    long comparedInRead(String device, @Nullable String name) {
        Register register = register(device, name);
        boolean port = register != null
                && expanders.contains(device)
                && (register.role() == Register.Role.WINDOW || isBehindWindow(device, register));
        return port ? 0 : steadyBits(device, name);
    }

    private boolean isBehindWindow(String device, Register register) {
        RegisterMap map = Objects.requireNonNull(chipsByDevice.get(device)).registers();
        for (Register window : map.all()) {
            for (Register target :
                    window.role() == Register.Role.WINDOW ? map.effects(window).targets() : List.<Register>of()) {
                if (target.index() == register.index()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a device answers at an address, which for a memory may be one of several. */
    boolean answersAt(DeviceState device, int address) {
        return device.address() != null
                && ((device.address() ^ address) & ~blockBits.getOrDefault(device.name(), 0)) == 0;
    }

    /** Whether a read shows the chip to be busy. Its other bits may then be old, or all ones. */
    boolean showsBusy(RegisterAccess access) {
        Chip chip = chipsByDevice.get(access.device());
        Bits flag = chip == null ? null : chip.behaviour().busyFlag();
        return flag != null
                && flag.register().name().equals(access.register())
                && flag.slice().of(access.value()) != 0;
    }

    boolean hasChecksum(String device) {
        Chip chip = chipsByDevice.get(device);
        return chip != null && chip.behaviour().checksum() != null;
    }

    /** The command that an event reports; null for an unknown one. */
    @Nullable
    Command command(ChipCommand sent) {
        Chip chip = chipsByDevice.get(sent.device());
        for (Command command :
                chip == null ? List.<Command>of() : chip.behaviour().commands()) {
            if (command.name().equals(sent.name())) {
                return command;
            }
        }
        return null;
    }

    private @Nullable Register register(String device, @Nullable String name) {
        Chip chip = chipsByDevice.get(device);
        return chip == null || name == null ? null : chip.registers().called(name);
    }
}
