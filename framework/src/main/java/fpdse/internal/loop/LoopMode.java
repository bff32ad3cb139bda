package fpdse.internal.loop;

/**
 * How a circuit builds a loop.
 *
 * @param stepsPerCycle of an iterating loop; 0 for all of them
 * @param folded whether to build the hardware, and not its unrolled twin
 */
public record LoopMode(int stepsPerCycle, boolean folded) {
    public static final LoopMode UNROLLED = new LoopMode(0, false);
}
