package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.shifter.Shifter;
import fpdse.netlist.Bus;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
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
}
