package dev.buslint.model;

import java.util.List;

/**
 * What a suggested chip makes of the whole capture, when none was named. It changes no verdict.
 *
 * @param chip such as {@code mpu6050@0x68}
 * @param option the value for {@code --chip} that makes its findings count
 * @param findings the gravest first; its timing is not checked
 */
public record Trial(String chip, String option, List<FindingGroup> findings) {}
