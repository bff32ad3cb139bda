package fpdse.evaluators.internal.sim;

import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Format;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.Ports;
import fpdse.number.Rounding;
import fpdse.number.Scales;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Draws directed vectors: special words, cancellation, long carries, lone sticky bits, and the ends of the range. */
public final class Corners {
    private final Ports ports;
    private final RandomGenerator random;
    private final CornerWords operands;
    private final CornerWords seconds;
    private final CornerWords results;
    private final Vectors vectors;

    private Corners(Ports ports, int count, long seed) {
        this.ports = ports;
        this.random = new SplittableRandom(seed);
        this.operands = new CornerWords(ports.operand(0).format(), random);
        this.seconds = new CornerWords(ports.operand(1).format(), random);
        this.results = new CornerWords(ports.result().format(), random);
        this.vectors = new Vectors(ports, count);
    }

    /** Vectors over all these operations, and all of the unit's rounding modes. */
    public static Vectors of(Ports ports, List<Operator> operations, int count, long seed) {
        return of(ports, operations, count, seed, false);
    }

    /** With {@code junk}, the operands that an operation lacks get values too, to show that a unit ignores them. */
    public static Vectors of(Ports ports, List<Operator> operations, int count, long seed, boolean junk) {
        Corners corners = new Corners(ports, count, seed);
        List<Rounding> modes = ports.roundings().isEmpty() ? List.of(Rounding.RNE) : ports.roundings();
        for (int i = 0; i < count; i++) {
            Operator operation = operations.get(i % operations.size());
            Rounding mode = modes.get(corners.random.nextInt(modes.size()));
            if (ports.terms() > 1 || ports.accumulates() || !ports.scales().equals(Scales.NONE)) {
                corners.addDot(mode);
            } else {
                corners.addScalar(operation, mode, junk);
            }
            if (ports.randomBits() > 0) {
                corners.vectors.set("random", 0, corners.results.pattern(ports.randomBits()));
            }
        }
        return corners.vectors;
    }

    private void addScalar(Operator operator, Rounding mode, boolean junk) {
        if (!(operator instanceof Operation operation)) {
            new InverseCorners(ports, operands, results, random).add(vectors, operator, mode);
            return;
        }
        long a = operation == Operation.SQUARE && random.nextBoolean() ? root() : operands.any();
        long b = operation == Operation.ADD || operation == Operation.SUB ? operands.near(a) : factor(a);
        vectors.add(operation, mode, a, b, operation == Operation.FMA ? addend(product(a, b)) : 0);
        if (junk && operation == Operation.SQUARE) {
            vectors.set("b", 0, b);
        }
        if (junk && operation != Operation.FMA) {
            vectors.set("c", 0, results.any());
        }
    }

    /** The exponents of two factors add up to this where their product is near an end of the results' range. */
    private int edge() {
        int low = random.nextInt(3) == 0 ? 0 : random.nextInt(results.format().fraction() + 6);
        int exponent = random.nextInt(3) == 0 ? results.top() + 1 - random.nextInt(4) : 2 - random.nextInt(3) - low;
        return exponent - results.bias() + operands.bias() + seconds.bias();
    }

    private long factor(long other) {
        int exponent = random.nextBoolean()
                ? seconds.exponent()
                : edge() - operands.format().exponentField(other);
        return random.nextInt(3) == 0 ? seconds.word(exponent, operands.cofactor(other)) : seconds.word(exponent);
    }

    /** A word whose square makes a pattern. */
    private long root() {
        int width = operands.format().fraction();
        BigInteger square =
                BigInteger.valueOf(operands.pattern(width)).setBit(width).shiftLeft(width + random.nextInt(2));
        return operands.word(
                random.nextBoolean() ? operands.exponent() : edge() / 2,
                square.sqrt().longValue() + random.nextInt(2));
    }

    private Exact product(long a, long b) {
        return ports.operand(0).isFinite(a) && ports.operand(1).isFinite(b)
                ? ports.operand(0).decode(a).times(ports.operand(1).decode(b))
                : Exact.ZERO;
    }

    /** Near a sum, near what rounding that sum would drop, or what takes it to a power of two, where every carry runs. */
    private long addend(Exact sum) {
        Encoding words = ports.result();
        if (sum.signum() != 0 && random.nextInt(8) == 0) {
            return words.encode(Exact.of(sum.signum())
                    .scaled(sum.binade() + random.nextInt(2))
                    .minus(sum));
        }
        long rounded = words.encode(sum);
        if (random.nextInt(6) == 0 && words.isFinite(rounded)) {
            rounded = words.encode(sum.minus(words.decode(rounded)));
        }
        return random.nextInt(8) == 0
                ? rounded ^ (random.nextBoolean() ? words.format().signBit() : 0)
                : results.near(rounded);
    }

    /** Terms gather round one exponent. Special words are rare, since one of them would hide all the other terms. */
    private void addDot(Rounding mode) {
        vectors.add(Operation.FMA, mode, 0, 0, 0);
        int power = 0;
        if (!ports.scales().equals(Scales.NONE)) {
            for (String scale : List.of("scale_a", "scale_b")) {
                boolean mx = ports.scales().isMx();
                long word = !random.nextBoolean()
                        ? operands.pattern(8)
                        : mx ? random.nextInt(115, 140) : random.nextInt(256);
                vectors.set(scale, 0, word);
                power += mx ? (int) word - 127 : (int) (word >> 3 & 15) - 7;
            }
        }
        int centre = random.nextInt(3) == 0 ? edge() - power : operands.exponent() + seconds.exponent();
        int spread = 1 << random.nextInt(7);
        int msb = ports.sumMsb().orElse(Integer.MAX_VALUE);
        if (msb < Integer.MAX_VALUE && random.nextBoolean()) {
            // A fixed register may cover only a small part of the products' range.
            centre = msb - random.nextInt(1 << random.nextInt(7)) + operands.bias() + seconds.bias();
        }
        int live = random.nextBoolean() ? ports.terms() : 1 + random.nextInt(3);
        boolean specials = random.nextInt(8) == 0;
        // The largest terms, all of one sign, reach the top bits of a wide sum.
        boolean piled = random.nextInt(12) == 0;
        boolean negative = random.nextBoolean();
        Exact sum = Exact.ZERO;
        for (int term = 0; term < ports.terms(); term++) {
            int wanted = centre - random.nextInt(spread);
            long a = operands.word(
                    random.nextInt(4) == 0
                            ? operands.exponent()
                            : (wanted + operands.bias() - seconds.bias()) / 2 + random.nextInt(-2, 3));
            long b = seconds.word(wanted - operands.format().exponentField(a));
            if (piled) {
                a = large(operands, negative);
                b = large(seconds, false);
            } else if (term > 0 && random.nextInt(4) == 0) {
                int earlier = random.nextInt(term);
                a = vectors.word("a", earlier, vectors.size() - 1)
                        ^ operands.format().signBit();
                b = vectors.word("b", earlier, vectors.size() - 1) ^ (random.nextBoolean() ? 0 : 1);
            } else if (random.nextInt(ports.terms()) >= live) {
                if (random.nextBoolean()) {
                    a = operands.word(0, 0);
                } else {
                    b = seconds.word(0, 0);
                }
            }
            a = specials ? a : finite(a, ports.operand(0));
            b = specials ? b : finite(b, ports.operand(1));
            vectors.set("a", term, a);
            vectors.set("b", term, b);
            sum = sum.plus(product(a, b));
        }
        vectors.set("c", 0, random.nextInt(6) == 0 ? results.word(0, 0) : addend(sum.scaled(power)));
    }

    private long large(CornerWords words, boolean negative) {
        Format format = words.format();
        return format.code(negative, format.magnitude(words.word(words.top() - random.nextInt(4) / 3)));
    }

    private static long finite(long code, Encoding encoding) {
        Format format = encoding.format();
        return encoding.isFinite(code) ? code : format.magnitude(code) == 0 ? 0 : code - (1L << format.fraction());
    }
}
