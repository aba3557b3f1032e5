package dev.buslint.export.vcd;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.Resolution;
import dev.buslint.capture.Time;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Series;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.model.Bus;
import dev.buslint.model.Setup;
import dev.buslint.output.Version;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The definitions of a dump. Each line stands under its own name and again, by its role, in its bus's scope, so that it
 * is found whatever it was called. Annotations are strings, which no reader takes for a line.
 */
final class VcdHead {
    private static final int PICOSECOND_DIGITS = 12;
    private static final int FEMTOSECOND_DIGITS = 15;
    private static final int LONGEST_NAME = 200;
    private static final MathContext RATE_DIGITS = new MathContext(30);

    private final Timeline timeline;
    private final Setup setup;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> names = new HashSet<>();

    VcdHead(Timeline timeline) {
        this.timeline = timeline;
        setup = timeline.setup();
    }

    /** The coarsest power of ten that loses nothing of the capture's times, or else one far below a sample. */
    Time timescale() {
        Time tick = setup.header().tick();
        // Times that were rounded already must not look more exact than they are.
        Time rounding = setup.header().resolution().rounding();
        int finest = tick.compareTo(Time.NANOSECOND) < 0 ? FEMTOSECOND_DIGITS : PICOSECOND_DIGITS;
        Time unit = Time.SECOND;
        for (int digits = 0;
                digits < finest
                        && !unit.equals(rounding)
                        && !unit.times(tick.floorDiv(unit)).equals(tick);
                digits++) {
            unit = unit.dividedBy(10);
        }
        return unit;
    }

    /** The identifier of a signal: lines come first, then lanes, then series. */
    static String code(int signal) {
        return Integer.toString(signal, Character.MAX_RADIX);
    }

    /** Text as one word of plain ASCII that cannot be taken for a keyword or an escape. */
    static String word(String text) {
        StringBuilder word = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '°' -> word.append("deg");
                case 'µ' -> word.append('u');
                case '±' -> word.append("+/-");
                case '≥' -> word.append(">=");
                case '≤' -> word.append("<=");
                default -> word.append(c > ' ' && c <= '~' && c != '$' && c != '\\' ? c : '_');
            }
        }
        return word.toString();
    }

    String text(List<Series> series) {
        Resolution resolution = setup.header().resolution();
        // The reader tells exact times by these words, and a sample rate by libsigrok's comment.
        command("version", "buslint " + Version.NUMBER + (resolution.exact() ? ", exact times" : ""));
        command("comment", "Exported from " + word(timeline.title()));
        if (!resolution.exact()) {
            BigDecimal hertz = new BigDecimal(resolution.period().denominator())
                    .divide(new BigDecimal(resolution.period().numerator()), RATE_DIGITS);
            int lines = timeline.lines().size();
            command(
                    "comment",
                    "Acquisition with " + lines + "/" + lines + " channels at " + hertz.toPlainString() + " Hz");
        }
        command("timescale", timescale().toString().replace('µ', 'u'));
        if (timeline.zero() < 0) {
            command("timezero", Long.toString(setup.time(timeline.zero()).floorDiv(timescale())));
        }
        for (int line = 0; line < timeline.lines().size(); line++) {
            command(
                    "var",
                    "wire 1 " + code(line) + " "
                            + unique(timeline.lines().get(line).name()));
        }
        String group = null;
        for (Lane lane : timeline.lanes()) {
            if (!lane.group().equals(group)) {
                text.append(group == null ? "" : "$upscope $end\n");
                group = lane.group();
                openScope(group);
                declareSeries(group, series);
            }
            command("var", "string 1 " + code(timeline.lines().size() + lane.index()) + " " + word(lane.name()));
        }
        return text.append("$upscope $end\n$enddefinitions $end\n").toString();
    }

    private void openScope(String group) {
        String scope = unique(group.replace('.', '_').replace("[", "_").replace("]", ""));
        command("scope", "module " + scope);
        for (Bus bus : setup.buses()) {
            if (bus.name().equals(group) && !bus.isDecoded()) {
                declareRoles(bus, scope);
            }
        }
    }

    /** Each is named with its unit, as in {@code temperature_degC}. */
    private void declareSeries(String device, List<Series> series) {
        Set<String> taken = new HashSet<>();
        for (Lane lane : timeline.lanes()) {
            taken.add(lane.name());
        }
        for (Series each : series) {
            if (each.device().equals(device)) {
                String unit = each.unit().isEmpty() ? "" : "_" + each.unit().replace("%", "percent");
                String name = word(each.name() + unit).replaceAll("\\W+", "_");
                int signal = timeline.lines().size() + timeline.lanes().size() + each.index();
                command("var", "real 64 " + code(signal) + " " + (taken.add(name) ? name : name + "_" + each.index()));
            }
        }
    }

    private void declareRoles(Bus bus, String scope) {
        StringJoiner option =
                new StringJoiner(",", "Decode with --" + bus.kind().label() + " ", "");
        for (Map.Entry<String, Channel> role : bus.lines().entrySet()) {
            command("var", "wire 1 " + code(timeline.lines().indexOf(role.getValue())) + " " + role.getKey());
            option.add(role.getKey() + "=" + scope + "." + role.getKey());
        }
        if (bus.wiring() instanceof BusHint.Spi spi) {
            option.add("mode=" + spi.mode())
                    .add("bits=" + spi.wordBits())
                    .add(spi.lsbFirst() ? "order=lsb" : "order=msb")
                    .add(spi.csActiveHigh() ? "cs-active=high" : "cs-active=low");
        }
        command("comment", option.toString());
    }

    /** Brackets would declare a range of bits, and a comma would end a channel's name in an option. */
    private String unique(String wanted) {
        String base = word(wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME)))
                .replace('[', '(')
                .replace(']', ')')
                .replace(',', '_');
        String name = base;
        for (int copy = 2; name.isEmpty() || !names.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = base + "_" + copy;
        }
        return name;
    }

    private void command(String keyword, String words) {
        text.append('$').append(keyword).append(' ').append(words).append(" $end\n");
    }
}
