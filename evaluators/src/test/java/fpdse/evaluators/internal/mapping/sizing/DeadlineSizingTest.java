package fpdse.evaluators.internal.mapping.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.fixtures.Designs;
import fpdse.netlist.Netlist;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** On the built-in library, which has sizes to choose from. */
class DeadlineSizingTest {
    private static final Technology SKY130 =
            new Technology(Library.read(List.of(Designs.CATALOG.libraries().get("sky130"))));

    private static final Netlist NETLIST = Samples.randomCircuit(7);

    private static MappedNetlist unsized() {
        Cover cover = Samples.fastestCover(NETLIST, SKY130);
        return Samples.recover(cover, cover.delay(), NETLIST, SKY130);
    }

    private static Mapped within(double deadline) {
        return DeadlineSizing.run(unsized(), SKY130, deadline, true).mapped();
    }

    @Test
    void meetsEveryDeadlineThatItHasReachedAndSpendsLessOnALooserOne() {
        double start = new Timing(unsized()).delay();
        Mapped fastest = within(0);
        assertTrue(fastest.delay() < 0.9 * start);
        List<Mapped> curve = Stream.of(0.0, 0.3, 0.6, 1.0)
                .map(share -> {
                    double deadline = fastest.delay() + share * (start - fastest.delay());
                    Mapped mapped = within(deadline);
                    assertTrue(fastest.delay() <= mapped.delay() && mapped.delay() <= deadline);
                    assertEquals(new Timing(mapped.netlist()).delay(), mapped.delay());
                    assertEquals(Functions.of(NETLIST), Functions.of(mapped.netlist()));
                    return mapped;
                })
                .toList();
        assertTrue(Comparators.isInOrder(
                curve, Comparator.comparingDouble(mapped -> -mapped.netlist().area())));
    }

    @Test
    void aDearerDelayBuysALargerAndFasterNetlist() {
        Mapped cheap = Sizing.byExchange(unsized(), SKY130, 0.2, 8);
        Mapped dear = Sizing.byExchange(unsized(), SKY130, 10, 8);
        assertTrue(dear.delay() < cheap.delay()
                && dear.netlist().area() > cheap.netlist().area());
    }
}
