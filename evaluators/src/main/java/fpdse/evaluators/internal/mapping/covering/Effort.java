package fpdse.evaluators.internal.mapping.covering;

/**
 * What one run of the mapper trades.
 *
 * @param cuts how many cuts each node keeps. More find rarer cells, and cost time in proportion
 * @param sharing a cut may pass through a node with at most so many readers. It computes that node a second time, which can pay in delay
 * @param options how many ways to make a signal are kept for area recovery, beside the fastest
 * @param recoveries how many passes of exact area recovery follow that by area flow
 * @param bufferPrice the delay, in FO4s, that a buffer of an inverter's area must save to be put in before sizing
 */
public record Effort(int cuts, int sharing, int options, int recoveries, double bufferPrice) {
    public static final Effort QUICK = new Effort(4, 1, 3, 1, 0.25);
    public static final Effort TIMED = new Effort(6, 4, 3, 1, 0.25);
    public static final Effort SMALL = new Effort(10, 4, 8, 3, 20);
    public static final Effort SMALL_TIMED = new Effort(8, 4, 5, 2, 0.5);
    public static final Effort FAST = new Effort(8, 4, 5, 2, 0.15);
}
