package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.liberty.Cell;

/** One way for a cell to compute a function of a cut's leaves. */
final class Match {
    final Cell cell;
    final float area;

    /** Bit i is set if leaf i is needed inverted. */
    final int inverted;

    /** For each leaf, the cell's pin and the delay from it. */
    final int[] pins;

    final float[] delays;

    Match(Cell cell, int[] pins, int inverted, float[] pinDelays) {
        this.cell = cell;
        this.area = (float) cell.area();
        this.inverted = inverted;
        this.pins = pins;
        this.delays = new float[pins.length];
        for (int leaf = 0; leaf < pins.length; leaf++) {
            delays[leaf] = pinDelays[pins[leaf]];
        }
    }

    /** Later leaves are later nodes, and tend to arrive later, so their delays weigh more. */
    float slowness() {
        float sum = 0;
        for (int leaf = 0; leaf < delays.length; leaf++) {
            sum += delays[leaf] * (8 + leaf);
        }
        return sum;
    }
}
