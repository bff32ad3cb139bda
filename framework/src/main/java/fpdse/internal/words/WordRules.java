package fpdse.internal.words;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Records operations in a graph, in the simplest form that computes the same: constants fold, and a + ~b + 1 is a - b. */
public record WordRules(WordGraph graph) {
    private static final int NOT_FOLDED = -1;

    private static int[] constant(BigInteger value, int width) {
        return IntStream.range(0, width).map(bit -> value.testBit(bit) ? 1 : 0).toArray();
    }

    public static boolean isConstant(int[] literals) {
        return IntStream.of(literals).allMatch(literal -> literal < 2);
    }

    /** That of constant literals. */
    public static BigInteger value(int[] literals) {
        BigInteger value = BigInteger.ZERO;
        for (int bit = 0; bit < literals.length; bit++) {
            value = literals[bit] == 1 ? value.setBit(bit) : value;
        }
        return value;
    }

    private static boolean isZero(int[] literals) {
        return IntStream.of(literals).allMatch(literal -> literal == 0);
    }

    private static int[] not(int[] literals) {
        return IntStream.of(literals).map(literal -> literal ^ 1).toArray();
    }

    /** Whether it has a signal, and every signal in it is inverted. */
    private static boolean isInverted(int[] literals) {
        return !isConstant(literals) && IntStream.of(literals).allMatch(literal -> literal < 2 || (literal & 1) == 1);
    }

    private static int[] withTop(int[] literals, int top) {
        return Ints.concat(literals, new int[] {top});
    }

    private static int[] repeated(int literal, int width) {
        return IntStream.range(0, width).map(bit -> literal).toArray();
    }

    /** AND, OR or XOR. */
    public int[] bitwise(Word.Kind kind, int[] a, int[] b) {
        int[] result = new int[a.length];
        Arrays.setAll(result, bit -> fold(kind, a[bit], b[bit]));
        return fillIn(result, places -> graph.add(kind, places.length, at(a, places), at(b, places)));
    }

    private static int fold(Word.Kind kind, int a, int b) {
        if (Math.min(a, b) >= 2 && a >> 1 != b >> 1) {
            return NOT_FOLDED;
        }
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        return switch (kind) {
            case AND -> low == 0 || low == (high ^ 1) ? 0 : high;
            case OR -> low == 1 || low == (high ^ 1) ? 1 : high;
            default -> a ^ b;
        };
    }

    public int[] select(int select, int[] set, int[] clear) {
        if (select < 2) {
            return select == 1 ? set : clear;
        }
        if (set.length == 1 && Math.min(set[0], clear[0]) < 2) {
            return clear[0] < 2
                    ? bitwise(clear[0] == 0 ? Word.Kind.AND : Word.Kind.OR, new int[] {select ^ clear[0]}, set)
                    : select(select ^ 1, clear, set);
        }
        if ((select & 1) == 1) {
            return select(select ^ 1, clear, set);
        }
        int[] result = new int[set.length];
        Arrays.setAll(result, bit -> set[bit] == clear[bit] && set[bit] < 2 ? set[bit] : NOT_FOLDED);
        return Arrays.equals(set, clear)
                ? set
                : fillIn(
                        result,
                        places -> graph.add(
                                Word.Kind.MUX, places.length, at(set, places), at(clear, places), new int[] {select}));
    }

    /** Gives the places that did not fold the bits of one operation. */
    private static int[] fillIn(int[] result, UnaryOperator<int[]> operation) {
        int[] places = IntStream.range(0, result.length)
                .filter(bit -> result[bit] == NOT_FOLDED)
                .toArray();
        int[] bits = places.length == 0 ? places : operation.apply(places);
        for (int i = 0; i < places.length; i++) {
            result[places[i]] = bits[i];
        }
        return result;
    }

    private static int[] at(int[] literals, int[] places) {
        return IntStream.of(places).map(place -> literals[place]).toArray();
    }

    /** ANY or ALL. */
    public int reduce(Word.Kind kind, int[] literals) {
        int deciding = kind == Word.Kind.ANY ? 1 : 0;
        int[] signals = IntStream.of(literals)
                .filter(literal -> literal >= 2)
                .distinct()
                .toArray();
        if (Ints.contains(literals, deciding) || signals.length == 0) {
            return Ints.contains(literals, deciding) ? deciding : deciding ^ 1;
        }
        if (isInverted(signals) && signals.length > 1) {
            return reduce(kind == Word.Kind.ANY ? Word.Kind.ALL : Word.Kind.ANY, not(signals)) ^ 1;
        }
        return signals.length == 1 ? signals[0] : graph.add(kind, 1, signals)[0];
    }

    /** The value fits the width. */
    public int equalTo(int[] literals, long value) {
        int[] wanted = constant(BigInteger.valueOf(value), literals.length);
        if (literals.length == 1 || value == 0 || IntStream.of(literals).anyMatch(literal -> literal < 2)) {
            return reduce(Word.Kind.ANY, bitwise(Word.Kind.XOR, literals, wanted)) ^ 1;
        }
        return graph.add(Word.Kind.EQUAL, 1, literals, wanted)[0];
    }

    /** GREATER or AT_LEAST, of operands of one width. What the constant bits decide is folded, as linters demand. */
    public int compare(Word.Kind kind, int[] a, int[] b) {
        int least = kind == Word.Kind.GREATER ? 1 : 0;
        if (bound(a, 0).compareTo(bound(b, 1)) >= least || bound(a, 1).compareTo(bound(b, 0)) < least) {
            return bound(a, 0).compareTo(bound(b, 1)) >= least ? 1 : 0;
        }
        return graph.add(kind, 1, a, b)[0];
    }

    /** The value if every signal is 0, or every signal is 1. */
    private static BigInteger bound(int[] literals, int signals) {
        return value(IntStream.of(literals)
                .map(literal -> literal < 2 ? literal : signals)
                .toArray());
    }

    /** a + b + carry, one bit wider. */
    public int[] add(int[] a, int[] b, int carry) {
        int width = a.length + 1;
        if (carry == 1 && isInverted(b)) {
            return graph.add(Word.Kind.DIFFERENCE, width, withTop(a, 1), withTop(not(b), 0));
        }
        return sum(width, List.of(a, b, new int[] {carry}));
    }

    /** The top bit of {@link #add}. */
    public int carry(int[] a, int[] b, int carry) {
        return carry < 2
                ? compare(carry == 1 ? Word.Kind.AT_LEAST : Word.Kind.GREATER, a, not(b))
                : add(a, b, carry)[a.length];
    }

    /** Modulo 2<sup>width</sup>, of terms of any widths. */
    public int[] sum(int width, List<int[]> terms) {
        List<int[]> operands = new ArrayList<>();
        BigInteger constant = BigInteger.ZERO;
        for (int[] term : terms) {
            int[] fitted = Arrays.copyOf(term, width);
            if (isConstant(fitted)) {
                constant = constant.add(value(fitted));
            } else {
                operands.add(fitted);
            }
        }
        if (operands.isEmpty() || !isZero(constant(constant, width))) {
            operands.add(constant(constant, width));
        }
        return operands.size() == 1 ? operands.get(0) : graph.add(Word.Kind.SUM, width, operands.toArray(int[][]::new));
    }

    /** As wide as both together. */
    public int[] multiply(int[] a, int[] b) {
        int width = a.length + b.length;
        return isConstant(a) && isConstant(b)
                ? constant(value(a).multiply(value(b)), width)
                : graph.add(Word.Kind.PRODUCT, width, a, b);
    }

    public int[] shiftRight(int[] value, int[] amount, int fill) {
        if (isConstant(amount)) {
            int distance = value(amount).min(BigInteger.valueOf(value.length)).intValue();
            return Ints.concat(Arrays.copyOfRange(value, distance, value.length), repeated(fill, distance));
        }
        if (fill == 0) {
            return graph.add(Word.Kind.SHIFT_RIGHT, value.length, value, amount);
        }
        int[] signed = value[value.length - 1] == fill ? value : withTop(value, fill);
        return Arrays.copyOf(graph.add(Word.Kind.SHIFT_SIGNED, signed.length, signed, amount), value.length);
    }

    public int[] shiftLeft(int[] value, int[] amount, int fill) {
        if (isConstant(amount)) {
            int distance = value(amount).min(BigInteger.valueOf(value.length)).intValue();
            return Ints.concat(repeated(fill, distance), Arrays.copyOf(value, value.length - distance));
        }
        int[] shifted = graph.add(Word.Kind.SHIFT_LEFT, value.length, value, amount);
        if (fill == 0) {
            return shifted;
        }
        int[] vacated = not(shiftLeft(repeated(1, value.length), amount, 0));
        return bitwise(Word.Kind.OR, shifted, bitwise(Word.Kind.AND, vacated, repeated(fill, value.length)));
    }

    /** On just enough bits to count to one less than the width, which is at least 2. */
    public int[] leadingZeros(int[] value) {
        return graph.add(Word.Kind.LEADING_ZEROS, Integer.SIZE - Integer.numberOfLeadingZeros(value.length - 1), value);
    }

    /** An operation that has just these bits takes the name itself. One that has a name keeps it. */
    public int[] name(String name, int[] literals) {
        int[] result = IntStream.of(literals)
                .map(literal -> literal < 2 ? literal : NOT_FOLDED)
                .toArray();
        int[] signals = IntStream.of(literals).filter(literal -> literal >= 2).toArray();
        if (signals.length == 0) {
            return literals;
        }
        Word source = graph.wordOf(signals[0]);
        // Only a carry or a fill may be left over.
        int spare = source.kind().isBitwise() || source.kind() == Word.Kind.INPUT ? 0 : 1;
        if (source.width() - signals.length <= spare
                && Arrays.equals(signals, Arrays.copyOf(source.literals(), signals.length))) {
            source.name(name);
            return literals;
        }
        return fillIn(result, places -> {
            int[] named = graph.add(Word.Kind.NAME, signals.length, signals);
            graph.wordOf(named[0]).name(name);
            return named;
        });
    }
}
