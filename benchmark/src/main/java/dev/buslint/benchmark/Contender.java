package dev.buslint.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A command, and the times and memory of its runs so far. Its output is thrown away. */
final class Contender {
    private static final Path GNU_TIME = Path.of("/usr/bin/time");

    /** Short runs vary most, so a command is repeated for about this long, up to this often. A slower one runs once. */
    private static final double REPEAT_SECONDS = 8;

    private static final int MOST_RUNS = 21;

    private final List<String> command;
    private final String javaOptions;
    private final List<Double> times = new ArrayList<>();
    private double spent;
    private long peakKilobytes;

    Contender(List<String> command, String javaOptions) {
        this.command = command;
        this.javaOptions = javaOptions;
    }

    /** Runs the commands in turn, so that a machine whose speed drifts treats them alike. */
    static void race(Contender... contenders) throws IOException, InterruptedException {
        for (int round = 0; round < MOST_RUNS; round++) {
            for (Contender contender : contenders) {
                if (contender.spent < REPEAT_SECONDS && contender.times.size() < MOST_RUNS) {
                    contender.run();
                }
            }
        }
    }

    private void run() throws IOException, InterruptedException {
        Path memory = Files.createTempFile("benchmark", ".memory");
        Path errors = Files.createTempFile("benchmark", ".errors");
        List<String> whole = new ArrayList<>(
                Files.isExecutable(GNU_TIME)
                        ? List.of(GNU_TIME.toString(), "-q", "-f", "%M", "-o", memory.toString())
                        : List.of());
        whole.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(whole)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile());
        builder.environment().put("BUSLINT_OPTS", javaOptions);
        try {
            long start = System.nanoTime();
            int exit = builder.start().waitFor();
            double seconds = (double) (System.nanoTime() - start) / 1e9;
            // A check that fails, or a diff that finds a difference, has still done its work.
            if (exit > (command.contains("check") || command.contains("diff") ? 1 : 0)) {
                throw new IOException(
                        String.join(" ", command) + " exited with " + exit + ": " + Files.readString(errors));
            }
            times.add(seconds);
            spent += seconds;
            String kilobytes = Files.readString(memory).strip();
            peakKilobytes = Math.max(peakKilobytes, kilobytes.isEmpty() ? 0 : Long.parseLong(kilobytes));
        } finally {
            Files.delete(memory);
            Files.delete(errors);
        }
    }

    double medianSeconds() {
        return times.stream().sorted().toList().get(times.size() / 2);
    }

    /** The median wall time, and the largest resident set if GNU time is at hand. */
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%7.2f s %5s MB",
                medianSeconds(),
                peakKilobytes == 0 ? "?" : Long.toString(peakKilobytes / 1024));
    }
}
