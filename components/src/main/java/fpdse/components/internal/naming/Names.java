package fpdse.components.internal.naming;

import fpdse.components.value.Exceptions;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import java.util.Iterator;
import java.util.List;

/** Gives the parts of a value their names in the RTL. */
public final class Names {
    private Names() {}

    /** As {@code a_sign}, {@code a_exponent} and so on. */
    public static IeeeOperand of(String prefix, IeeeOperand operand) {
        return new IeeeOperand(
                operand.type(),
                operand.sign().named(prefix + "_sign"),
                operand.field().named(prefix + "_exponent"),
                operand.normal().named(prefix + "_hidden"),
                operand.fraction().named(prefix + "_fraction"),
                operand.zero().named(prefix + "_is_zero"),
                operand.infinite().named(prefix + "_is_infinite"),
                operand.nan().named(prefix + "_is_nan"));
    }

    /** As {@code product_is_nan} and so on. */
    public static Exceptions of(String prefix, Exceptions special) {
        return new Exceptions(
                special.nan().named(prefix + "_is_nan"),
                special.invalid().named(prefix + "_is_invalid"),
                special.infinite().named(prefix + "_is_infinite"),
                special.zero().named(prefix + "_is_zero"));
    }

    /** As {@code near_exponent} and so on. */
    public static Normalised of(String prefix, Normalised value) {
        return new Normalised(
                value.exponent().named(prefix + "_exponent"),
                of(prefix + "_significand", value.significand()),
                value.sticky().named(prefix + "_sticky"));
    }

    /** The sum, and its hint with {@code _hint} after the name. */
    public static Sum of(String name, Sum sum) {
        Iterator<String> names = List.of(name, name + "_hint").iterator();
        return sum.map(bus -> bus.named(names.next()));
    }
}
