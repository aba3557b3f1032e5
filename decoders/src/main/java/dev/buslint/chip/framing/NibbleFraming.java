package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.DeviceDisplay;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The four-bit parallel interface of the HD44780, on the port pins of an expander. The expander takes the bus with a
 * framing of its own, and this follows its pins.
 */
public final class NibbleFraming implements Framing {
    /** The key that names the expander. */
    public static final String EXPANDER = "expander";

    private static final int HIGHEST = 0xFF;
    private static final int DATA_PINS = 4;

    private final YamlNode node;
    private @Nullable Chip expander;
    private @Nullable Framing expanderFraming;
    private @Nullable Wiring wiring;

    /**
     * The expander's ports by what they are wired to, and the commands that have no opcode.
     *
     * @param readWrite null if that input is tied low
     * @param data from DB4 to DB7
     * @param followers settings that take the level of a port
     */
    record Wiring(
            String select,
            @Nullable String readWrite,
            String enable,
            List<String> data,
            Map<String, Bits> followers,
            CommandTable commands,
            Command writeData,
            Command readData,
            Command readStatus) {}

    NibbleFraming(YamlNode node) throws InputException {
        FramingKeys.allow(node, List.of(), EXPANDER, "pins", "follow", "data", "data-read", "status-read");
        node.get(EXPANDER).text();
        node.get("pins").allowing("rs", "rw", "e", "data");
        this.node = node;
    }

    @Override
    public Framing linkedTo(Chip chip, YamlNode own) throws InputException {
        YamlNode pins = node.get("pins");
        if (pins.list("data").size() != DATA_PINS) {
            throw pins.error(
                    "the interface has four data pins", "List the ports of DB4 to DB7, like data: [P4, P5, P6, P7].");
        }
        Map<String, Bits> followers = new LinkedHashMap<>();
        if (node.find("follow") != null) {
            for (Map.Entry<String, YamlNode> entry :
                    node.get("follow").mapping().entrySet()) {
                followers.put(
                        entry.getValue().text(),
                        chip.registers()
                                .stored(entry.getValue().withText(entry.getKey()))
                                .narrowed());
            }
        }
        CommandTable commands = new CommandTable(chip.behaviour().commands());
        wiring = new Wiring(
                pins.get("rs").text(),
                pins.optionalText("rw"),
                pins.get("e").text(),
                pins.get("data").texts(),
                followers,
                commands,
                commands.named(node.get("data")),
                commands.named(node.get("data-read")),
                commands.named(node.get("status-read")));
        return this;
    }

    /** Completes it with the chip that its file names as the expander. */
    public void putOn(Chip chip, Framing framing) throws InputException {
        SpiInput spi = framing.spi();
        if (!(chip.display() instanceof DisplayWiring.Ports ports) || (spi != null && spi.isShiftRegister())) {
            throw node.get(EXPANDER)
                    .error("the " + chip.name() + " is no port expander that takes bytes", "Name one such as pcf8574.");
        }
        List<String> names = new ArrayList<>();
        for (DisplayWiring.Port port : ports.ports()) {
            names.add(port.name());
        }
        for (String section : node.find("follow") == null ? List.of("pins") : List.of("pins", "follow")) {
            for (YamlNode references : node.get(section).mapping().values()) {
                for (YamlNode reference : references.list()) {
                    reference.oneOf(names);
                }
            }
        }
        expander = chip;
        expanderFraming = framing;
    }

    @Override
    public int registerBits() {
        return Byte.SIZE;
    }

    @Override
    public int highestAddress() {
        return HIGHEST;
    }

    @Override
    public boolean needsAddresses() {
        return false;
    }

    @Override
    public int opcodeBytes() {
        return 1;
    }

    @Override
    public @Nullable SpiInput spi() {
        return expanderFraming == null ? null : expanderFraming.spi();
    }

    @Override
    public ChipInterface attach(Placement placement, Listener listener) {
        // The expander's own accesses are six for each character, and say nothing that the commands do not.
        Listener findingsOnly = new Listener() {
            @Override
            public void event(Event event) {
                if (event instanceof Finding) {
                    listener.event(event);
                }
            }
        };
        ChipInterface port = Objects.requireNonNull(expanderFraming)
                .attach(placement.holding(Objects.requireNonNull(expander)), findingsOnly);
        Device device = new Device(placement.name(), placement, listener);
        DeviceDisplay pins = Objects.requireNonNull(port.devices().get(0).display());
        pins.connect(new NibbleTarget(Objects.requireNonNull(wiring), pins.model(), device));
        port.carry(device);
        return port;
    }
}
