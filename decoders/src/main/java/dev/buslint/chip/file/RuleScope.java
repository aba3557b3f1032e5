package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.ChipRule;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Formula;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.description.Wait;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the conditions and times of one rule, whose names may be the chip's registers or the fields of its commands. */
final class RuleScope implements Formula.Scope {
    private static final List<String> RELATIONS = List.of("<=", ">=", "!=", "<", ">", "=");
    private static final List<String> UNITS = List.of(" s", " ms", " us", " µs", " ns");
    private static final Field LENGTH = Field.plain(ChipRule.LENGTH, new Slice(0, Integer.SIZE));
    private static final Field VALUE = Field.plain(Field.WHOLE, new Slice(0, 48));

    private final RegisterMap registers;
    private final Formula.Scope values;
    private final List<Command> commands;
    private final boolean ofAccess;
    private boolean namedLength;

    /** Takes the commands at which the rule is tried, or says that it is tried at a read or a write. */
    RuleScope(RegisterMap registers, Formula.Scope values, List<Command> commands, boolean ofAccess) {
        this.ofAccess = ofAccess;
        this.registers = registers;
        this.values = values;
        this.commands = commands;
    }

    /** Whether anything that was read so far names a command's length. */
    boolean namedLength() {
        return namedLength;
    }

    Bits bits(YamlNode name) throws InputException {
        Bits own = ofEvent(name.text());
        return own != null ? own : registers.stored(name).narrowed();
    }

    @Override
    public Formula.Input find(YamlNode name) throws InputException {
        Bits own = ofEvent(name.text());
        return own != null ? new Formula.Setting(own) : values.find(name);
    }

    /** A register of the same name goes first. */
    private @Nullable Bits ofEvent(String name) {
        if ((commands.isEmpty() && !ofAccess) || registers.called(name) != null) {
            return null;
        }
        Field found = ofAccess && name.equals(Field.WHOLE) ? VALUE : null;
        for (Command command : commands) {
            for (Command.FieldSet set : command.fieldSets()) {
                found = found != null ? found : set.named(name);
            }
        }
        if (found == null && !ofAccess && name.equals(ChipRule.LENGTH)) {
            found = LENGTH;
            namedLength = true;
        }
        if (found == null) {
            return null;
        }
        Register owner = new Register(
                ChipRule.OF_EVENT,
                name,
                -1,
                Byte.SIZE,
                Register.Role.INTERNAL,
                Register.Access.READ_ONLY,
                List.of(),
                List.of(found),
                null,
                false,
                false);
        return new Bits(owner, found);
    }

    /** Reads a mapping from names to values, a comparison, or a list of those. */
    Condition condition(@Nullable YamlNode node) throws InputException {
        if (node == null) {
            return Condition.ALWAYS;
        }
        List<Condition.Term> terms = new ArrayList<>();
        for (YamlNode part : node.list()) {
            if (!part.isMapping()) {
                terms.add(comparison(part));
                continue;
            }
            for (Map.Entry<String, YamlNode> entry : part.mapping().entrySet()) {
                terms.add(Condition.Among.read(bits(entry.getValue().withText(entry.getKey())), entry.getValue()));
            }
        }
        return new Condition(terms);
    }

    private Condition.Term comparison(YamlNode node) throws InputException {
        String text = node.text();
        for (String relation : RELATIONS) {
            int at = text.indexOf(relation);
            if (at >= 0) {
                return new Condition.Comparison(
                        formula(node, text.substring(0, at)),
                        relation,
                        formula(node, text.substring(at + relation.length())));
            }
        }
        throw node.error(
                "'" + text + "' is no condition",
                "Write {register.field: value}, or a comparison such as low >= high.");
    }

    private Formula formula(YamlNode place, String text) throws InputException {
        return Formula.read(place.withText(text.strip()), this);
    }

    /** With {@code isLongest}, a single time says only when the timer is certainly over. */
    Wait time(YamlNode node, boolean isLongest) throws InputException {
        if (node.isMapping()) {
            return table(node, isLongest);
        }
        String text = node.text().strip();
        int dots = text.indexOf("..");
        if (dots > 0 && text.indexOf("..", dots + 2) < 0) {
            Wait range = new Wait.Range(
                    time(node.withText(text.substring(0, dots)), false),
                    time(node.withText(text.substring(dots + 2)), false));
            Wait.Between widest = range.in(RegisterView.NOTHING);
            if (widest.most() != null && widest.most().compareTo(widest.least()) < 0) {
                throw node.error("the range of time '" + text + "' runs backwards", "Give the shorter time first.");
            }
            return range;
        }
        for (String unit : Time.parse(text).isPresent() ? List.<String>of() : UNITS) {
            if (text.endsWith(unit)) {
                return new Wait.Computed(
                        formula(node, text.substring(0, text.length() - unit.length())),
                        Time.parse("1" + unit).orElseThrow(),
                        isLongest);
            }
        }
        return new Wait.Between(isLongest ? Time.ZERO : node.time(), node.time());
    }

    private Wait table(YamlNode node, boolean isLongest) throws InputException {
        List<Map.Entry<String, YamlNode>> entries = List.copyOf(node.mapping().entrySet());
        if (entries.size() != 1 || entries.get(0).getValue().list().isEmpty()) {
            throw node.error(
                    "a table of times goes by one field",
                    "List a time for each of its values: {config.rate: [8ms, 4ms]}.");
        }
        YamlNode row = entries.get(0).getValue();
        List<Wait> times = new ArrayList<>();
        for (YamlNode each : row.list()) {
            times.add(time(each, isLongest));
        }
        return new Wait.Table(bits(row.withText(entries.get(0).getKey())), times);
    }
}
