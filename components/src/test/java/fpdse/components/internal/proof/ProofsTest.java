package fpdse.components.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.adder.RippleAdder;
import fpdse.components.internal.adder.TextbookAdders;
import fpdse.components.internal.detector.TreeDetector;
import fpdse.components.internal.multiplier.AndArray;
import fpdse.components.internal.shifter.BarrelShifter;
import fpdse.components.internal.tree.GreedyTree;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.shifter.Shifter;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Wire;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the proofs make of the components that a plug-in might have. */
class ProofsTest {
    private final Proofs proofs = new Proofs();
    private final Circuit circuit = new Circuit();
    private final Bus a = circuit.input("a", 24);
    private final Bus b = circuit.input("b", 24);

    private <T> T watched(Class<T> slot, T component) {
        return slot.cast(proofs.watch(slot, slot.getSimpleName(), component));
    }

    private List<Class<?>> verdicts() {
        return proofs.prove().stream()
                .<Class<?>>map(finding -> finding.verdict().getClass())
                .toList();
    }

    /** A core that adds up its own rows. */
    private static Multiplier addingWith(Adder adder) {
        return (x, y, heap) -> {
            Heap own = new Heap(heap.width());
            new AndArray().multiply(x, y, own);
            Tree.Rows rows = new GreedyTree().reduce(own);
            heap.add(0, adder.add(rows.first(), rows.second(), Wire.ZERO));
        };
    }

    @Test
    void aSpecimenKeepsConstantsEqualWiresAndArrivals() {
        Wire late = a.any();
        Shape shape = Shape.of(List.of(Bus.join(late, Wire.ONE, b.bit(0)), Bus.join(late.not(), Wire.ZERO, late)));
        assertEquals(List.of(0, late.arrival()), shape.arrivals());
        assertEquals(shape, Shape.of(new Specimen(List.of(), shape).operands()));
    }

    @Test
    void callsThatAreAlikeAreProvedOnce() {
        Adder adder = watched(Adder.class, new RippleAdder());
        adder.add(a, b, Wire.ZERO);
        adder.add(b, a, Wire.ZERO);
        adder.add(a, b, Wire.ONE);
        assertEquals(List.of(Verdict.Proved.class, Verdict.Proved.class), verdicts());
    }

    @Test
    void anAdderWithinACoreHasItsOwnProof() {
        watched(Multiplier.class, addingWith(watched(Adder.class, new TextbookAdders.KoggeStone())))
                .multiply(a, b, new Heap(48));
        assertEquals(List.of(Verdict.Proved.class, Verdict.Proved.class), verdicts());
    }

    @Test
    void aCoreThatDoesNotRewriteIsProvedOnlyIfItsInputsAreFew() {
        Multiplier core = watched(Multiplier.class, addingWith(new TextbookAdders.KoggeStone()));
        core.multiply(a.low(9), b.low(9), new Heap(18));
        core.multiply(a.low(14), b.low(14), new Heap(28));
        assertEquals(List.of(Verdict.Proved.class, Verdict.Undecided.class), verdicts());
    }

    @Test
    void aDspResultThatIsCutTooShortIsWrong() {
        watched(
                        Multiplier.class,
                        (x, y, heap) -> heap.add(
                                0,
                                HardBlock.multiplyAdd(x, y, Bus.constant(0, 1)).low(40)))
                .multiply(a, b.low(17), new Heap(41));
        assertEquals(List.of(Verdict.Wrong.class), verdicts());
    }

    @Test
    void aShifterThatIgnoresLargeAmountsIsWrongBothWays() {
        Shifter shifter =
                watched(Shifter.class, (value, amount, fill) -> new BarrelShifter().right(value, amount.low(5), fill));
        shifter.right(a, b.low(5), Wire.ZERO);
        shifter.right(a, b.low(6), Wire.ZERO);
        shifter.left(a, b.low(6), Wire.ZERO);
        assertEquals(List.of(Verdict.Proved.class, Verdict.Wrong.class, Verdict.Wrong.class), verdicts());
    }

    @Test
    void aDetectorIsFreeOnlyOnZero() {
        for (int odd : List.of(0, 5)) {
            Detector detector = value -> new TreeDetector().leadingZeros(value).xor(value.is(odd));
            ((Detector) proofs.watch(Detector.class, "odd on " + odd, detector)).leadingZeros(a);
        }
        List<Finding> findings = proofs.prove();
        assertEquals(new Verdict.Proved(), findings.get(0).verdict());
        assertEquals(
                "value = 0x5 gives 0xa, not 0x15",
                ((Verdict.Wrong) findings.get(1).verdict()).counterexample().describe());
    }

    @Test
    void anApproximateCoreBeyondItsBoundIsWrong() {
        for (int bound : List.of(3, 2)) {
            Squarer core = new Squarer() {
                @Override
                public void square(Bus x, Heap heap) {
                    new AndArray().multiply(x, x, heap);
                    heap.add(0, x.low(2));
                }

                @Override
                public Approximation approximation(int width) {
                    return new Approximation(BigInteger.valueOf(bound), true);
                }
            };
            ((Squarer) proofs.watch(Squarer.class, "bound " + bound, core)).square(a.low(8), new Heap(16));
        }
        assertEquals(List.of(Verdict.WithinBound.class, Verdict.Wrong.class), verdicts());
    }

    @Test
    void aPartThatHoldsAWireOfTheDesignIsNotProved() {
        watched(Adder.class, (x, y, carryIn) -> new RippleAdder().add(x, y, a.top()))
                .add(a, b, Wire.ZERO);
        assertEquals(List.of(Verdict.Undecided.class), verdicts());
    }
}
