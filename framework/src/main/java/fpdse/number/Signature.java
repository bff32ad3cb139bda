package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;

/**
 * What a unit takes and gives, in the simple form of {@link Ports}: both operands have one encoding.
 *
 * @param operand what the words of {@code a} and {@code b} mean
 * @param result likewise for {@code c} and {@code y}
 * @param terms how many words {@code a} and {@code b} each hold, term 0 in the lowest bits
 * @param scaling whether there are the inputs {@code scale_a} and {@code scale_b}
 * @param randomBits the width of the input {@code random}; 0 if there is none
 * @param roundings the modes that can be asked for, the default first. Empty where the unit rounds in a way of its own
 */
public record Signature(
        Encoding operand, Encoding result, int terms, Scaling scaling, int randomBits, List<Rounding> roundings) {
    /** Whether blocks of operands share a power of two, and how a workload finds it. */
    public enum Scaling {
        /** Operands have no scale. */
        NONE,
        /** As the MX specification has it. It can clip a block's largest element. */
        MX_FLOOR,
        /** The least scale that clips nothing. */
        MX_CEIL
    }

    /** What an input carries. */
    public enum Role {
        /** Words of an {@link Encoding}. */
        NUMBER,
        /** An E8M0 word: 2<sup>word - 127</sup>, with FF for NaN. */
        SCALE,
        /** Fresh random bits for each operation. */
        RANDOM,
        /** {@code sub}, 1 to subtract; {@code mult}, 1 for mul and fma; {@code rm}, the rounding mode. */
        CONTROL
    }

    /**
     * An input of {@code count} words, each of {@code width} bits.
     *
     * @param name that of the port
     * @param role what it carries
     * @param width the bits of one word
     * @param count the number of words, with word 0 in the lowest bits
     */
    public record Input(String name, Role role, int width, int count) {}

    /** Refuses fewer than one term, and more than 32 random bits. */
    public Signature {
        checkArgument(terms >= 1 && randomBits >= 0 && randomBits <= 32, "terms or random bits are out of range");
        roundings = List.copyOf(roundings);
    }

    /** One encoding throughout, and nothing but operands and controls. */
    public static Signature scalar(Encoding encoding, List<Rounding> roundings) {
        return new Signature(encoding, encoding, 1, Scaling.NONE, 0, roundings);
    }

    /** The inputs that evaluators drive, in order. A unit declares those that it needs, and any other is held at 0. */
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        inputs.add(new Input("a", Role.NUMBER, operand.format().width(), terms));
        inputs.add(new Input("b", Role.NUMBER, operand.format().width(), terms));
        inputs.add(new Input("c", Role.NUMBER, result.format().width(), 1));
        if (scaling != Scaling.NONE) {
            inputs.add(new Input("scale_a", Role.SCALE, 8, 1));
            inputs.add(new Input("scale_b", Role.SCALE, 8, 1));
        }
        if (randomBits > 0) {
            inputs.add(new Input("random", Role.RANDOM, randomBits, 1));
        }
        inputs.add(new Input("sub", Role.CONTROL, 1, 1));
        inputs.add(new Input("mult", Role.CONTROL, 1, 1));
        inputs.add(new Input("rm", Role.CONTROL, 3, 1));
        return inputs;
    }

    /** The mode that the unit will use when this one is asked for. */
    public Rounding modeFor(Rounding wanted) {
        return roundings.isEmpty() || roundings.contains(wanted) ? wanted : roundings.get(0);
    }
}
