package dev.buslint.report;

import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.ReadingRange;
import dev.buslint.output.ReadingText;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DisplayWords;
import dev.buslint.picture.Light;
import java.util.List;
import java.util.StringJoiner;

/** The state in which a capture leaves its devices: their LEDs, their registers and the ranges of their readings. */
final class DevicesHtml {
    private static final int MOST_REGISTERS = 128;

    private DevicesHtml() {}

    static void write(Tags html, List<DeviceState> devices) {
        for (List<DeviceState> chain : DisplayPicture.chains(devices)) {
            html.leaf("h3", chain.get(0).group() + " at the end");
            displays(html, chain);
            html.open("div", "class", "registers");
            for (DeviceState device : chain) {
                registers(html, device, chain.size() > 1);
            }
            html.close();
            for (DeviceState device : chain) {
                readings(html, device, chain.size() > 1);
                omissions(html, device, chain.size() > 1 ? device.name() + ": " : "");
            }
        }
    }

    private static void displays(Tags html, List<DeviceState> chain) {
        List<Display> displays = DisplayPicture.displays(chain);
        if (displays.isEmpty()) {
            return;
        }
        List<DisplayPicture> pictures = DisplayPicture.ofChain(displays);
        List<DeviceState> ordered = DisplayPicture.leftToRight(chain);
        html.open("div", "class", "displays");
        for (int place = 0; place < pictures.size(); place++) {
            boolean joined = pictures.size() < chain.size();
            List<Display> own = joined ? displays : DisplayPicture.displays(List.of(ordered.get(place)));
            html.open("figure", "class", own.get(0).layout().label());
            LedDrawing.draw(html, pictures.get(place), "Display: " + DisplayWords.state(own));
            html.open("figcaption")
                    .text((joined ? chain.get(0).group() : ordered.get(place).name()) + ": " + DisplayWords.state(own));
            html.text(legend(pictures.get(place))).close().close();
        }
        html.close().newline();
        for (String remark : DisplayWords.remarks(displays)) {
            html.leaf("p", Character.toUpperCase(remark.charAt(0)) + remark.substring(1) + ".", "class", "aside");
        }
    }

    private static String legend(DisplayPicture picture) {
        if (!picture.isScreen()) {
            return picture.has(Light.HELD) ? ". Outlines show what the registers hold." : "";
        }
        return (picture.has(Light.HELD) ? ". Dim pixels show what its memory holds" : "")
                + (picture.has(Light.UNKNOWN) ? ". Striped pixels are unknown" : "");
    }

    /** A chain gets a table for each device; a single device gets two side by side. */
    private static void registers(Tags html, DeviceState device, boolean chained) {
        List<DeviceState.RegisterValue> known = device.registers().stream()
                .filter(DeviceState.RegisterValue::isKnown)
                .limit(MOST_REGISTERS)
                .toList();
        int height = chained ? known.size() : (known.size() + 1) / 2;
        for (int from = 0; from < known.size(); from += height) {
            Html.openTable(html, "values", "Address", chained ? device.name() : "Register", "Value", "Meaning");
            for (DeviceState.RegisterValue register : known.subList(from, Math.min(from + height, known.size()))) {
                html.open("tr")
                        .leaf("td", register.addressLabel(), "class", "hex")
                        .leaf("th", register.name())
                        .leaf("td", Hex.of(register.value(), register.width()), "class", "hex")
                        .leaf("td", register.meaning())
                        .close();
            }
            Html.closeTable(html);
        }
    }

    private static void readings(Tags html, DeviceState device, boolean chained) {
        List<ReadingRange> ranges = ReadingText.notable(device);
        if (ranges.isEmpty()) {
            return;
        }
        Html.openTable(html, "values", chained ? "Reading of " + device.name() : "Reading", "Range", "Last", "Times");
        for (ReadingRange range : ranges.subList(0, Math.min(MOST_REGISTERS, ranges.size()))) {
            html.open("tr")
                    .leaf("th", range.name())
                    .leaf("td", range.describe())
                    .leaf("td", range.last().toPlainString())
                    .leaf("td", Long.toString(range.count()))
                    .close();
        }
        Html.closeTable(html);
    }

    private static void omissions(Tags html, DeviceState device, String prefix) {
        long known = device.registers().stream()
                .filter(DeviceState.RegisterValue::isKnown)
                .count();
        StringJoiner sentences = new StringJoiner(" ");
        if (device.memory() != null) {
            sentences.add("Memory: " + device.memory().describe() + ".");
        }
        if (known > MOST_REGISTERS) {
            sentences.add("The JSON report lists " + English.count(known - MOST_REGISTERS, "more register") + ".");
        }
        if (known < device.registers().size()) {
            sentences.add(
                    "The capture leaves " + English.count(device.registers().size() - known, "register") + " unknown.");
        }
        if (!device.unwritten().isEmpty()) {
            sentences.add("Never written: " + String.join(", ", device.unwritten()) + ".");
        }
        if (sentences.length() > 0) {
            html.leaf("p", prefix + sentences, "class", "aside");
        }
    }
}
