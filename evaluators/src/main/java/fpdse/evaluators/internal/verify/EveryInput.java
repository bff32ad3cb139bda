package fpdse.evaluators.internal.verify;

import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Operator;
import fpdse.number.Ports;
import fpdse.number.Rounding;
import java.util.List;

/**
 * Numbers every input of a unit: by operation, then by mode, and then by the bits of the words that the operation reads.
 *
 * <pre>
 * bits:  | random | scale_b | scale_a | c | b, by term | a, by term |
 * </pre>
 *
 * @param junk whether operands that an operation lacks get values too
 */
record EveryInput(Ports ports, List<Operator> operations, boolean junk) {
    /** 2<sup>64</sup> over the golden ratio. Its multiples have well-spread top bits. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    /** A unit that rounds in a way of its own has one mode, which it ignores. */
    static List<Rounding> modes(Ports ports) {
        return ports.roundings().isEmpty() ? List.of(Rounding.RNE) : ports.roundings();
    }

    /** How many there are, which may be far more than a long holds. */
    double count() {
        return modes(ports).size()
                * operations.stream()
                        .mapToDouble(operation -> Math.scalb(1.0, bits(operation)))
                        .sum();
    }

    private int bits(Operator operation) {
        return ports.inputs(operation).stream()
                .mapToInt(input -> input.width() * input.count())
                .sum();
    }

    /** The {@code count} inputs from the number {@code first} on. */
    Vectors range(long first, int count) {
        Vectors vectors = new Vectors(ports, count);
        long start = 0;
        for (Operator operation : operations) {
            List<Ports.Input> given = ports.inputs(operation);
            long perMode = 1L << bits(operation);
            for (Rounding mode : modes(ports)) {
                for (long number = Math.max(first, start);
                        number < Math.min(first + count, start + perMode);
                        number++) {
                    add(vectors, operation, mode, given, number - start);
                }
                start += perMode;
            }
        }
        return vectors;
    }

    private void add(Vectors vectors, Operator operation, Rounding mode, List<Ports.Input> given, long bits) {
        // A square's b is set from the a that it is added with.
        vectors.add(operation, mode, lowBits(bits, given.get(0).width()), 0, 0);
        if (junk) {
            long noise = (bits + 1) * SCATTER;
            vectors.set("b", 0, topBits(noise, ports.operand(0).format().width()));
            vectors.set("c", 0, topBits(noise * noise, ports.result().format().width()));
        }
        long rest = bits;
        for (Ports.Input input : given) {
            for (int word = 0; word < input.count(); word++) {
                vectors.set(input.name(), word, lowBits(rest, input.width()));
                rest >>>= input.width();
            }
        }
    }

    private static long lowBits(long value, int count) {
        return value & topBits(-1, count);
    }

    private static long topBits(long value, int count) {
        return value >>> (Long.SIZE - count);
    }
}
