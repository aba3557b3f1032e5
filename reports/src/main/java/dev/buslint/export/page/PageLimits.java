package dev.buslint.export.page;

/**
 * How much a page holds before it starts to leave things out.
 *
 * @param bytes of marks and their notes, before they are packed
 * @param points of all plots together
 */
record PageLimits(long edges, long bytes, long points) {
    /** What a browser still opens in a few seconds. */
    static final PageLimits BROWSER = new PageLimits(4_000_000, 56_000_000, 1_000_000);
}
