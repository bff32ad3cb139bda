package fpdse.evaluators.internal.mapping.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.Snippets;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.netlist.Bus;
import fpdse.netlist.Netlist;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignRulesTest {
    private static Technology technology(String limit, String... cells) {
        String library = Snippets.library(Snippets.INVERTER, Snippets.NAND, String.join("", cells));
        return new Technology(Snippets.read(library.replace("direction : output;", "direction : output; " + limit)));
    }

    private static Mapped unbuffered(Netlist netlist, Technology technology) {
        return Mapped.of(Samples.recover(Samples.fastestCover(netlist, technology), 1000, netlist, technology));
    }

    /** The largest of a measure over all nets. */
    private static double worst(Mapped mapped, String rule) {
        MappedNetlist netlist = mapped.netlist();
        int[] sinks = new int[netlist.nets()];
        netlist.instances().forEach(instance -> Arrays.stream(instance.inputs).forEach(net -> sinks[net]++));
        Timing timing = new Timing(netlist);
        return IntStream.range(MappedNetlist.CLOCK + 1, netlist.nets())
                .mapToDouble(net -> switch (rule) {
                    case "max_fanout" -> sinks[net];
                    case "max_capacitance" -> timing.load(net);
                    default -> timing.worstSlew(net);
                })
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"max_fanout, 4", "max_capacitance, 0.02", "max_transition, 0.3"})
    void aBrokenLimitIsMendedAndTheFunctionKept(String rule, double limit) {
        for (String buffer : List.of("", Samples.BUFFER)) {
            Technology technology = technology(rule + " : " + limit + ";", buffer);
            for (int seed = 0; seed < 10; seed++) {
                Netlist netlist = Samples.randomCircuit(seed);
                Mapped given = unbuffered(netlist, technology);
                assertTrue(worst(given, rule) > limit);
                Mapped mended = DesignRules.enforce(given, technology);
                assertTrue(worst(mended, rule) <= limit, "seed " + seed);
                assertEquals(0, mended.violations());
                assertEquals(Functions.of(netlist), Functions.of(mended.netlist()));
            }
        }
    }

    @Test
    void aNetlistWithinTheLimitsIsLeftAlone() {
        Technology technology = technology("max_fanout : 1000;", Samples.BUFFER);
        Mapped given = unbuffered(Samples.randomCircuit(1), technology);
        assertSame(given.netlist(), DesignRules.enforce(given, technology).netlist());
    }

    /** No cell may drive even one pin, on either input or the output. */
    @Test
    void whatNoCellCanMendIsCounted() {
        Technology technology = technology("max_capacitance : 0.001;", Samples.BUFFER);
        Netlist nand = Samples.circuit(2, a -> Bus.join(a.all().not()));
        Mapped mapped = DesignRules.enforce(unbuffered(nand, technology), technology);
        assertTrue(mapped.violations() >= 3);
        assertEquals(Functions.of(nand), Functions.of(mapped.netlist()));
    }
}
