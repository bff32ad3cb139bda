package fpdse.netlist;

import java.util.List;

/**
 * A finished, immutable circuit. Nodes are numbered so that a gate comes after its inputs. A signal is a <i>literal</i>:
 * twice its node's number, plus one if it is inverted. So literal 0 is constant 0, and literal 1 is constant 1.
 */
public final class Netlist {
    private final Gate[] kinds;
    private final int[] pins;
    private final int[] owners;
    private final List<String> parts;
    private final List<Port> inputs;
    private final List<Port> outputs;

    private final List<Port> buses;
    private final List<HardBlock> hardBlocks;

    Netlist(
            Gate[] kinds,
            int[] pins,
            int[] owners,
            List<String> parts,
            List<Port> inputs,
            List<Port> outputs,
            List<Port> buses,
            List<HardBlock> hardBlocks) {
        this.hardBlocks = hardBlocks;
        this.buses = buses;
        this.kinds = kinds;
        this.pins = pins;
        this.owners = owners;
        this.parts = parts;
        this.inputs = inputs;
        this.outputs = outputs;
    }

    /** The number of nodes, the constant and the input bits included. */
    public int size() {
        return kinds.length;
    }

    /** The kind of a node. */
    public Gate gate(int node) {
        return kinds[node];
    }

    /** The literal on one input of a gate. */
    public int fanin(int node, int pin) {
        return pins[3 * node + pin];
    }

    /** The part that emitted a gate, as an index into {@link #parts}. */
    public int part(int node) {
        return owners[node];
    }

    /** The names that {@link Circuit#part} booked gates to. The first is for the gates outside any part. */
    public List<String> parts() {
        return parts;
    }

    /** The input ports, in the order of their declaration. */
    public List<Port> inputs() {
        return inputs;
    }

    /** The output ports, in the order of their declaration. */
    public List<Port> outputs() {
        return outputs;
    }

    /** The buses that {@link Circuit#name} named, in that order. A bit that no output depends on has the literal -1. */
    public List<Port> buses() {
        return buses;
    }

    /** The groups of gates that an FPGA builds from carry chains and DSP blocks, in the order of their nodes. */
    public List<HardBlock> hardBlocks() {
        return hardBlocks;
    }
}
