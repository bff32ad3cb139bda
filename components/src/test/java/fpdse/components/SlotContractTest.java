package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.inject.Guice;
import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.RippleAdder;
import fpdse.components.internal.contract.SlotContracts;
import fpdse.components.internal.squarer.BoothFoldedSquarer;
import fpdse.components.internal.squarer.FoldedSquarer;
import fpdse.components.tree.Heap;
import fpdse.fixtures.Designs;
import fpdse.internal.catalog.Entry;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.plugin.Imported;
import fpdse.plugin.Parameters;
import fpdse.plugin.Structure;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every registered choice of the slots that compute on integers, so that a new one is tested by being registered. */
class SlotContractTest {
    /** An imported core has no gates until a space names its module, so {@code ImportTest} checks those. */
    static Stream<Named<Object>> components() {
        return Stream.of("adder", "shifter", "detector", "multiplier", "squarer", "tree")
                .flatMap(slot -> Designs.CATALOG.slot(slot).choices().values().stream()
                        .filter(entry -> entry.parameter(Imported.SOURCE).isEmpty())
                        .map(entry -> Named.of(slot + ": " + entry.name(), build(entry))));
    }

    /** Numbers take their defaults or else 5, and a structure is a well-mutated one. */
    private static Object build(Entry entry) {
        Parameters parameters = new Parameters() {
            @Override
            public String text(String name) {
                String fallback = entry.parameter(name).orElseThrow().fallback();
                return fallback.isEmpty() ? "5" : fallback;
            }

            @Override
            public String structure(String name, int size) {
                Structure structure = Entry.structureOf(entry.parameter(name).orElseThrow());
                RandomGenerator random = new SplittableRandom(size);
                String genes = structure.sample(size, random);
                for (int i = 0; i < 20; i++) {
                    genes = structure.mutate(genes, size, random);
                    assertEquals(genes, structure.fit(genes, size));
                }
                return genes;
            }
        };
        return Guice.createInjector(binder -> binder.bind(Parameters.class).toInstance(parameters))
                .getInstance(entry.type());
    }

    @ParameterizedTest
    @MethodSource("components")
    void keepsItsSlotsContract(Object component) {
        assertDoesNotThrow(() -> SlotContracts.check(component));
    }

    @Test
    void aWrongComponentIsCaughtWithItsOperands() {
        Adder forgetful = (a, b, carry) -> new RippleAdder().add(a, b, Wire.ZERO);
        assertEquals(
                "the 1-bit sum of [0, 0, 1] is 0 instead of 1",
                assertThrows(AssertionError.class, () -> SlotContracts.check(forgetful))
                        .getMessage());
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
}
