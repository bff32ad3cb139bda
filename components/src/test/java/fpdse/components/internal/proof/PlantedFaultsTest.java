package fpdse.components.internal.proof;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.TextbookAdders;
import fpdse.components.internal.multiplier.AndArray;
import fpdse.components.internal.multiplier.BoothMultiplier;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.fixtures.Sweep;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Faults that show only where 20 to 40 signals have given values are found, with operands that show them. */
class PlantedFaultsTest {
    private static final int WIDTH = 24;
    private static final int PRODUCT = 2 * WIDTH;
    private static final int FAULTS = 200;

    /** Each of three kinds of part, with a trigger on its operands and with one on its inner signals. */
    private static final int KINDS = 6;

    /** A part's result, as rows to be summed, and the signals inside it. */
    private record Built(List<Bus> rows, List<Wire> inner) {}

    @Test
    void oneOfEachKind() {
        IntStream.range(0, KINDS).forEach(PlantedFaultsTest::assertCaught);
    }

    @Sweep
    @Test
    void allOfThem() {
        assertAll(IntStream.range(0, FAULTS).mapToObj(seed -> () -> assertCaught(seed)));
    }

    private static void assertCaught(int seed) {
        Random random = new Random(seed);
        Proofs proofs = new Proofs();
        Circuit circuit = new Circuit();
        boolean onInner = seed % 2 == 1;
        switch (seed % KINDS / 2) {
            case 0 -> {
                Multiplier core = random.nextBoolean() ? new AndArray() : new BoothMultiplier();
                List<Bus> operands = List.of(circuit.input("a", WIDTH), circuit.input("b", WIDTH));
                Fault fault = new Fault(given -> core(core, given), operands, onInner, random);
                Multiplier faulty = (a, b, heap) -> fault.build(List.of(a, b)).forEach(row -> heap.add(0, row));
                ((Multiplier) proofs.watch(Multiplier.class, "core", faulty))
                        .multiply(operands.get(0), operands.get(1), new Heap(PRODUCT));
                assertShown(seed, proofs, fault, given -> given.get(0).multiply(given.get(1)));
            }
            case 1 -> {
                List<Bus> operands = IntStream.range(0, WIDTH)
                        .mapToObj(row -> circuit.input("row" + row, WIDTH)
                                .resize(PRODUCT)
                                .shiftLeft(row, Wire.ZERO))
                        .toList();
                Heap heap = new Heap(PRODUCT);
                operands.forEach(row -> heap.add(0, row));
                Fault fault = new Fault(PlantedFaultsTest::tree, SumProof.rows(heap), onInner, random);
                Tree faulty = given -> {
                    List<Bus> rows = fault.build(SumProof.rows(given));
                    return new Tree.Rows(rows.get(0), rows.get(1));
                };
                ((Tree) proofs.watch(Tree.class, "tree", faulty)).reduce(heap);
                assertShown(seed, proofs, fault, PlantedFaultsTest::sum);
            }
            default -> {
                List<Bus> operands =
                        List.of(circuit.input("a", PRODUCT), circuit.input("b", PRODUCT), circuit.input("c", 1));
                Fault fault = new Fault(PlantedFaultsTest::adder, operands, onInner, random);
                Adder faulty = (a, b, carryIn) ->
                        fault.build(List.of(a, b, Bus.join(carryIn))).get(0);
                ((Adder) proofs.watch(Adder.class, "adder", faulty))
                        .add(operands.get(0), operands.get(1), operands.get(2).bit(0));
                assertShown(seed, proofs, fault, PlantedFaultsTest::sum);
            }
        }
    }

    /** Holds the counterexample to the part itself and to integer arithmetic, without the prover's reference gates. */
    private static void assertShown(
            int seed, Proofs proofs, Fault fault, Function<List<BigInteger>, BigInteger> exact) {
        Verdict verdict = proofs.prove().get(0).verdict();
        assertTrue(verdict instanceof Verdict.Wrong, "fault " + seed + ": " + verdict);
        Counterexample found = ((Verdict.Wrong) verdict).counterexample();
        List<BigInteger> operands = List.copyOf(found.operands().values());
        assertEquals(exact.apply(operands), found.expected(), "fault " + seed);
        assertEquals(fault.result(operands), found.result(), "fault " + seed);
        assertNotEquals(found.expected(), found.result(), "fault " + seed);
    }

    private static BigInteger sum(List<BigInteger> terms) {
        return terms.stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static Built core(Multiplier core, List<Bus> operands) {
        Heap heap = new Heap(PRODUCT);
        core.multiply(operands.get(0), operands.get(1), heap);
        List<Bus> rows = SumProof.rows(heap);
        return new Built(rows, wires(rows));
    }

    private static Built tree(List<Bus> operands) {
        Deque<Bus> rows = new ArrayDeque<>(operands);
        List<Bus> inner = new ArrayList<>();
        while (rows.size() > 2) {
            Bus x = rows.remove();
            Bus y = rows.remove();
            Bus z = rows.remove();
            List<Bus> counted = List.of(
                    Bus.of(PRODUCT, bit -> x.bit(bit).xor(y.bit(bit), z.bit(bit))),
                    Bus.of(PRODUCT, bit -> x.bit(bit).majority(y.bit(bit), z.bit(bit)))
                            .shiftLeft(1, Wire.ZERO));
            rows.addAll(counted);
            inner.addAll(counted);
        }
        return new Built(List.copyOf(rows), wires(inner));
    }

    private static Built adder(List<Bus> operands) {
        Bus sum = new TextbookAdders.KoggeStone()
                .add(operands.get(0), operands.get(1), operands.get(2).bit(0));
        Bus propagates = operands.get(0).xor(operands.get(1));
        return new Built(
                List.of(sum), wires(List.of(propagates, sum.low(PRODUCT).xor(propagates))));
    }

    private static List<Wire> wires(List<Bus> rows) {
        return rows.stream()
                .flatMap(row -> IntStream.range(0, row.width()).mapToObj(row::bit))
                .filter(wire -> !wire.equals(Wire.ZERO) && !wire.equals(Wire.ONE))
                .toList();
    }

    /** Inverts one bit of a part's result where the trigger's signals are as they were on one random input. */
    private static final class Fault {
        private final Function<List<Bus>, Built> part;
        private final Shape shape;
        private final boolean onInner;
        private final int column;

        /** Each signal of the trigger by its index, with the value that it must have. */
        private final Map<Integer, Boolean> trigger = new TreeMap<>();

        Fault(Function<List<Bus>, Built> part, List<Bus> operands, boolean onInner, Random random) {
            this.part = part;
            this.onInner = onInner;
            shape = Shape.of(operands);
            column = random.nextInt(PRODUCT);
            Specimen specimen = new Specimen(List.of(), shape);
            List<Wire> signals = signals(specimen.operands(), part.apply(specimen.operands()));
            BigInteger values = simulate(
                            specimen, List.of(Bus.of(signals.size(), signals::get)), leaf -> random.nextLong())
                    .get(0);
            random.ints(0, signals.size())
                    .distinct()
                    .limit(20 + random.nextInt(21))
                    .forEach(index -> trigger.put(index, values.testBit(index)));
        }

        private List<Wire> signals(List<Bus> operands, Built built) {
            return onInner ? built.inner() : wires(operands);
        }

        List<Bus> build(List<Bus> operands) {
            Built built = part.apply(operands);
            List<Wire> signals = signals(operands, built);
            Wire fires = trigger.entrySet().stream()
                    .map(literal -> signals.get(literal.getKey()).xor(Wire.of(!literal.getValue())))
                    .reduce(Wire.ONE, Wire::and);
            List<Bus> rows = new ArrayList<>(built.rows());
            rows.set(0, rows.get(0).with(column, rows.get(0).bit(column).xor(fires)));
            return rows;
        }

        BigInteger result(List<BigInteger> operands) {
            long[] leaves = new long[shape.arrivals().size() + 1];
            for (int operand = 0; operand < operands.size(); operand++) {
                List<Integer> literals = shape.operands().get(operand);
                for (int bit = 0; bit < literals.size(); bit++) {
                    leaves[literals.get(bit) / 2] = operands.get(operand).testBit(bit) ? 1 : 0;
                }
            }
            Specimen specimen = new Specimen(List.of(), shape);
            List<Bus> rows = build(specimen.operands());
            return sum(simulate(specimen, rows, leaf -> leaves[leaf + 1]))
                    .mod(BigInteger.ONE.shiftLeft(rows.get(0).width()));
        }

        private static List<BigInteger> simulate(Specimen specimen, List<Bus> words, IntToLongFunction leaves) {
            IntStream.range(0, words.size()).forEach(word -> specimen.expose("w" + word, words.get(word)));
            Cone cone = specimen.cone();
            long[] values = new long[cone.netlist().size()];
            cone.simulate(leaves, values);
            return IntStream.range(0, words.size())
                    .mapToObj(word -> cone.bus("w" + word))
                    .map(bits -> sum(IntStream.range(0, bits.length)
                            .mapToObj(bit -> BigInteger.valueOf(Cone.value(values, bits[bit]) & 1)
                                    .shiftLeft(bit))
                            .toList()))
                    .toList();
        }
    }
}
