package dev.buslint.export.timeline;

import dev.buslint.common.panel.DigitPanel;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.Finding;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.RegisterAccess;
import dev.buslint.output.ValueText;
import java.util.List;
import java.util.StringJoiner;

/** Puts register accesses, displays and findings into words, as marks. */
final class Labels {
    private Labels() {}

    static Mark access(Lane lane, RegisterAccess access) {
        String name = access.register() == null ? Hex.address(access.address()) : access.register();
        String doubt = access.doubtful() ? "?" : "";
        String value = Hex.of(access.value(), access.width()) + doubt;
        String meaning = access.meaning().isEmpty() ? "" : " (" + access.meaning() + ")";
        String brief = (access.read() ? "read " : "") + name + " = " + value;
        String briefest =
                (access.read() ? "read " : "") + name + "=" + Hex.digits(access.value(), access.width()) + doubt;
        return new Mark(
                lane,
                access.start(),
                access.end(),
                access.read() ? Mark.Tone.READ : Mark.Tone.WRITE,
                (access.read() ? "read " : "write ") + name + " = " + value + meaning,
                brief + meaning,
                brief,
                briefest,
                name);
    }

    static Mark command(Lane lane, ChipCommand command) {
        String data = command.data().size() == 0 || command.passedOn() ? "" : ": " + command.data();
        return new Mark(
                lane,
                command.start(),
                command.end(),
                command.read() ? Mark.Tone.READ : Mark.Tone.WRITE,
                command.describe() + data,
                command.describe(),
                command.label());
    }

    static Mark memory(Lane lane, MemoryAccess access) {
        String data = access.data().size() == 0 ? "" : ": " + access.data();
        return new Mark(
                lane,
                access.start(),
                access.end(),
                access.kind() == MemoryAccess.Kind.READ ? Mark.Tone.READ : Mark.Tone.WRITE,
                access.describe() + data,
                access.describe(),
                access.kind().label());
    }

    /** A register's value and then its meaning. */
    static Mark state(Lane lane, long start, long end, DeviceState.RegisterValue register) {
        String value = register.isKnown() ? Hex.of(register.value(), register.width()) : "?";
        return new Mark(lane, start, end, Mark.Tone.PLAIN, value, register.meaning());
    }

    static Mark display(Lane lane, long start, long end, Display display) {
        String settings = ValueText.display(display);
        String text = display.drawn().panel().text();
        List<String> labels = List.of(settings, text == null ? display.mode().label() : '"' + text + '"');
        if (display.panel() instanceof PortPanel ports) {
            labels = List.of(settings + litPorts(ports), display.mode().label());
        } else if (display.panel() instanceof DigitPanel digits && digits.matrix() != null) {
            labels = List.of(dots(digits) + ", " + settings, dots(digits));
        }
        return new Mark(lane, start, end, Mark.Tone.SHOWN, labels, new Mark.Shown(display));
    }

    private static String litPorts(PortPanel panel) {
        StringJoiner lit = new StringJoiner(" ", ", lit: ", "").setEmptyValue("");
        for (PortPanel.Port port : panel.ports()) {
            if (port.pin() == PortPanel.Pin.LIT) {
                lit.add(port.name());
            }
        }
        return lit.toString();
    }

    private static String dots(DigitPanel panel) {
        StringJoiner lines = new StringJoiner(" ");
        for (DigitPanel.Digit digit : panel.digits()) {
            lines.add(digit.isKnown() ? Hex.digits(digit.segments(), Byte.SIZE) : "??");
        }
        return lines.toString();
    }

    static Mark finding(Lane lane, Finding finding) {
        return found(lane, finding, List.of(inFull(finding), finding.rule()));
    }

    static String inFull(Finding finding) {
        return finding.rule() + ": " + finding.message();
    }

    static Mark found(Lane lane, Finding finding, List<String> labels) {
        return new Mark(lane, finding.start(), finding.end(), Mark.Tone.of(finding), labels, new Mark.Found(finding));
    }
}
