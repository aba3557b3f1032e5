package dev.buslint.run.settings;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.display.DisplayModel;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.file.ChipFiles;
import dev.buslint.chip.framing.Framing;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.common.wording.Hex;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.model.BusKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A device as the user names it, with its chip file loaded.
 *
 * @param address on I2C; null to take it from the traffic
 * @param chain the length of its daisy chain; 0 to infer it
 * @param name the user's own name for it
 * @param files the user's chip file and those that it extends
 * @param onOtherBus the same device on the other kind of bus, if it can sit on either and the user has not said which
 */
public record ChipRequest(
        Chip chip,
        Framing framing,
        @Nullable Integer address,
        int chain,
        @Nullable Double supply,
        DisplayModel.Board board,
        Connection connection,
        @Nullable String name,
        List<Path> files,
        @Nullable ChipRequest onOtherBus) {
    private static final int HIGHEST_ADDRESS = 0x7F;
    private static final String BUS = "bus";

    /** Reads the value of {@code --chip}. A chip file's path is taken from {@code folder}. */
    public static ChipRequest parse(String text, Path folder) throws InputException {
        int equals = text.indexOf('=', Math.max(0, text.indexOf(',')));
        int comma = equals < 0 ? text.indexOf(',', text.lastIndexOf('.') + 1) : text.lastIndexOf(',', equals);
        String head = comma < 0 ? text : text.substring(0, comma);
        Map<String, String> options =
                comma < 0 ? Map.of() : OptionList.parse(text.substring(comma + 1), "--chip", "max7219,chain=4");
        return of(head, options, folder);
    }

    /** Takes {@code NAME[@ADDRESS]} and the options apart from it. */
    public static ChipRequest of(String head, Map<String, String> options, Path folder) throws InputException {
        int at = head.lastIndexOf('@');
        boolean hasAddress = at >= 0 && !ChipFiles.isPath(head.substring(at));
        String source = hasAddress ? head.substring(0, at) : head;
        String address = hasAddress ? head.substring(at + 1) : null;
        List<Path> files = new ArrayList<>();
        ChipFile file = ChipFiles.open(source, folder, options, files);
        List<String> buses = file.chip().options().getOrDefault(BUS, List.of());
        BusKind implied = hasAddress ? BusKind.I2C : Connection.impliedBus(options);
        if (buses.size() < 2
                || options.containsKey(BUS)
                || implied == file.chip().bus()) {
            return of(file, address, options, files, null);
        }
        Map<String, String> withBus = new LinkedHashMap<>(options);
        withBus.put(BUS, buses.get(1));
        ChipRequest other = of(ChipFiles.open(source, folder, withBus), address, options, files, null);
        return implied != null ? other : of(file, address, options, files, other);
    }

    private static ChipRequest of(
            ChipFile file,
            @Nullable String address,
            Map<String, String> options,
            List<Path> files,
            @Nullable ChipRequest other)
            throws InputException {
        Chip chip = file.chip();
        OptionList.allow(options, keys(chip, file.framing().spi()), "the chip " + chip.name());
        // A chip's own option goes before one of the same name that every chip has.
        Map<String, String> shared = new LinkedHashMap<>(options);
        shared.keySet().removeAll(chip.options().keySet());
        String supply = options.get("supply");
        return new ChipRequest(
                chip,
                file.framing(),
                address != null ? Integer.valueOf(address(chip, address)) : onlyAddress(chip),
                OptionList.number(options, "chain", 1, SpiInput.LONGEST_CHAIN, 0),
                supply == null ? null : Quantities.positiveVolts(supply),
                BoardOptions.read(shared, chip.display()),
                Connection.read(shared, file.framing().spi(), pinNames(chip)),
                options.get("name"),
                files,
                other);
    }

    /** This request with its kind of bus settled. */
    public ChipRequest on(BusKind kind) {
        return onOtherBus != null && chip.bus() != kind
                ? onOtherBus
                : new ChipRequest(chip, framing, address, chain, supply, board, connection, name, files, null);
    }

    private static List<String> keys(Chip chip, @Nullable SpiInput spi) {
        List<String> keys = new ArrayList<>(List.of("supply", "name"));
        keys.addAll(Connection.keys(spi));
        keys.addAll(BoardOptions.keys(chip.display()));
        keys.addAll(chip.options().keySet());
        keys.addAll(pinNames(chip));
        return keys;
    }

    private static List<String> pinNames(Chip chip) {
        List<String> names = new ArrayList<>();
        for (RuleSet.Pin pin : chip.behaviour().rules().pins()) {
            names.add(pin.register().name());
        }
        return names;
    }

    private static @Nullable Integer onlyAddress(Chip chip) {
        return chip.addresses().size() == 1
                ? chip.addresses().keySet().iterator().next()
                : null;
    }

    private static int address(Chip chip, String text) throws InputException {
        if (chip.bus() != BusKind.I2C) {
            throw new InputException(
                    chip.name() + " is an SPI chip and has no address",
                    "Leave out '@" + text + "'; cs=CHANNEL names its chip select.");
        }
        Long number = Quantities.wholeNumber(text);
        if (number != null && canHave(chip, number)) {
            return number.intValue();
        }
        Long asHex = Quantities.wholeNumber("0x" + text);
        String remedy = addressChoices(chip);
        if (number != null && canHave(chip, number / 2)) {
            remedy = "Addresses are 7-bit, without the read bit: did you mean " + Hex.address(number / 2) + "?";
        } else if (asHex != null && canHave(chip, asHex)) {
            remedy = "Hexadecimal needs its prefix: did you mean " + Hex.address(asHex) + "?";
        }
        throw new InputException("a " + chip.name() + " cannot have the address " + text, remedy);
    }

    private static boolean canHave(Chip chip, long address) {
        return address >= 0
                && address <= HIGHEST_ADDRESS
                && (chip.addresses().isEmpty()
                        || chip.i2c().programmable()
                        || chip.addresses().containsKey((int) address));
    }

    public static String addressChoices(Chip chip) {
        StringJoiner choices = new StringJoiner(", ", "It can have ", ".").setEmptyValue("It can have 0x00 to 0x7F.");
        for (int address : chip.addresses().keySet()) {
            choices.add(Hex.address(address));
        }
        return choices + (chip.i2c().programmable() ? " It can be programmed to any other." : "");
    }
}
