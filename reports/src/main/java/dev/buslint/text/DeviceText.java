package dev.buslint.text;

import dev.buslint.common.panel.PortPanel;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.output.ReadingText;
import dev.buslint.output.ValueText;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DisplayWords;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Shows the state in which a capture leaves its devices. */
public final class DeviceText {
    private static final int INDENT = 2;

    /** The known registers that a brief text gives a line each. Of more, it gives only the values. */
    private static final int FEW_REGISTERS = 6;

    private static final int MOST_VALUES = 18;

    /** How much is said of the registers. */
    public enum Registers {
        NONE,
        BRIEFLY,
        ALL
    }

    private DeviceText() {}

    /** Draws each display, a daisy chain's side by side. The registers follow. */
    public static void write(List<DeviceState> devices, Registers detail, Page page) {
        boolean withRegisters = detail != Registers.NONE;
        List<DeviceState> shown = devices.stream()
                .filter(device -> withRegisters || device.display() != null)
                .toList();
        for (List<DeviceState> chain : DisplayPicture.chains(shown)) {
            page.heading(chain.get(0).group() + " at the end")
                    .add(
                            Ink.FAINT,
                            "  " + (chain.size() > 1 ? "a chain of " + chain.size() + "; " : "")
                                    + chain.get(0).description())
                    .end();
            // A list of events has said what is assumed, where that began.
            displays(chain, withRegisters, page);
            if (withRegisters) {
                registers(chain, detail == Registers.ALL, page);
            }
        }
    }

    private static void displays(List<DeviceState> chain, boolean withAssumption, Page page) {
        List<Display> displays = DisplayPicture.displays(chain);
        if (displays.isEmpty()) {
            return;
        }
        DisplayArt.draw(DisplayPicture.ofChain(displays), page, INDENT);
        TextTable states = new TextTable("ll");
        if (DisplayWords.areAlike(displays)) {
            states.row(
                    displays.get(0).panel() instanceof PortPanel ? "mode" : "display", DisplayWords.caption(displays));
        } else {
            for (int place = 0; place < displays.size(); place++) {
                states.row(chain.get(place).name(), ValueText.display(displays.get(place)));
            }
        }
        states.writeTo(page, INDENT);
        for (String remark : DisplayWords.remarks(displays)) {
            if (withAssumption || !remark.equals(DisplayWords.assumption(displays))) {
                page.tab(INDENT).paragraph(Ink.FAINT, remark);
            }
        }
    }

    private static void registers(List<DeviceState> chain, boolean all, Page page) {
        Map<List<String>, StringJoiner> unwritten = new LinkedHashMap<>();
        for (DeviceState device : chain) {
            // A display says what its registers mean better than a list of them does.
            if (all || device.display() == null) {
                known(device, chain.size() > 1 ? device.name() + "  " : "", all, page);
            }
            String readings = ReadingText.line(device);
            if (!readings.isEmpty()) {
                page.tab(INDENT)
                        .add("readings" + (chain.size() > 1 ? " of " + device.name() : "") + ": ")
                        .paragraph(Ink.PLAIN, readings);
            }
            if (device.memory() != null) {
                page.tab(INDENT)
                        .add("memory: ")
                        .paragraph(Ink.PLAIN, device.memory().describe());
            }
            if (!device.unwritten().isEmpty()) {
                unwritten
                        .computeIfAbsent(device.unwritten(), names -> new StringJoiner(", "))
                        .add(device.name());
            }
        }
        for (Map.Entry<List<String>, StringJoiner> entry : unwritten.entrySet()) {
            List<String> names = entry.getKey();
            String listed =
                    String.join(", ", names.subList(0, all ? names.size() : Math.min(MOST_VALUES, names.size())));
            page.tab(INDENT)
                    .add("never written" + (chain.size() > 1 ? " in " + entry.getValue() : "") + ": ")
                    .paragraph(Ink.PLAIN, listed + (!all && names.size() > MOST_VALUES ? " and more" : ""));
        }
    }

    /** The label tells the chips of a chain apart. */
    private static void known(DeviceState device, String label, boolean all, Page page) {
        TextTable table = new TextTable("llll");
        StringJoiner values = new StringJoiner(", ");
        TextTable settings = new TextTable("llll");
        int count = 0;
        int settingCount = 0;
        for (DeviceState.RegisterValue register : device.registers()) {
            if (register.isKnown()) {
                String value = Hex.of(register.value(), register.width());
                // A plain register is named by its address.
                String name = register.name().equals(register.addressLabel()) ? "" : register.name();
                table.row(label + register.addressLabel(), name, value, register.meaning());
                if (device.written().contains(register.name())) {
                    settings.row(label + register.addressLabel(), name, value, register.meaning());
                    settingCount++;
                }
                if (count++ < MOST_VALUES) {
                    values.add(register.name() + "=" + value);
                }
            }
        }
        if (count == 0 && device.memory() == null) {
            page.tab(INDENT).add(label + "no register is known").end();
        } else if (all || count <= FEW_REGISTERS) {
            table.writeTo(page, INDENT);
        } else if (settingCount > 0 && settingCount <= FEW_REGISTERS) {
            // A wrong setting is often a legal one, so settings must not hide behind calibration and results.
            settings.writeTo(page, INDENT);
            page.tab(INDENT)
                    .paragraph(Ink.PLAIN, label + "and " + (count - settingCount) + " more; --verbose lists them");
        } else {
            page.tab(INDENT)
                    .paragraph(
                            Ink.PLAIN,
                            label + values + (count > MOST_VALUES ? " and " + (count - MOST_VALUES) + " more" : "")
                                    + "; --verbose explains them");
        }
    }
}
