package fpdse.evaluators.internal.cost;

import static java.util.Objects.requireNonNull;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.evaluators.internal.sim.Kernels;
import fpdse.evaluators.internal.sim.Stimulus;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Counts each net's transitions, glitches included, when the inputs step from one operation to the next.
 *
 * <p>Time moves in ticks, and a net's waveform holds its value at every tick from its first change to its last, for 256
 * steps at once. So each cell is visited once, and there is no event queue. Delays are inertial, as in Verilog: a pulse
 * shorter than a cell's delay does not pass it. A register's output steps once, and so passes no glitch on.
 */
public final class GlitchSimulator {
    private static final int WORDS = 4;
    static final int LANES = 64 * WORDS;

    private static final double TICKS_PER_FO4 = 2.5;

    /** A slower circuit gets longer ticks, so that a library with one absurd cell cannot take all the memory. */
    private static final int MAX_TICKS = 20_000;

    private final MappedNetlist netlist;
    private final Timing timing;
    private final double tick;
    private final int[] sinks;

    /** A waveform's first entry is its value before it changes, and its last is its value ever after. */
    private final long[] @Nullable [] waves;

    /** The tick of each waveform's first entry. */
    private final int[] starts;

    private long[][] rows = new long[Formula.MAX_ROWS][0];
    private long[] allSet = new long[0];
    private long[] anySet = new long[0];

    public GlitchSimulator(MappedNetlist netlist, Timing timing) {
        this.netlist = netlist;
        this.timing = timing;
        this.tick = Math.max(netlist.environment().fo4() / TICKS_PER_FO4, timing.delay() / MAX_TICKS);
        this.sinks = new int[netlist.nets()];
        this.waves = new long[netlist.nets()][];
        this.starts = new int[netlist.nets()];
        for (Instance instance : netlist.instances()) {
            for (int pin = 0; pin < instance.cell().inputs().size(); pin++) {
                sinks[instance.input(pin)]++;
            }
        }
    }

    /** The mean number of transitions in one operation, for each net. */
    public double[] activity(Transitions transitions) {
        return activity(transitions.packed());
    }

    /** From {@link Transitions#packed}, with the {@link Logic#STATE} of each step where there are registers. */
    double[] activity(List<List<Stimulus>> packs) {
        double[] toggles = new double[netlist.nets()];
        List<Integer> state =
                netlist.registers().stream().map(register -> register.output(0)).toList();
        for (List<Stimulus> pack : packs) {
            netlist.inputs().forEach((port, nets) -> drive(port, nets, pack, toggles));
            drive(Logic.STATE, state, pack, toggles);
            int[] waiting = sinks.clone();
            for (Instance instance : netlist.instances()
                    .subList(state.size(), netlist.instances().size())) {
                simulate(instance, toggles);
                for (int pin = 0; pin < instance.cell().inputs().size(); pin++) {
                    if (--waiting[instance.input(pin)] == 0) {
                        waves[instance.input(pin)] = null;
                    }
                }
            }
        }
        Arrays.setAll(toggles, net -> toggles[net] / (packs.size() * LANES));
        toggles[MappedNetlist.CLOCK] = 2;
        return toggles;
    }

    private void drive(String port, List<Integer> nets, List<Stimulus> pack, double[] toggles) {
        for (int bit = 0; bit < nets.size(); bit++) {
            long[] wave = new long[2 * WORDS];
            System.arraycopy(pack.get(0).plane(port, bit), 0, wave, 0, WORDS);
            System.arraycopy(pack.get(1).plane(port, bit), 0, wave, WORDS, WORDS);
            keep(nets.get(bit), wave, 2 * WORDS, (int) Math.round(timing.cellDelay(nets.get(bit)) / tick) - 1, toggles);
        }
    }

    private void simulate(Instance instance, double[] toggles) {
        Cell cell = instance.cell();
        int start = Integer.MAX_VALUE;
        int end = Integer.MIN_VALUE;
        for (int pin = 0; pin < cell.inputs().size(); pin++) {
            int net = instance.input(pin);
            int ticks = requireNonNull(waves[net]).length / WORDS;
            if (ticks > 1) {
                start = Math.min(start, starts[net]);
                end = Math.max(end, starts[net] + ticks);
            }
        }
        int length = start > end ? WORDS : WORDS * (end - start);
        reserve(length);
        for (int pin = 0; pin < cell.inputs().size(); pin++) {
            long[] wave = requireNonNull(waves[instance.input(pin)]);
            stretch(wave, wave.length > WORDS ? WORDS * (starts[instance.input(pin)] - start) : 0, rows[pin], length);
        }
        for (int pin = 0; pin < cell.outputs().size(); pin++) {
            int net = instance.output(pin);
            double delay = timing.cellDelay(net) / tick;
            Formula formula = Formula.of(cell.outputs().get(pin).truth());
            // A pulse's width is a whole number of ticks, so it is at least the delay when it is at least this.
            filter(formula.apply(rows, length), formula.mask(), length, (int) Math.ceil(delay));
            keep(net, allSet, length, start > end ? 0 : start + (int) Math.round(delay), toggles);
        }
    }

    private void reserve(int length) {
        if (allSet.length < length) {
            rows = new long[Formula.MAX_ROWS][2 * length];
            allSet = new long[2 * length];
            anySet = new long[2 * length];
        }
    }

    /** Lays a waveform into a longer row, holding its first value before it and its last after it. */
    private static void stretch(long[] wave, int offset, long[] row, int length) {
        hold(wave, 0, row, 0, offset);
        System.arraycopy(wave, 0, row, offset, wave.length);
        hold(wave, wave.length - WORDS, row, offset + wave.length, length);
    }

    private static void hold(long[] wave, int at, long[] row, int from, int to) {
        long w0 = wave[at];
        long w1 = wave[at + 1];
        long w2 = wave[at + 2];
        long w3 = wave[at + 3];
        for (int i = from; i < to; i += WORDS) {
            row[i] = w0;
            row[i + 1] = w1;
            row[i + 2] = w2;
            row[i + 3] = w3;
        }
    }

    /** Leaves in {@code allSet} a waveform that takes a new value only where it will hold it for {@code width} ticks. */
    private void filter(long[] raw, long mask, int length, int width) {
        long[] all = allSet;
        long[] any = anySet;
        Kernels.copy(all, raw, mask, length);
        if (width <= 1) {
            return;
        }
        System.arraycopy(all, 0, any, 0, length);
        // Entry i comes to cover the ticks from i on, twice as many in each round. The first entry is the value before.
        for (int covered = 1; covered < width; covered += Math.min(covered, width - covered)) {
            int ahead = WORDS * Math.min(covered, width - covered);
            for (int i = WORDS; i < length - ahead; i++) {
                all[i] &= all[i + ahead];
                any[i] |= any[i + ahead];
            }
        }
        for (int i = WORDS; i < length; i++) {
            all[i] |= all[i - WORDS] & any[i];
        }
    }

    /** Counts a waveform's transitions, and stores it without the still ticks at its ends. */
    private void keep(int net, long[] row, int length, int start, double[] toggles) {
        int from = 0;
        int to = length;
        while (to > WORDS && isStill(row, to - WORDS)) {
            to -= WORDS;
        }
        while (from + WORDS < to && isStill(row, from + WORDS)) {
            from += WORDS;
        }
        int count = 0;
        for (int i = from + WORDS; i < to; i++) {
            count += Long.bitCount(row[i] ^ row[i - WORDS]);
        }
        toggles[net] += count;
        waves[net] = Arrays.copyOfRange(row, from, to);
        starts[net] = start + from / WORDS;
    }

    private static boolean isStill(long[] row, int at) {
        return ((row[at] ^ row[at - 4])
                        | (row[at + 1] ^ row[at - 3])
                        | (row[at + 2] ^ row[at - 2])
                        | (row[at + 3] ^ row[at - 1]))
                == 0;
    }
}
