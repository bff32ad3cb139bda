package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a unit takes and gives: a list of ports, each with its own kind of words. The simulator, the workloads, the test bench and the
 * Verilog header all read it. It is a value, and {@link Signature} is its simple form.
 */
public final class Ports {
    private static final int SCALE_BITS = 8;

    /**
     * An input of {@code count} words.
     *
     * @param name that of the port
     * @param width the bits of one word
     * @param count the number of words, with word 0 in the lowest bits
     */
    public record Input(String name, int width, int count) {}

    private record Value(
            List<Encoding> operands,
            int terms,
            Scales scales,
            int randomBits,
            List<Rounding> roundings,
            OptionalInt sumMsb) {}

    private final Value value;

    private Ports(Value value) {
        this.value = value;
    }

    /** Those of a scalar unit, whose {@code c} has the result's encoding. */
    public static Ports of(Encoding a, Encoding b, Encoding result) {
        return new Ports(new Value(List.of(a, b, result), 1, Scales.NONE, 0, List.of(), OptionalInt.empty()));
    }

    /** With this many words in each of {@code a} and {@code b}. */
    public Ports withTerms(int terms) {
        checkArgument(terms >= 1, "a unit has at least one term");
        return new Ports(new Value(value.operands, terms, scales(), randomBits(), roundings(), sumMsb()));
    }

    /** With the inputs {@code scale_a} and {@code scale_b}, unless there are no scales. */
    public Ports withScales(Scales scales) {
        return new Ports(new Value(value.operands, terms(), scales, randomBits(), roundings(), sumMsb()));
    }

    /** With the modes that can be asked for, the default first, and the width of the input {@code random}. */
    public Ports withRounding(List<Rounding> modes, int randomBits) {
        checkArgument(randomBits >= 0 && randomBits <= 32, "a unit has at most 32 random bits");
        return new Ports(new Value(value.operands, terms(), scales(), randomBits, List.copyOf(modes), sumMsb()));
    }

    /** Those of a unit that keeps a running sum, of a magnitude below 2<sup>msb</sup>. It has the input {@code accumulate}, and no {@code c}. */
    public Ports accumulating(int msb) {
        return new Ports(new Value(value.operands, terms(), scales(), randomBits(), roundings(), OptionalInt.of(msb)));
    }

    /** What the words of an operand mean: 0 is {@code a}, 1 is {@code b} and 2 is {@code c}. */
    public Encoding operand(int which) {
        return value.operands.get(which);
    }

    /** What the words of {@code y} mean. */
    public Encoding result() {
        return operand(2);
    }

    /** How many words {@code a} and {@code b} each hold. */
    public int terms() {
        return value.terms;
    }

    /** The scales that blocks of operands share. */
    public Scales scales() {
        return value.scales;
    }

    /** The width of the input {@code random}; 0 if there is none. */
    public int randomBits() {
        return value.randomBits;
    }

    /** The modes that can be asked for, the default first. Empty where the unit rounds in a way of its own. */
    public List<Rounding> roundings() {
        return value.roundings;
    }

    /** The mode that the unit will use when this one is asked for. */
    public Rounding modeFor(Rounding wanted) {
        return roundings().isEmpty() || roundings().contains(wanted)
                ? wanted
                : roundings().get(0);
    }

    /** Whether the unit keeps a running sum. */
    public boolean accumulates() {
        return sumMsb().isPresent();
    }

    /** A running sum's magnitude must stay below 2 to this power. Empty for a unit without one. */
    public OptionalInt sumMsb() {
        return value.sumMsb;
    }

    /** The inputs that carry data to an operation, in order. Evaluators also drive {@code rm}, and the operation's {@link Operator#controls}. */
    public List<Input> inputs(Operator operator) {
        List<Input> inputs = new ArrayList<>();
        for (int which = 0; which < Math.min(operator.operands(), accumulates() ? 2 : 3); which++) {
            inputs.add(new Input(
                    Character.toString('a' + which), operand(which).format().width(), which < 2 ? terms() : 1));
        }
        if (!scales().equals(Scales.NONE)) {
            inputs.add(new Input("scale_a", SCALE_BITS, 1));
            inputs.add(new Input("scale_b", SCALE_BITS, 1));
        }
        if (randomBits() > 0) {
            inputs.add(new Input("random", randomBits(), 1));
        }
        return inputs;
    }

    /** The nearest in the simple form. That gives {@code b} the encoding of {@code a}, and knows no scales but those of MX. */
    public Signature signature() {
        return Released.signature(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ports ports && value.equals(ports.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
