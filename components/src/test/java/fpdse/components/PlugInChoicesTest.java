package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Normaliser;
import fpdse.components.block.Unpacker;
import fpdse.components.increment.Incrementer;
import fpdse.components.internal.increment.Incrementers;
import fpdse.components.overflow.Overflow;
import fpdse.components.paths.AdderPaths;
import fpdse.components.subnormals.Subnormals;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.fixtures.Designs;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.SpaceReader;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import fpdse.plugin.Plugin;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the public slots and building blocks give to choices and units that are not built in. */
class PlugInChoicesTest {
    private static final Catalog CATALOG = Catalog.with(new Plugin() {
        @Override
        protected void configure() {
            Stream.of(OnlyClamps.class, OnlyFlushes.class, OnlyMerged.class, OnlyNamedPaths.class, EveryPath.class)
                    .forEach(this::component);
            datapath(BlockMultiplier.class);
        }
    });

    private static List<Assembly> build(String yaml) {
        DesignSpace designs = new DesignSpace(new SpaceReader(CATALOG).parse(yaml, "test.yaml"));
        return LongStream.range(0, designs.size())
                .mapToObj(index -> Assembly.of(CATALOG, designs.design(designs.point(index))))
                .toList();
    }

    private static List<String> gates(Netlist netlist) {
        return IntStream.range(0, netlist.size())
                .mapToObj(node -> netlist.gate(node) + " " + netlist.fanin(node, 0) + " " + netlist.fanin(node, 1) + " "
                        + netlist.fanin(node, 2))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"overflow, standard", "subnormals, flush", "increment, compound", "paths, dual"})
    void aChoiceWithOnlyTheReleasedMethodsGetsTheBuiltInGates(String slot, String builtIn) {
        List<Assembly> both = build(Designs.yaml("ieee-adder", 4, 3, slot + ": [released, " + builtIn + "]"));
        assertEquals(gates(both.get(1).netlist()), gates(both.get(0).netlist()));
        assertEquals(both.get(1).contract(), both.get(0).contract());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unit: ieee-adder\ncomponents: {paths: every, anticipation: all}",
                "unit: ieee-adder\nresult_format: {exponent: 5, fraction: 3}\ncomponents: {paths: every}",
                "unit: hub-adder\ncomponents: {paths: every, ordering: all, injector: [full, borrow]}"
            })
    void describedPathsAreRightForTheOperandsThatTheyServe(String yaml) {
        List<Assembly> designs = build(yaml + "\nformat: {exponent: 3, fraction: 2}");
        assertFalse(designs.isEmpty());
        designs.forEach(design -> Designs.assertKeepsContract(design, 1 << 16));
    }

    @Test
    void theBuildingBlocksMakeAMultiplier() {
        List<Assembly> designs = build("""
                unit: block-multiplier
                format: {exponent: 3, fraction: 2, encoding: [ieee, fnuz]}
                components: {subnormals: [full, flush]}
                """);
        assertEquals(4, designs.size());
        designs.forEach(design -> Designs.assertKeepsContract(design, 1 << 16));
    }

    @Component(name = "released", summary = "Standard overflow")
    public static final class OnlyClamps implements Overflow {
        @Override
        public Wire clamps(Wire roundsInward) {
            return roundsInward;
        }

        @Override
        public boolean saturates() {
            return false;
        }
    }

    @Component(name = "released", summary = "Flushes")
    public static final class OnlyFlushes implements Subnormals {
        @Override
        public Bus significand(Wire normal, Bus fraction) {
            return Bus.join(normal, fraction.and(normal));
        }

        @Override
        public Wire isZero(Wire normal, Bus fraction) {
            return normal.not();
        }

        @Override
        public boolean flushes() {
            return true;
        }
    }

    @Component(name = "released", summary = "Merged")
    public static final class OnlyMerged implements Incrementer {
        @Override
        public Bus increment(Bus magnitude, Bus ones, Wire up) {
            return new Incrementers.Select().increment(magnitude, ones, up);
        }

        @Override
        public boolean merged() {
            return true;
        }
    }

    @Component(name = "released", summary = "Near and far")
    public static final class OnlyNamedPaths implements AdderPaths {
        @Override
        public <R> R add(Parts<R> parts) {
            return parts.select(parts.isNear(), parts.near(), parts.far());
        }
    }

    @Component(name = "every", summary = "Paths of many kinds; the narrowest that serves wins")
    public static final class EveryPath implements AdderPaths {
        @Override
        public <R> R add(Parts<R> parts) {
            R result = parts.build(Path.WHOLE);
            for (int bits : new int[] {Path.ANY_DISTANCE, 2, 1, 0}) {
                for (Path path : List.of(
                        new Path(Effective.EITHER, bits, true),
                        new Path(Effective.SUBTRACTION, bits, false),
                        new Path(Effective.ADDITION, bits, false))) {
                    result = parts.select(parts.serves(path), parts.build(path), result);
                }
            }
            return result;
        }
    }

    /** The example of the building blocks' Javadoc. */
    @Component(name = "block-multiplier", summary = "Shifts and adds")
    @Offers(value = Operation.MUL, mixedPrecision = true)
    public static final class BlockMultiplier implements Datapath {
        private final Unpacker unpacker;
        private final Normaliser normaliser;
        private final BackEnd backEnd;
        private final Adder adder;

        @Inject
        BlockMultiplier(Unpacker unpacker, Normaliser normaliser, BackEnd backEnd, Adder adder) {
            this.unpacker = unpacker;
            this.normaliser = normaliser;
            this.backEnd = backEnd;
            this.adder = adder;
        }

        @Override
        public void build(Circuit circuit) {
            IeeeOperand a = unpacker.input("a");
            IeeeOperand b = unpacker.input("b");
            Bus magnitude = product(unpacker.significand(a), unpacker.significand(b));
            Exponent top = a.exponent().plus(b.exponent(), adder).plus(1);
            Normalised value = normaliser.normalise(magnitude, Wire.ZERO, top);
            backEnd.finish(a.sign().xor(b.sign()), value, Exceptions.ofProduct(a, b), backEnd.mode())
                    .output(circuit);
        }

        private Bus product(Bus a, Bus b) {
            Bus product = Bus.constant(0, a.width());
            for (int i = 0; i < b.width(); i++) {
                product = Bus.join(adder.add(product.high(a.width()), a.and(b.bit(i)), Wire.ZERO), product.low(i));
            }
            return product;
        }

        @Override
        public Contract contract() {
            return backEnd.contract(CoreError.NONE);
        }
    }
}
