package fpdse.internal.search;

import fpdse.netlist.Gate;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rough size for each node of a netlist, and a rough delay from each of its pins. An AND has the size 1, and an XOR the delay 2.
 * On an FPGA the gates within a hard block count for nothing, and each output of the block has all the block's inputs for pins.
 */
final class CostModel {
    /** A bit of a carry chain takes one LUT, which holds about this much other logic. */
    static final double CARRY_BIT_AREA = 3.5;

    private static final int CARRY_IN = 2;
    private static final int CARRY_OUT = 1;

    /** Along a carry chain, and onto it or off it. */
    private static final double CHAIN_DELAY = 0.3;

    private static final double CHAIN_END_DELAY = 2;

    /** Through a DSP block's multiplier, and through its adder alone. */
    private static final double PRODUCT_DELAY = 12;

    private static final double ADDEND_DELAY = 5;

    @SuppressWarnings("ArrayRecordComponent") // Read in an inner loop, and never compared.
    private record Pins(int[] sources, double[] delays) {
        static final Pins NONE = new Pins(new int[0], new double[0]);
    }

    private final Netlist netlist;
    private final List<HardBlock> blocks;

    /** By node. Null outside the hard blocks. */
    private final @Nullable Pins[] inBlock;

    CostModel(Netlist netlist, boolean fpga) {
        this.netlist = netlist;
        this.blocks = fpga ? netlist.hardBlocks() : List.of();
        this.inBlock = new Pins[netlist.size()];
        for (HardBlock block : blocks) {
            Arrays.fill(inBlock, block.from(), block.to(), Pins.NONE);
            int[] outputs = block.outputs();
            for (int bit = 0; bit < outputs.length; bit++) {
                if (outputs[bit] >= 0) {
                    inBlock[outputs[bit] >> 1] = pins(block, bit);
                }
            }
        }
    }

    private static Pins pins(HardBlock block, int output) {
        int[] inputs = block.inputs();
        int[] used =
                IntStream.range(0, inputs.length).filter(pin -> inputs[pin] > 1).toArray();
        return new Pins(
                IntStream.of(used).map(pin -> inputs[pin] >> 1).toArray(),
                IntStream.of(used).mapToDouble(pin -> delay(block, pin, output)).toArray());
    }

    private static double delay(HardBlock block, int input, int output) {
        if (block.isCarry()) {
            return input == CARRY_IN && output == CARRY_OUT ? CHAIN_DELAY : CHAIN_END_DELAY;
        }
        return input < HardBlock.WIDTH_A + HardBlock.WIDTH_B ? PRODUCT_DELAY : ADDEND_DELAY;
    }

    long carryBits() {
        return blocks.stream().filter(HardBlock::isCarry).count();
    }

    long dspBlocks() {
        return blocks.size() - carryBits();
    }

    /** By node, the pins that it drives. A chain's own carry is no load. */
    int[] fanouts() {
        int[] fanouts = new int[netlist.size()];
        for (int node = 1; node < netlist.size(); node++) {
            for (int pin = 0; inBlock[node] == null && pin < arity(node); pin++) {
                fanouts[source(node, pin)]++;
            }
        }
        for (HardBlock block : blocks) {
            IntStream.of(block.inputs())
                    .limit(block.isCarry() ? CARRY_IN : Long.MAX_VALUE)
                    .forEach(literal -> fanouts[literal >> 1]++);
        }
        return fanouts;
    }

    int arity(int node) {
        Pins pins = inBlock[node];
        return pins == null ? netlist.gate(node).arity() : pins.sources().length;
    }

    int source(int node, int pin) {
        Pins pins = inBlock[node];
        return pins == null ? netlist.fanin(node, pin) >> 1 : pins.sources()[pin];
    }

    /** Typical of standard cells. The surrogate corrects it for the library or the FPGA through the shares of each kind. */
    double area(int node) {
        if (inBlock[node] != null) {
            return 0;
        }
        return switch (netlist.gate(node)) {
            case ZERO, INPUT -> 0;
            case AND -> 1;
            case XOR, MAJORITY -> 2.2;
            case MUX -> 2.6;
            case XOR3 -> 3.2;
        };
    }

    double delay(int node, int pin) {
        Pins pins = inBlock[node];
        return pins == null ? delay(netlist.gate(node), pin) : pins.delays()[pin];
    }

    /** A full adder's last pin is its fast one. */
    private static double delay(Gate gate, int pin) {
        return switch (gate) {
            case ZERO, INPUT -> 0;
            case AND -> 0.7;
            case XOR, MUX -> 2;
            case MAJORITY -> pin == 2 ? 2.6 : 3.6;
            case XOR3 -> pin == 2 ? 2.5 : 4.5;
        };
    }
}
