package fpdse.evaluators.internal.mapping.timing;

import static java.util.Objects.requireNonNull;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.mapping.technology.Drive;

/** A cell in a mapped netlist, with the number of the net on each pin. */
public final class Instance {
    private final int part;
    public Drive drive;
    public final int[] inputs;
    public final int[] outputs;

    /** By when its inputs are needed, which tells the first buffering how urgent it is. */
    public final float required;

    /** What {@link Criticality} remembers of each arc. */
    public float[] shares = {};

    public Instance(Drive drive, int part, float required, int[] inputs, int... outputs) {
        this.drive = drive;
        this.part = part;
        this.required = required;
        this.inputs = inputs;
        this.outputs = outputs;
    }

    Instance copy() {
        return new Instance(drive, part, required, inputs.clone(), outputs.clone());
    }

    public Cell cell() {
        return drive.cell;
    }

    public boolean isRegister() {
        return drive.flipFlop != null;
    }

    /** Only for a register. */
    public FlipFlop flipFlop() {
        return requireNonNull(drive.flipFlop);
    }

    /** An index into {@link MappedNetlist#parts}. */
    public int part() {
        return part;
    }

    public int inputCount() {
        return inputs.length;
    }

    public int input(int pin) {
        return inputs[pin];
    }

    public int output(int pin) {
        return outputs[pin];
    }
}
