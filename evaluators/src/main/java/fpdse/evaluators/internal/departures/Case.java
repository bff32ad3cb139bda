package fpdse.evaluators.internal.departures;

import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import fpdse.number.Operator;
import fpdse.number.PortTypes;
import fpdse.number.Request;
import fpdse.number.Result;
import fpdse.number.Rounding;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One operation, with what the module gave, and what each mode of the format's arithmetic gives. */
final class Case {
    /** What it puts to the test. */
    enum Kind {
        ROUNDING,
        SUBNORMAL_OPERANDS,
        UNDERFLOW,
        ZEROS,
        INFINITIES,
        NAN,
        OVERFLOW,
        /** Operands of two special kinds, where a fault could be of either. */
        MIXED;

        @Override
        public String toString() {
            return this == NAN
                    ? "NaN"
                    : this == UNDERFLOW
                            ? "subnormal results"
                            : name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    final Result given;
    final Kind kind;
    private final Vectors vectors;
    private final int index;
    private final PortTypes types;
    private final Contract ideal;
    private final long[] words;
    private final Optional<Exact> exact;
    private final Map<Rounding, Allowed> byMode = new EnumMap<>(Rounding.class);

    /** The contract has every mode. */
    Case(Vectors vectors, int index, Result given, PortTypes types, Contract ideal) {
        this.vectors = vectors;
        this.index = index;
        this.given = given;
        this.types = types;
        this.ideal = ideal;
        words = IntStream.range(0, 3)
                .mapToLong(which -> which < operator().operands() ? vectors.operand(which, index) : 0)
                .toArray();
        exact = operator().ideal(value(0), value(1), value(2));
        kind = classify();
    }

    private Operator operator() {
        return vectors.operation(index);
    }

    private NumberType type(int operand) {
        return List.of(types.a(), types.b(), types.result()).get(operand);
    }

    private Exact value(int operand) {
        Encoding encoding = vectors.ports().operand(operand);
        return encoding.isFinite(words[operand]) ? encoding.decode(words[operand]) : Exact.ZERO;
    }

    WordClass classOf(long result) {
        return WordClass.of(result, types.result());
    }

    private Kind classify() {
        Set<WordClass> operands = IntStream.range(0, operator().operands())
                .mapToObj(which -> WordClass.of(words[which], type(which)))
                .collect(Collectors.toSet());
        Set<WordClass> results = Stream.of(Rounding.RUP, Rounding.RDN)
                .map(mode -> classOf(word(mode)))
                .collect(Collectors.toSet());
        boolean overflows = exact.filter(value -> !results().isFinite(results().encode(value))
                        || results().saturates(value))
                .isPresent();
        boolean special = operands.contains(WordClass.NAN) || operands.contains(WordClass.INFINITE);
        if (operands.contains(WordClass.SUBNORMAL)) {
            return special || overflows || exact.isEmpty() ? Kind.MIXED : Kind.SUBNORMAL_OPERANDS;
        }
        if (special || exact.isEmpty()) {
            return operands.contains(WordClass.NAN) || results.contains(WordClass.NAN)
                    ? Kind.NAN
                    : special || !operands.contains(WordClass.ZERO) ? Kind.INFINITIES : Kind.ZEROS;
        }
        if (operands.contains(WordClass.ZERO) || exact.get().signum() == 0) {
            return Kind.ZEROS;
        }
        if (overflows || results.contains(WordClass.INFINITE) || results.contains(WordClass.NAN)) {
            return Kind.OVERFLOW;
        }
        return results.equals(Set.of(WordClass.NORMAL)) || types.result() instanceof IntegerType
                ? Kind.ROUNDING
                : Kind.UNDERFLOW;
    }

    private Encoding results() {
        return vectors.ports().result();
    }

    Rounding mode() {
        return vectors.mode(index);
    }

    Allowed allowed(Rounding mode) {
        return byMode.computeIfAbsent(
                mode, key -> ideal.allowed(Request.of(operator(), mode, words[0], words[1], words[2])));
    }

    long word(Rounding mode) {
        return allowed(mode).word();
    }

    /** What the unit's own ideal allows, in the mode and with the random bits that it was given. */
    Allowed wanted(Contract own) {
        return vectors.allowed(own, index);
    }

    /** The same operation with its subnormal operands taken for zeros. */
    Case flushed() {
        long[] zeroed = IntStream.range(0, 3)
                .mapToLong(which -> WordClass.of(words[which], type(which)) == WordClass.SUBNORMAL
                        ? words[which] & type(which).format().signBit()
                        : words[which])
                .toArray();
        Vectors one = new Vectors(vectors.ports(), 1);
        one.add(operator(), mode(), zeroed[0], zeroed[1], zeroed[2]);
        return new Case(one, 0, given, types, ideal);
    }

    boolean isNegative() {
        return exact.filter(value -> value.signum() < 0).isPresent();
    }

    /** How far a word lies from the exact result, in ULPs. It is infinite unless both are numbers, and the result is not 0. */
    double error(long word) {
        return exact.filter(value -> value.signum() != 0 && results().isFinite(word))
                .map(value -> Math.abs(
                        results().decode(word).minus(value).over(results().ulp(value))))
                .orElse(Double.POSITIVE_INFINITY);
    }

    boolean isTie() {
        return word(Rounding.RUP) != word(Rounding.RDN) && error(word(Rounding.RUP)) == error(word(Rounding.RDN));
    }

    String describe(long wanted) {
        int width = types.result().width();
        return vectors.describe(index) + " gives " + Vectors.hex(given.code(), width) + ", not "
                + Vectors.hex(wanted, width);
    }

    String describeFlags(long wanted) {
        return vectors.describe(index) + " raises " + Vectors.hex(given.flags(), 8) + ", not " + Vectors.hex(wanted, 8);
    }
}
