package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.samples.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChipSourceTest {
    @Test
    void aBuiltInFileIsPrintedAsItIsAndWorksAsAUsersOwn(@TempDir Path folder) throws IOException {
        String printed = Invocation.of("chips", "MAX7221", "--source").out();
        assertThat(Outside.projectRoot().resolve("decoders/src/main/resources/dev/buslint/chip/file/max7221.yaml"))
                .hasContent(printed);
        Path copy = Files.writeString(folder.resolve("mine.yaml"), printed);
        assertThat(Invocation.of("check", Invocation.sample("max7219-clean"), "--chip", copy)
                        .exit())
                .isZero();
    }

    @Test
    void anUnknownNameIsRefused() {
        assertThat(Invocation.of("chips", "max7218", "--source").err()).contains("no built-in chip", "max7219");
        assertThat(Invocation.of("chips", "--source").exit()).isEqualTo(Exit.REFUSED);
    }
}
