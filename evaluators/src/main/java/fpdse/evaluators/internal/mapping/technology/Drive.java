package fpdse.evaluators.internal.mapping.technology;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.liberty.Truth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One size of a cell, with its delays as straight lines in the load, by which covering and sizing choose. A line includes what
 * the output's slew will cost the next cell. Every figure that is reported comes from the tables themselves.
 */
public final class Drive {
    /** The most pins that an arc can start from: the inputs, and an earlier output. */
    static final int SOURCES = Truth.MAX_INPUTS + 2;

    /** The delay that a unit of input slew adds to a typical gate. */
    private static final double SLEW_COST = 0.25;

    public final Cell cell;
    public final @Nullable FlipFlop flipFlop;
    public final float area;

    /** By input, with its wire. */
    public final float[] loads;

    /** The arcs of all outputs, and for each its output. */
    public final Cell.Arc[] arcs;

    public final int[] arcOutputs;

    /** By {@link #line}: the delay without load, and for each pF. */
    public final float[] intrinsic;

    public final float[] slopes;

    /** The mean slope. */
    public final float resistance;

    /** The sizes of its function, from the smallest. */
    public List<Drive> sizes = List.of();

    /** The pairs of inputs that can be exchanged. */
    public final int[][] symmetries;

    Drive(Cell cell, @Nullable FlipFlop flipFlop, Environment environment) {
        this.cell = cell;
        this.flipFlop = flipFlop;
        // In a library without areas, the count of cells stands in.
        area = (float) Math.max(cell.area(), 1e-6);
        loads = new float[cell.inputs().size()];
        for (int pin = 0; pin < loads.length; pin++) {
            loads[pin] = (float) (cell.inputs().get(pin).capacitance() + environment.wireLoad());
        }
        arcs = cell.outputs().stream().flatMap(output -> output.arcs().stream()).toArray(Cell.Arc[]::new);
        arcOutputs = new int[arcs.length];
        Arrays.fill(arcOutputs, cell.output().arcs().size(), arcs.length, 1);
        intrinsic = new float[line(cell.outputs().size(), 0, 0)];
        slopes = new float[intrinsic.length];
        float total = 0;
        for (int i = 0; i < arcs.length; i++) {
            total += fit(arcs[i], line(arcOutputs[i], arcs[i].from(), arcs[i].toEdge()), environment);
        }
        resistance = total / arcs.length;
        symmetries = flipFlop != null ? new int[0][] : symmetries(cell);
    }

    public static int line(int output, int source, int edge) {
        return (output * SOURCES + source) * 2 + edge;
    }

    /** Fits over the loads that a cell of this strength will meet, keeps the slower of two arcs, and returns the slope. */
    private float fit(Cell.Arc arc, int line, Environment environment) {
        double light = environment.sinkLoad();
        double slope = (effective(arc, 8 * light, environment) - effective(arc, light, environment)) / (7 * light);
        double low = slope > 0 ? Math.max(light, Math.min(30 * light, 0.5 * environment.fo4() / slope)) : light;
        slope = Math.max(0, effective(arc, 3 * low, environment) - effective(arc, low, environment)) / (2 * low);
        double start = effective(arc, low, environment) - slope * low;
        if ((intrinsic[line] == 0 && slopes[line] == 0) || start + slope * low > intrinsic[line] + slopes[line] * low) {
            intrinsic[line] = (float) start;
            slopes[line] = (float) slope;
        }
        return (float) slope;
    }

    private double effective(Cell.Arc arc, double load, Environment environment) {
        double slew = flipFlop != null ? 0 : environment.slew();
        return arc.delay().at(slew, load) + SLEW_COST * (arc.slew().at(slew, load) - environment.slew());
    }

    private static int[][] symmetries(Cell cell) {
        List<int[]> pairs = new ArrayList<>();
        for (int first = 0; first < cell.inputs().size(); first++) {
            for (int second = first + 1; second < cell.inputs().size(); second++) {
                boolean symmetric = true;
                for (Cell.Output output : cell.outputs()) {
                    symmetric &= Truth.cofactor(Truth.cofactor(output.truth(), first, true), second, false)
                            == Truth.cofactor(Truth.cofactor(output.truth(), first, false), second, true);
                }
                if (symmetric) {
                    pairs.add(new int[] {first, second});
                }
            }
        }
        return pairs.toArray(int[][]::new);
    }

    /** From one input to the first output, as the mean of both edges. */
    public float delay(int input, double load) {
        int rise = line(0, input, Cell.RISE);
        int fall = line(0, input, Cell.FALL);
        return (float) (intrinsic[rise] + intrinsic[fall] + (slopes[rise] + slopes[fall]) * load) / 2;
    }

    /** By how much the slower edge from one input to the first output exceeds the mean of both. */
    float skew(int input, double load) {
        int rise = line(0, input, Cell.RISE);
        int fall = line(0, input, Cell.FALL);
        return (float) Math.abs(intrinsic[rise] - intrinsic[fall] + (slopes[rise] - slopes[fall]) * load) / 2;
    }

    /** Whether an edge at this input can give the opposite one at an output. */
    boolean inverts(int input) {
        return Stream.of(arcs).anyMatch(arc -> arc.from() == input && arc.fromEdge() != arc.toEdge());
    }

    /** The mean over all arcs. */
    public float meanDelay(double load) {
        double sum = 0;
        for (int i = 0; i < arcs.length; i++) {
            int line = line(arcOutputs[i], arcs[i].from(), arcs[i].toEdge());
            sum += intrinsic[line] + slopes[line] * load;
        }
        return (float) (sum / arcs.length);
    }

    public float meanLoad() {
        float sum = 0;
        for (float load : loads) {
            sum += load;
        }
        return sum / loads.length;
    }

    public boolean isBuffer() {
        return loads.length == 1 && cell.outputs().size() == 1 && cell.output().truth() == Truth.input(0);
    }
}
