package dev.buslint.export.timeline;

import java.math.BigDecimal;

/** One reading, with the span of the access or command that carried it. It holds from the end of that span. */
public record SeriesPoint(Series series, long start, long end, BigDecimal value, boolean read, boolean doubtful) {}
