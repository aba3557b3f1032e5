package dev.buslint.chip.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** YAML anchors and aliases in chip files. */
class AliasTest {
    @TempDir
    Path folder;

    private Chip load(String registers) throws Exception {
        return ChipFiles.load(Files.writeString(
                        folder.resolve("part.yaml"),
                        "version: 1\nname: part\nbus: i2c\nframing: {type: pointer}\nregisters:\n" + registers)
                .toString());
    }

    @Test
    void registersThatShareTheirFieldsKeepTheirOwnKindAndWidth() throws Exception {
        String shared = """
                - {name: latch, address: 0, bits: 16, fields: &pins [{name: pin, bits: [11:0]}]}
                - {name: level, address: 1, bits: %d, fields: *pins, volatile: true}
                """;
        assertThat(load(shared.formatted(16)).registers().all())
                .extracting(register -> register.mask(Field.Kind.VOLATILE))
                .containsExactly(0L, 0xFFFL);
        assertThatThrownBy(() -> load(shared.formatted(8))).hasMessageContaining("bit 11 lies outside the 8 bits");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"- {name: a, address: 0, fields: *later}", "- &self {name: a, address: 0, fields: [*self]}"})
    void anAliasOfWhatHasNotEndedIsRefused(String registers) {
        assertThatThrownBy(() -> load(registers))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no list or mapping before this");
    }
}
