package dev.buslint.model;

import java.util.List;

/**
 * What a suggested chip makes of the whole capture, when none was named. It changes no verdict.
 *
 * @param chip such as {@code mpu6050@0x68}
 * @param option the value for {@code --chip} that makes its findings count
 * @param findings the gravest first; its timing is not checked
 * @param whole false if the chip only showed late in a long capture, and was given a sample of the earlier traffic
 */
public record TrialResult(String chip, String option, List<FindingGroup> findings, boolean whole) {}
