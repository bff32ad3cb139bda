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
    private final CornerWords results;
    private final Vectors vectors;

    private Corners(Ports ports, int count, long seed) {
        this.ports = ports;
        this.random = new SplittableRandom(seed);
        this.operands = new CornerWords(ports.operand(0).format(), random);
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
            if (ports.terms() > 1 || !ports.scales().equals(Scales.NONE)) {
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
        return exponent - results.bias() + 2 * operands.bias();
    }

    private long factor(long other) {
        int exponent = random.nextBoolean()
                ? operands.exponent()
                : edge() - operands.format().exponentField(other);
        return random.nextInt(3) == 0 ? operands.word(exponent, operands.cofactor(other)) : operands.word(exponent);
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
        Encoding words = ports.operand(0);
        return words.isFinite(a) && words.isFinite(b) ? words.decode(a).times(words.decode(b)) : Exact.ZERO;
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
                long word = random.nextBoolean() ? random.nextInt(115, 140) : operands.pattern(8);
                vectors.set(scale, 0, word);
                power += (int) word - 127;
            }
        }
        int centre = random.nextInt(3) == 0 ? edge() - power : operands.exponent() + operands.exponent();
        int spread = 1 << random.nextInt(7);
        int live = random.nextBoolean() ? ports.terms() : 1 + random.nextInt(3);
        boolean specials = random.nextInt(8) == 0;
        // The largest terms, all of one sign, reach the top bits of a wide sum.
        boolean piled = random.nextInt(12) == 0;
        boolean negative = random.nextBoolean();
        Exact sum = Exact.ZERO;
        for (int term = 0; term < ports.terms(); term++) {
            int wanted = centre - random.nextInt(spread);
            long a = operands.word(random.nextInt(4) == 0 ? operands.exponent() : wanted / 2 + random.nextInt(-2, 3));
            long b = operands.word(wanted - operands.format().exponentField(a));
            if (piled) {
                a = large(negative);
                b = large(false);
            } else if (term > 0 && random.nextInt(4) == 0) {
                int earlier = random.nextInt(term);
                a = vectors.word("a", earlier, vectors.size() - 1)
                        ^ operands.format().signBit();
                b = vectors.word("b", earlier, vectors.size() - 1) ^ (random.nextBoolean() ? 0 : 1);
            } else if (random.nextInt(ports.terms()) >= live) {
                long zero = operands.word(0, 0);
                b = random.nextBoolean() ? b : zero;
                a = b == zero ? a : zero;
            }
            a = specials ? a : finite(a);
            b = specials ? b : finite(b);
            vectors.set("a", term, a);
            vectors.set("b", term, b);
            sum = sum.plus(product(a, b));
        }
        vectors.set("c", 0, random.nextInt(6) == 0 ? results.word(0, 0) : addend(sum.scaled(power)));
    }

    private long large(boolean negative) {
        Format format = operands.format();
        return format.code(negative, format.magnitude(operands.word(operands.top() - random.nextInt(4) / 3)));
    }

    private long finite(long code) {
        Format format = operands.format();
        return ports.operand(0).isFinite(code)
                ? code
                : format.magnitude(code) == 0 ? 0 : code - (1L << format.fraction());
    }
}
