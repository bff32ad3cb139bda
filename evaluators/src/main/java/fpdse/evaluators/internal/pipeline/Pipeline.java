package fpdse.evaluators.internal.pipeline;

import com.google.common.collect.Iterables;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.plugin.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A netlist with each gate in a stage, and a handshake. Inputs enter stage 0, outputs leave the last one, and rank r of
 * registers lies before stage r.
 */
public final class Pipeline {
    public static final String CLOCK = "clk";
    public static final String RESET = "rst_n";
    public static final String IN_VALID = "in_valid";
    public static final String IN_READY = "in_ready";
    public static final String OUT_VALID = "out_valid";
    public static final String OUT_READY = "out_ready";

    private final Netlist netlist;
    private final int stages;
    private final Implementation.Handshake handshake;
    private final int[] placed;
    private final int[] lastReads;

    public Pipeline(Netlist netlist, int stages, Implementation.Handshake handshake, int[] placed) {
        this.netlist = netlist;
        this.stages = stages;
        this.handshake = handshake;
        this.placed = placed;
        lastReads = placed.clone();
        for (int node = 1; node < placed.length; node++) {
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                int input = netlist.fanin(node, pin) >> 1;
                lastReads[input] = Math.max(lastReads[input], placed[node]);
            }
        }
        netlist.outputs()
                .forEach(port -> IntStream.range(0, port.width())
                        .forEach(bit -> lastReads[port.literal(bit) >> 1] = stages - 1));
        lastReads[0] = 0;
        for (Port port : Iterables.concat(netlist.inputs(), netlist.outputs())) {
            if (controlInputs().contains(port.name())
                    || controlOutputs().contains(port.name())
                    || (stages > 1 && port.name().equals(CLOCK))) {
                throw new InputException(
                        "the unit has a port named " + port.name() + ", which its stages or its handshake need");
            }
        }
    }

    public static Pipeline combinational(Netlist netlist, Implementation.Handshake handshake) {
        return new Pipeline(netlist, 1, handshake, new int[netlist.size()]);
    }

    /** The combinational twin. */
    public Netlist netlist() {
        return netlist;
    }

    public int stages() {
        return stages;
    }

    public Implementation.Handshake handshake() {
        return handshake;
    }

    public int stageOf(int node) {
        return placed[node];
    }

    /** The nodes that a rank stores, in order. */
    public int[] stored(int rank) {
        return IntStream.range(1, placed.length)
                .filter(node -> isStored(node, rank))
                .toArray();
    }

    public boolean isStored(int node, int rank) {
        return placed[node] < rank && rank <= lastReads[node];
    }

    /** The handshake's inputs. The clock is not among them. */
    public List<String> controlInputs() {
        List<String> all = switch (handshake) {
            case NONE -> List.of();
            case VALID -> List.of(RESET, IN_VALID);
            case READY -> List.of(RESET, IN_VALID, OUT_READY);
        };
        return all.stream().filter(name -> stages > 1 || !name.equals(RESET)).toList();
    }

    public List<String> controlOutputs() {
        return switch (handshake) {
            case NONE -> List.of();
            case VALID -> List.of(OUT_VALID);
            case READY -> List.of(OUT_VALID, IN_READY);
        };
    }

    /** All the gates between the registers, those of the handshake too. */
    public Logic logic() {
        return unfold(false);
    }

    /** The same for a mapper, which builds the registers' enables as suits its target. */
    public Logic logicWithEnables() {
        return unfold(true);
    }

    private Logic unfold(boolean enables) {
        return stages == 1 && handshake == Implementation.Handshake.NONE
                ? Logic.combinational(netlist)
                : new Unfolding(this).logic(enables);
    }

    /** Each stage's delay, from when each output bit of the {@link #logic} settles. */
    public double[] stageDelays(double[] finishes) {
        double[] delays = new double[stages];
        int dataBits = netlist.outputs().stream().mapToInt(Port::width).sum();
        delays[stages - 1] = Arrays.stream(finishes, 0, dataBits).max().orElse(0);
        int first = dataBits + controlOutputs().size();
        for (int rank = 1; rank < stages; rank++) {
            int end = first + stored(rank).length;
            delays[rank - 1] = Arrays.stream(finishes, first, end).max().orElse(0);
            first = end;
        }
        return delays;
    }
}
