package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.internal.ordering.ComparatorOrdering;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.ordering.Ordering;
import fpdse.components.overflow.Overflow;
import fpdse.components.rounding.Rounder;
import fpdse.components.scaling.Scaling;
import fpdse.components.subnormals.Subnormals;
import fpdse.components.tree.Heap;
import fpdse.fixtures.Designs;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.assembly.Structures;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Precision;
import fpdse.number.Signature;
import fpdse.plugin.Component;
import fpdse.plugin.InputException;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import fpdse.plugin.Plugin;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules go by what a plug-in's choice promises, and every design that they leave can be built. */
class PlugInRulesTest {
    private static final Catalog CATALOG = catalog(
            FullComparator.class,
            ForTheAdder.class,
            Underflow.class,
            Unscaled.class,
            RoughWhenWide.class,
            ToOdd.class,
            RoundedOnce.class);

    private static Catalog catalog(Class<?>... components) {
        return Catalog.with(new Plugin() {
            @Override
            protected void configure() {
                Stream.of(components).forEach(this::component);
            }
        });
    }

    private static Space space(String yaml) {
        return new SpaceReader(CATALOG).parse(yaml, "test.yaml");
    }

    /** Builds every legal design, holds it to its contract, and counts them. */
    private static long buildAll(DesignSpace designs) {
        Structures structures = new Structures(CATALOG);
        LongStream.range(0, designs.size())
                .mapToObj(index -> designs.design(designs.point(index)))
                .map(design -> structures.complete(design, (locus, structure, size) -> ""))
                .forEach(design -> Designs.assertKeepsContract(Assembly.of(CATALOG, design), 500));
        return designs.size();
    }

    private static DesignSpace designs(String unit, String components) {
        return new DesignSpace(space(Designs.yaml(unit, 3, 2, components)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hub-adder | ordering: full-comparator, injector: [borrow, parity] | 2",
                "hub-adder | ordering: full-comparator, specials: fphub | 1",
                "hub-adder | ordering: full-comparator, swap: all | 1",
                "hub-fma | ordering: full-comparator, injector: borrow, adder@significand: [ripple, prefix] | 2",
            })
    void aChoiceStandsForTheOneWhosePromisesItKeeps(String unit, String components, long legal) {
        assertEquals(legal, buildAll(designs(unit, components)));
    }

    @Test
    void aChoiceThatPromisesNothingIsRuledOutWithTheWayOut() {
        assertEquals(
                Map.of("injector: borrow needs ordering: comparator, or a choice that keeps the same promises", 1L),
                designs("hub-adder", "ordering: for-the-adder, injector: [truncate, borrow]")
                        .ruledOut());
    }

    @ParameterizedTest
    @CsvSource({"0, 4", "1, 1"})
    void whetherSubnormalsAreKeptDecidesTheirSlots(int flush, long legal) {
        assertEquals(
                legal,
                buildAll(designs(
                        "ieee-multiplier",
                        "subnormals: {type: underflow, flush: " + flush
                                + "}, detector: [tree, chain], normalisation: [before, after]")));
    }

    @Test
    void operandsStayUnscaledUnderAChoiceThatKeepsThatPromise() {
        Space space = space(Designs.yaml("dot-product", 4, 3, "scaling: unscaled"));
        assertEquals(space.formats(), new SpaceSetup(space).unscaledFormats());
    }

    @Test
    void anOrderingWithoutFuseIsNotOfferedToTheFma() {
        DesignSpace designs = designs("[hub-adder, hub-fma]", "ordering: [lzod, for-the-adder]");
        assertEquals(3, buildAll(designs));
        assertEquals(Map.of("unit: hub-fma needs an ordering that implements fuse", 1L), designs.ruledOut());
    }

    @Test
    void aDotProductTakesACoreOnlyInTheFormatsWhereItIsExact() {
        DesignSpace designs = new DesignSpace(space("""
                unit: dot-product
                format: {exponent: 3, fraction: [2, 3]}
                terms: 2
                components:
                  multiplier: rough-when-wide
                  accumulation: [exact, chain, tree, {type: aligned, bits: 6}]
                """));
        assertEquals(4, buildAll(designs));
        assertEquals(Map.of("a dot product needs an exact multiplier", 4L), designs.ruledOut());
    }

    @Test
    void aDotProductOfOneTermTakesNoTruncatedCoreEither() {
        DesignSpace designs = new DesignSpace(space(
                Designs.yaml("dot-product", 3, 2, "multiplier: [booth4, {type: truncated, columns: 2}]") + "terms: 1"));
        assertEquals(1, buildAll(designs));
    }

    @Test
    void aRoundingWithoutARuleRoundsOnlyOnce() {
        DesignSpace designs = new DesignSpace(
                space(Designs.yaml("dot-product", 3, 2, "rounding: [rtz, to-odd], accumulation: [exact, chain, tree]")
                        + "terms: 2"));
        assertEquals(4, buildAll(designs));
        assertEquals(
                Map.of("a sum that is rounded many times needs a rounding that states its rule", 2L),
                designs.ruledOut());
    }

    @Test
    void aPromiseMustNameAChoiceThatMadeIt() {
        assertRefused("Did you mean \"comparator\"?", Mistyped.class);
        assertRefused("Name the other instead", FullComparator.class, SecondHand.class);
    }

    private static void assertRefused(String phrase, Class<?>... components) {
        String message = String.valueOf(
                assertThrows(InputException.class, () -> catalog(components)).getMessage());
        assertTrue(message.contains(phrase), message);
    }

    /** A full comparator without {@code fuse}, which promises nothing. */
    @Component(name = "for-the-adder", summary = "")
    public static class ForTheAdder implements Ordering {
        @Override
        public Wire swaps(Bus a, Bus b, int fraction, Wire whenAligned, Adder comparator) {
            return comparator.carry(a, b.not(), Wire.ONE).not();
        }

        @Override
        public Wire negative(Wire top, Wire subtract) {
            return Wire.ZERO;
        }

        @Override
        public Bus leading(Bus sum, Wire negative) {
            return sum;
        }
    }

    @Component(name = "full-comparator", summary = "", keeps = "comparator")
    public static final class FullComparator extends ForTheAdder {
        @Override
        public Total fuse(Terms terms) {
            return new ComparatorOrdering().fuse(terms);
        }
    }

    @Component(name = "mistyped", summary = "", keeps = "comparater")
    public static final class Mistyped extends ForTheAdder {}

    @Component(name = "second-hand", summary = "", keeps = "full-comparator")
    public static final class SecondHand extends ForTheAdder {}

    /** It names no promise, and its parameter decides. */
    @Component(name = "underflow", summary = "")
    @Parameter(name = "flush", summary = "", min = 0, max = 1)
    public static final class Underflow implements Subnormals {
        private final boolean flush;

        @Inject
        Underflow(Parameters parameters) {
            flush = parameters.integer("flush") == 1;
        }

        @Override
        public Bus significand(Wire normal, Bus fraction) {
            return Bus.join(normal, flush ? fraction.and(normal) : fraction);
        }

        @Override
        public Wire isZero(Wire normal, Bus fraction) {
            return significand(normal, fraction).any().not();
        }

        @Override
        public boolean flushes() {
            return flush;
        }
    }

    @Component(name = "unscaled", summary = "", keeps = "none")
    public static final class Unscaled implements Scaling {
        @Override
        public Optional<Factor> factor(Circuit circuit) {
            return Optional.empty();
        }

        @Override
        public Signature.Scaling rule() {
            return Signature.Scaling.NONE;
        }
    }

    /** Drops its lowest partial product from three fraction bits on. It asks for the precision and for a slot. */
    @Component(name = "rough-when-wide", summary = "")
    public static final class RoughWhenWide implements Multiplier {
        private final boolean rough;
        private final Adder adder;

        @Inject
        RoughWhenWide(Precision precision, Adder adder) {
            this.rough = precision.operand().fraction() >= 3;
            this.adder = adder;
        }

        @Override
        public void multiply(Bus a, Bus b, Heap heap) {
            Bus first = (rough ? a.with(0, Wire.ZERO) : a).and(b.bit(0));
            heap.add(0, adder.add(Bus.join(Wire.ZERO, first), Bus.join(a.and(b.bit(1)), Wire.ZERO), Wire.ZERO));
            for (int i = 2; i < b.width(); i++) {
                heap.add(i, a.and(b.bit(i)));
            }
        }

        @Override
        public Approximation approximation(int widthA, int widthB) {
            return rough ? new Approximation(BigInteger.ONE, false) : Approximation.EXACT;
        }
    }

    @Component(name = "to-odd", summary = "")
    public static final class ToOdd implements Rounder {
        @Override
        public Mode mode(Circuit circuit) {
            return value -> value.inexact().andNot(value.last());
        }
    }

    @Component(name = "rounded-once", summary = "Speaks for one rounding alone", needs = "accumulation=exact|aligned")
    public static final class RoundedOnce implements Overflow {
        @Override
        public boolean saturates() {
            return true;
        }
    }

    @Test
    void aFloatingRegisterCountsAsAChain() {
        assertEquals(
                3, buildAll(designs("accumulator", "register: [exact, floating], overflow: [standard, rounded-once]")));
    }
}
