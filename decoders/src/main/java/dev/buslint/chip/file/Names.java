package dev.buslint.chip.file;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;

/** Reads the names that a chip file gives, and its references to them. */
final class Names {
    private Names() {}

    static String read(YamlNode node) throws InputException {
        String name = node.text();
        boolean valid = !name.isEmpty();
        for (int i = 0; i < name.length(); i++) {
            valid &= Character.isLetterOrDigit(name.charAt(i)) || name.charAt(i) == '_' || name.charAt(i) == '-';
        }
        if (!valid) {
            throw node.error(
                    "'" + name + "' is no valid name",
                    "Use letters, digits, _ and -. <n> needs a 'repeat:' on the register, and <i> one on the field.");
        }
        return name;
    }

    static List<Bits> all(List<YamlNode> references, RegisterMap registers, SizeLimit size) throws InputException {
        List<Bits> found = new ArrayList<>();
        for (YamlNode reference : references) {
            try {
                List<Bits> named = registers.find(reference.text());
                // Anything but a register's exact name is searched for among them all.
                int searched = registers.called(reference.text().split("\\.", -1)[0]) == null
                        ? registers.all().size()
                        : 0;
                size.add(named.size() / 2.0 + searched / 256.0, reference);
                found.addAll(named);
            } catch (InputException fault) {
                throw reference.blame(fault);
            }
        }
        return found;
    }
}
