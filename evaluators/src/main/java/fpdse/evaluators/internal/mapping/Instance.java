package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.liberty.Cell;

/** A cell in a mapped netlist, with the number of the net on each pin. */
public final class Instance {
    private final Cell cell;
    private final int part;
    final int[] inputs;
    final int[] outputs;

    /** By when its inputs are needed, which tells the buffering how urgent it is. */
    final float required;

    Instance(Cell cell, int part, float required, int[] inputs, int... outputs) {
        this.cell = cell;
        this.part = part;
        this.required = required;
        this.inputs = inputs;
        this.outputs = outputs;
    }

    public Cell cell() {
        return cell;
    }

    /** An index into {@link MappedNetlist#parts}. */
    public int part() {
        return part;
    }

    public int input(int pin) {
        return inputs[pin];
    }

    public int output(int pin) {
        return outputs[pin];
    }
}
