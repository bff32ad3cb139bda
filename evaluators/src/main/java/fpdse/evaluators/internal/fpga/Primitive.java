package fpdse.evaluators.internal.fpga;

import com.google.common.primitives.ImmutableIntArray;
import fpdse.netlist.HardBlock;

/**
 * One cell of an FPGA, with the net on each pin.
 *
 * @param outputs -1 where one is unused
 * @param truth only for a LUT: bit n is its output for the inputs n, with input 0 lowest
 * @param part an index into the netlist's parts
 */
record Primitive(Kind kind, ImmutableIntArray inputs, ImmutableIntArray outputs, long truth, int part) {
    enum Kind {
        /** Its inputs are its pins in the order of {@link Delays#lutPins}, the fastest first. */
        LUT,
        /** Its inputs are a propagate signal, the carry for where that is 0, and a carry. Its outputs are the sum and the next carry. */
        MUX_CARRY,
        /** Its inputs are two operands and a carry. Its second output is the next carry, and a LUT beside it makes the sum. */
        MAJORITY_CARRY,
        /** Its inputs and outputs are those of {@link HardBlock#multiplyAdd}. */
        DSP,
        /** Its inputs are the data and the enable. */
        FLIP_FLOP
    }

    static final int CARRY_IN = 2;
    static final int SUM = 0;
    static final int CARRY_OUT = 1;

    boolean isCarry() {
        return kind == Kind.MUX_CARRY || kind == Kind.MAJORITY_CARRY;
    }

    int input(int pin) {
        return inputs.get(pin);
    }

    int output(int pin) {
        return outputs.get(pin);
    }

    /** From an input to an output, without the nets. A carry that is chained comes straight from the bit below. */
    double delay(Delays delays, int input, int output, boolean chained) {
        boolean fromChain = chained && input == CARRY_IN;
        return switch (kind) {
            case LUT -> delays.lutPins().get(input);
            case MUX_CARRY, MAJORITY_CARRY ->
                output == SUM
                        ? fromChain
                                ? delays.carry().carryToSum()
                                : delays.carry().operandToSum()
                        : fromChain ? delays.carry().through() : delays.carry().operandToCarry();
            case DSP ->
                input < HardBlock.WIDTH_A + HardBlock.WIDTH_B
                        ? delays.dsp().fromFactor()
                        : delays.dsp().fromAddend();
            case FLIP_FLOP -> delays.register().clockToOutput();
        };
    }
}
