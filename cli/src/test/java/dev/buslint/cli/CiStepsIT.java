package dev.buslint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.buslint.output.Version;
import dev.buslint.samples.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows docs/ci.md from {@code init} on, and runs the steps of each of its jobs as the service would. */
class CiStepsIT {
    private static final Pattern YAML = Pattern.compile("^```yaml\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

    @TempDir
    Path folder;

    private static String page() throws IOException {
        return Files.readString(Outside.projectRoot().resolve("docs/ci.md"));
    }

    static List<JsonNode> jobs() throws IOException {
        List<JsonNode> jobs = new ArrayList<>();
        for (Matcher block = YAML.matcher(page()); block.find(); ) {
            JsonNode file = new YAMLMapper().readTree(block.group(1));
            file.path("jobs").forEach(jobs::add);
            if (file.has("buslint")) {
                jobs.add(file.get("buslint"));
            }
        }
        assertThat(jobs).hasSize(4);
        return jobs;
    }

    @ParameterizedTest(name = "job {index}")
    @MethodSource("jobs")
    void aJobPassesAndThenFailsWithItsReports(JsonNode job) throws Exception {
        Shell shell = new Shell(folder)
                .set("GITHUB_STEP_SUMMARY", folder.resolve("step-summary"))
                .set("TMPDIR", folder);
        Path tools = Files.createDirectories(folder.resolve("tools/buslint")).getParent();
        // The checkout's launcher would start a build inside this one, so the plain archive's stands in for it.
        Path launcher = shell.set("BUSLINT_CACHE", "off")
                .install(Shell.plainArchive(), "plain")
                .resolve("bin/buslint");
        Files.createSymbolicLink(tools.resolve("buslint/buslint"), launcher);
        Files.copy(Shell.runtimeArchive(), tools.resolve("buslint-" + Version.NUMBER + "-linux-x64.tar.gz"));
        Files.createSymbolicLink(folder.resolve("buslint"), launcher);
        Path capture = Files.createDirectory(folder.resolve("sample-captures")).resolve("max7219-clean.sr");
        Files.copy(Invocation.sample("max7219-clean"), capture);
        String init = page().lines()
                .filter(line -> line.startsWith("$ ./buslint init"))
                .findFirst()
                .orElseThrow();
        assertThat(shell.run(init.substring(2)).exit()).isZero();
        if (!job.toString().contains("temurin")) {
            shell.withOnly("rm", "mktemp", "tar", "gzip", "cat");
        }

        assertThat(passes(job, shell, "pass")).isTrue();
        Files.copy(Invocation.sample("max7219-short-frame"), capture, StandardCopyOption.REPLACE_EXISTING);
        assertThat(passes(job, shell, "fail")).isFalse();

        Files.writeString(folder.resolve("buslint.yaml"), "reports: [");
        assertThat(shell.run(checkingStep(job)).exit()).isEqualTo(Exit.REFUSED);
        assertThat(folder.resolve("buslint-reports")).doesNotExist();
    }

    private static String checkingStep(JsonNode job) {
        StringJoiner script = new StringJoiner("\n");
        job.path("script").forEach(line -> script.add(line.textValue()));
        return job.has("script")
                ? script.toString()
                : job.findValuesAsText("run").get(0);
    }

    private boolean passes(JsonNode job, Shell shell, String verdict) throws Exception {
        boolean passes = true;
        List<String> artifacts = new ArrayList<>();
        if (job.has("script")) {
            passes = shell.run(checkingStep(job)).exit() == 0;
            assertThat(job.at("/artifacts/when").asText()).isEqualTo("always");
            job.at("/artifacts/paths").forEach(path -> artifacts.add(path.asText()));
            assertThat(folder.resolve(job.at("/artifacts/reports/junit").asText()))
                    .content()
                    .contains("name=\"verdict\" value=\"" + verdict);
        } else {
            Files.writeString(folder.resolve("step-summary"), "");
            for (JsonNode step : job.get("steps")) {
                boolean due = passes || step.path("if").asText().equals("always()");
                if (due && step.has("run")) {
                    passes &= shell.run(step.get("run").asText()).exit() == 0;
                } else if (due && step.path("uses").asText().contains("upload-artifact")) {
                    artifacts.add(step.at("/with/path").asText());
                }
            }
            assertThat(folder.resolve("step-summary")).content().contains("buslint: " + verdict);
        }
        assertThat(artifacts).hasSize(1);
        assertThat(folder.resolve(artifacts.get(0)).resolve("report.html"))
                .content()
                .contains("<title>buslint " + verdict);
        return passes;
    }
}
