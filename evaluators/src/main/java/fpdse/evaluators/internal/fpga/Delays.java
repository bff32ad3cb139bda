package fpdse.evaluators.internal.fpga;

import com.google.common.primitives.ImmutableDoubleArray;

/**
 * A family's delays, in ns.
 *
 * @param lutPins through a LUT from each of its pins, the fastest first. There is one for each input of the largest LUT
 * @param net a net through the fabric to one sink, and what each doubling of its sinks adds
 */
record Delays(
        ImmutableDoubleArray lutPins, double net, double netPerDoubling, Carry carry, Register register, Dsp dsp) {
    /**
     * For one bit of a carry chain.
     *
     * @param operandToCarry and {@code operandToSum}: from an operand, or from a carry that comes through the fabric
     * @param toOwnLut the link from a carry to the LUT beside it, where a LUT makes the sum
     * @param toFabric what a carry takes to leave its chain, before its net
     */
    record Carry(
            double through,
            double operandToCarry,
            double carryToSum,
            double operandToSum,
            double toOwnLut,
            double toFabric) {}

    /**
     * For a flip-flop.
     *
     * @param afterLut the setup time after a LUT that serves nothing else, and so shares its site
     * @param setup that after a net
     */
    record Register(double clockToOutput, double afterLut, double setup) {}

    /** From a factor, and from the addend, to the result. Both are 0 in a family that has no DSP block. */
    record Dsp(double fromFactor, double fromAddend) {}

    int lutInputs() {
        return lutPins.length();
    }

    double net(int sinks) {
        return net + netPerDoubling * StrictMath.log(Math.max(1, sinks)) / StrictMath.log(2);
    }
}
