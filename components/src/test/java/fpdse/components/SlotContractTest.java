package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.adder.RippleAdder;
import fpdse.components.internal.squarer.BoothFoldedSquarer;
import fpdse.components.internal.squarer.FoldedSquarer;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.shifter.Shifter;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One contract for each slot that emits gates of its own. The slots that set a unit's behaviour are held to the reference with their unit. */
class SlotContractTest {
    private static final int[] WIDTHS = {1, 2, 3, 4, 5, 7, 8, 9, 16, 17, 26, 33, 55, 64, 107};

    static Stream<Named<Adder>> adders() {
        return Bench.choices(Adder.class);
    }

    @ParameterizedTest
    @MethodSource("adders")
    void addersAdd(Adder adder) {
        for (int width : WIDTHS) {
            Bench sum =
                    new Bench(in -> adder.add(in.get(0), in.get(1), in.get(2).top()), width, width, 1);
            Bench carry = new Bench(
                    in -> Bus.join(adder.carry(in.get(0), in.get(1), in.get(2).top())), width, width, 1);
            assertEquals(width + 1, sum.outputWidth());
            for (List<BigInteger> x :
                    Lists.cartesianProduct(List.of(Bench.values(width), Bench.values(width), Bench.values(1)))) {
                BigInteger expected = x.get(0).add(x.get(1)).add(x.get(2));
                assertEquals(expected, sum.run(x.get(0), x.get(1), x.get(2)));
                assertEquals(expected.shiftRight(width), carry.run(x.get(0), x.get(1), x.get(2)));
            }
        }
    }

    static Stream<Named<Shifter>> shifters() {
        return Bench.choices(Shifter.class);
    }

    @ParameterizedTest
    @MethodSource("shifters")
    void shiftersShift(Shifter shifter) {
        for (int width : new int[] {1, 2, 3, 4, 7, 8, 9, 26, 33}) {
            for (int bits = 1; bits <= 6; bits++) {
                Bench right = new Bench(
                        in -> shifter.right(in.get(0), in.get(1), in.get(2).top()), width, bits, 1);
                Bench left = new Bench(
                        in -> shifter.left(in.get(0), in.get(1), in.get(2).top()), width, bits, 1);
                List<BigInteger> amounts = LongStream.range(0, 1 << bits)
                        .mapToObj(BigInteger::valueOf)
                        .toList();
                for (List<BigInteger> x :
                        Lists.cartesianProduct(List.of(Bench.values(width), amounts, Bench.values(1)))) {
                    int amount = x.get(1).intValue();
                    BigInteger fill = Bench.ones(amount).multiply(x.get(2));
                    assertEquals(
                            fill.shiftLeft(width).or(x.get(0)).shiftRight(amount),
                            right.run(x.get(0), x.get(1), x.get(2)));
                    assertEquals(
                            x.get(0).shiftLeft(amount).or(fill).and(Bench.ones(width)),
                            left.run(x.get(0), x.get(1), x.get(2)));
                }
            }
        }
    }

    static Stream<Named<Detector>> detectors() {
        return Bench.choices(Detector.class);
    }

    @ParameterizedTest
    @MethodSource("detectors")
    void detectorsCountLeadingZeros(Detector detector) {
        for (int width = 2; width <= 70; width++) {
            Bench bench = new Bench(in -> detector.leadingZeros(in.get(0)), width);
            assertEquals(BigInteger.valueOf(width - 1).bitLength(), bench.outputWidth());
            for (int zeros = 0; zeros < width; zeros++) {
                for (BigInteger below : Bench.values(width - zeros - 1)) {
                    assertEquals(
                            zeros, bench.run(below.setBit(width - zeros - 1)).intValue());
                }
            }
        }
    }

    /** Adds a heap's bits up with ripple adders, so that a core is tested without a tree. */
    private static Bus total(int width, Consumer<Heap> terms) {
        Heap heap = new Heap(width);
        terms.accept(heap);
        Bus total = Bus.constant(0, width);
        List<List<Wire>> columns = heap.columns();
        for (int row = 0; row < columns.stream().mapToInt(List::size).max().orElseThrow(); row++) {
            int at = row;
            Bus bits = Bus.of(
                    width, i -> at < columns.get(i).size() ? columns.get(i).get(at) : Wire.ZERO);
            total = new RippleAdder().add(total, bits, Wire.ZERO).low(width);
        }
        return total;
    }

    static Stream<Named<Multiplier>> multipliers() {
        return Bench.choices(Multiplier.class);
    }

    @ParameterizedTest
    @MethodSource("multipliers")
    void multipliersMultiply(Multiplier multiplier) {
        for (int left : new int[] {1, 2, 3, 4, 5, 11, 24, 53}) {
            for (int right : new int[] {1, 2, 5, left, left + 1}) {
                Bench bench = new Bench(
                        in -> total(left + right + 3, heap -> multiplier.multiply(in.get(0), in.get(1), heap)),
                        left,
                        right);
                for (List<BigInteger> x : Lists.cartesianProduct(List.of(Bench.values(left), Bench.values(right)))) {
                    assertEquals(x.get(0).multiply(x.get(1)), bench.run(x.get(0), x.get(1)));
                }
            }
        }
    }

    static Stream<Named<Squarer>> squarers() {
        return Bench.choices(Squarer.class);
    }

    @ParameterizedTest
    @MethodSource("squarers")
    void squarersSquare(Squarer squarer) {
        for (int width = 1; width <= 54; width++) {
            Bench bench =
                    new Bench(in -> total(2 * in.get(0).width() + 3, heap -> squarer.square(in.get(0), heap)), width);
            for (BigInteger x : Bench.values(width)) {
                assertEquals(x.pow(2), bench.run(x));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"11, 66, 46", "24, 300, 179", "53, 1431, 781"})
    void boothFoldingLeavesFewerPartialProductBits(int width, long folded, long boothFolded) {
        assertEquals(
                List.of(folded, boothFolded),
                Stream.of(new FoldedSquarer(), new BoothFoldedSquarer())
                        .map(squarer -> {
                            Heap heap = new Heap(2 * width);
                            squarer.square(new Circuit().input("x", width), heap);
                            return heap.columns().stream()
                                    .flatMap(List::stream)
                                    .filter(bit -> !bit.equals(Wire.ONE))
                                    .count();
                        })
                        .toList());
    }

    static Stream<Named<Tree>> trees() {
        return Bench.choices(Tree.class);
    }

    @ParameterizedTest
    @MethodSource("trees")
    void treesKeepTheSumOfAnyHeap(Tree tree) {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            int width = 1 + random.nextInt(12);
            int[] places = random.ints(1 + random.nextInt(120), 0, width).toArray();
            Bench bench = new Bench(
                    in -> {
                        Heap heap = new Heap(width);
                        heap.subtract(places[0], in.get(0).bit(0));
                        IntStream.range(1, places.length)
                                .forEach(i -> heap.add(places[i], in.get(0).bit(i)));
                        Tree.Rows rows = tree.reduce(heap);
                        return new RippleAdder()
                                .add(rows.first(), rows.second(), Wire.ZERO)
                                .low(width);
                    },
                    places.length);
            for (BigInteger x : Bench.values(places.length)) {
                int sum = IntStream.range(0, places.length)
                        .filter(x::testBit)
                        .map(i -> (i == 0 ? -1 : 1) << places[i])
                        .sum();
                assertEquals(sum & ((1 << width) - 1), bench.run(x).intValue());
            }
        }
    }
}
