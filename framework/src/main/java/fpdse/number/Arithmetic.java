package fpdse.number;

import java.util.List;

/** The function that a unit promises to compute, bit for bit. Implementations are values: equal means same function. */
public interface Arithmetic {
    /** What the words of the operands and of the result mean. */
    Encoding encoding();

    /** The modes that can be asked for, the default first. Empty where the unit rounds in a way of its own. */
    List<Rounding> roundings();

    /** The right answer. Operands that the operation lacks are ignored, as is the mode if there is no choice. */
    Result apply(Operation operation, Rounding mode, long a, long b, long c);

    /** The largest error that a result in range may have, in ULPs. */
    double errorBound(Rounding mode);
}
