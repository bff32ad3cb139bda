package fpdse.components.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.shifter.Shifter;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Tree;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.WrappedAssembly;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.netlist.Circuit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The built-in choices are proved as the units call them. */
class BuiltInProofsTest {
    private static final String DSPS = "target: xilinx7\n";

    private static final String FPGA_CORES =
            "components: {multiplier: [{type: dsp, strip: [0, 2, 8]}, {type: carry-rows, rows: [plain, booth], runs: [1, 3]}]}";

    static Stream<String> cores() {
        return Stream.of(
                "unit: [ieee-multiplier, hub-multiplier]\ncomponents: {multiplier: all, tree: all}",
                "unit: [ieee-squarer, hub-squarer]\ncomponents: {squarer: all, tree: all}",
                DSPS + "unit: [ieee-multiplier, hub-multiplier]\n" + FPGA_CORES,
                DSPS + "unit: [ieee-fma, hub-fma]\n" + FPGA_CORES,
                DSPS + "unit: [ieee-squarer, hub-squarer]\ncomponents: {squarer: {type: dsp, strip: [0, 2, 8]}}");
    }

    @ParameterizedTest
    @MethodSource("cores")
    void coresAndTreesAtBinary32(String space) {
        assertProved(space + "\nformat: binary32", Set.of(Multiplier.class, Squarer.class, Tree.class));
    }

    @Sweep
    @ParameterizedTest
    @MethodSource("cores")
    void coresAndTreesAtOtherWidths(String space) {
        assertProved(
                space + "\nformat: [e5m2, binary16, binary64]", Set.of(Multiplier.class, Squarer.class, Tree.class));
    }

    @Test
    void addersShiftersAndDetectors() {
        Set<Class<?>> slots = Set.of(Adder.class, Shifter.class, Detector.class);
        assertProved(
                DSPS
                        + "unit: hub-adder\nformat: binary16\ncomponents: {adder: [ripple, carry-select, brent-kung, sklansky, han-carlson, kogge-stone, {type: carry-chain, group: 3}]}",
                slots);
        assertProved("unit: ieee-adder\nformat: binary16\ncomponents: {shifter: all, detector: all}", slots);
    }

    @Test
    void anApproximateCoreIsHeldToItsBound() {
        for (String format : List.of("bfloat16", "binary32")) {
            String yaml = "unit: ieee-multiplier\nformat: " + format
                    + "\ncomponents: {multiplier: {type: truncated, columns: 5, correction: [constant, variable, none]}}";
            findings(yaml, Set.of(Multiplier.class))
                    .forEach((design, findings) -> assertEquals(
                            List.of(new Verdict.WithinBound(format.equals("bfloat16"))),
                            findings.stream().map(Finding::verdict).toList(),
                            design));
        }
    }

    private static void assertProved(String yaml, Set<Class<?>> slots) {
        findings(yaml, slots).forEach((design, findings) -> {
            assertTrue(findings.size() >= 2, design);
            findings.forEach(
                    finding -> assertEquals(new Verdict.Proved(), finding.verdict(), () -> finding + " in " + design));
        });
    }

    /** The findings on these slots, for each design of a space. */
    private static Map<String, List<Finding>> findings(String yaml, Set<Class<?>> slots) {
        DesignSpace designs = new DesignSpace(Designs.space(yaml));
        Map<String, List<Finding>> findings = new LinkedHashMap<>();
        for (long index = 0; index < designs.size(); index++) {
            Design design = designs.design(designs.point(index));
            Proofs proofs = new Proofs();
            WrappedAssembly.build(
                    Designs.CATALOG,
                    design,
                    new Circuit(),
                    (slot, key, component) -> slots.contains(slot) ? proofs.watch(slot, key, component) : component);
            findings.put(design.describe(), proofs.prove());
        }
        assertFalse(findings.isEmpty());
        return findings;
    }
}
