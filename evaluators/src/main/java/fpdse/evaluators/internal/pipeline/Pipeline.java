package fpdse.evaluators.internal.pipeline;

import com.google.common.collect.Iterables;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.internal.loop.LoopPorts;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.plugin.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A netlist with each gate in a stage, and a handshake. Inputs enter stage 0, outputs leave the last one, and rank r of
 * registers lies before stage r. The state of a {@link Feedback loop} is part of one rank.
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
    private final Feedback loop;

    public Pipeline(Netlist netlist, int stages, Implementation.Handshake handshake, int[] placed) {
        this.netlist = netlist;
        this.stages = stages;
        this.handshake = handshake;
        this.placed = placed;
        loop = new Feedback(netlist);
        lastReads = placed.clone();
        for (int node = 1; node < placed.length; node++) {
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                int input = netlist.fanin(node, pin) >> 1;
                lastReads[input] = Math.max(lastReads[input], placed[node]);
            }
        }
        netlist.outputs()
                .forEach(port -> IntStream.range(0, port.width())
                        .forEach(bit -> lastReads[port.literal(bit) >> 1] =
                                Math.max(lastReads[port.literal(bit) >> 1], exit(port.name()))));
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

    /** The fewest stages that a netlist can have, with every gate as early as it can be. */
    public static Pipeline earliest(Netlist netlist, Implementation.Handshake handshake) {
        Feedback loop = new Feedback(netlist);
        int[] placed = new int[netlist.size()];
        netlist.inputs()
                .forEach(port -> IntStream.range(0, port.width())
                        .forEach(bit -> placed[port.literal(bit) >> 1] = loop.entry(port.name(), 1)));
        for (int node = 1; node < placed.length; node++) {
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                placed[node] = Math.max(placed[node], placed[netlist.fanin(node, pin) >> 1]);
            }
        }
        return new Pipeline(netlist, loop.leastStages(), handshake, placed);
    }

    /** All its gates, with any loop cut open. */
    public Netlist netlist() {
        return netlist;
    }

    /** The unit's own data inputs. */
    public List<Port> inputs() {
        return netlist.inputs().stream().filter(Feedback::isOwn).toList();
    }

    public List<Port> outputs() {
        return netlist.outputs().stream().filter(Feedback::isOwn).toList();
    }

    public Feedback loop() {
        return loop;
    }

    /** The rank that holds the loop's state; 0 without a loop. */
    public int loopRank() {
        return loop.exists()
                ? placed[
                        loop.port(loop.accumulates() ? LoopPorts.SUM : LoopPorts.STATE)
                                        .literal(0)
                                >> 1]
                : 0;
    }

    /** The bits of the loop's state that anything reads. The others need no register. */
    public int[] loopBits() {
        if (!loop.exists()) {
            return new int[0];
        }
        BitSet read = new BitSet();
        IntStream.range(1, netlist.size())
                .forEach(node -> IntStream.range(0, netlist.gate(node).arity())
                        .forEach(pin -> read.set(netlist.fanin(node, pin) >> 1)));
        netlist.outputs()
                .forEach(port -> IntStream.range(0, port.width()).forEach(bit -> read.set(port.literal(bit) >> 1)));
        List<Port> views =
                netlist.inputs().stream().filter(port -> !Feedback.isOwn(port)).toList();
        return IntStream.range(0, views.get(0).width())
                .filter(bit -> views.stream().anyMatch(port -> read.get(port.literal(bit) >> 1)))
                .toArray();
    }

    public int entry(String input) {
        return loop.entry(input, loopRank());
    }

    public int exit(String output) {
        return loop.exit(output, loopRank(), stages);
    }

    /** The rising edges from operands to their result, if nothing stalls them. */
    public int edges() {
        return stages - 1 + loop.cycles();
    }

    /** The cycles from one operation to the next. The last of an iteration hands its result on, and takes the next operands. */
    public int interval() {
        return 1 + loop.cycles();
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
        int dataBits = outputs().stream().mapToInt(Port::width).sum();
        delays[stages - 1] = Arrays.stream(finishes, 0, dataBits).max().orElse(0);
        int first = dataBits + controlOutputs().size();
        for (int rank = 1; rank < stages; rank++) {
            int end = first + stored(rank).length;
            delays[rank - 1] = Arrays.stream(finishes, first, end).max().orElse(0);
            first = end;
        }
        if (loop.exists()) {
            int step = loop.stepStage(loopRank());
            delays[step] = Math.max(
                    delays[step],
                    Arrays.stream(finishes, first, first + loopBits().length)
                            .max()
                            .orElse(0));
        }
        return delays;
    }
}
