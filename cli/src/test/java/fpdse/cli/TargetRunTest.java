package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fpdse.api.Exploration;
import fpdse.api.Results;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.run.StoredRun;
import fpdse.internal.search.Hypervolume;
import fpdse.internal.tool.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's way through the commands, on an FPGA. */
class TargetRunTest {
    private static final String SMALL = """
            unit: ieee-multiplier
            format: {exponent: 3, fraction: 2}
            workload: {kind: uniform, samples: 256}
            """;

    @TempDir
    Path folder;

    private static JsonNode json(Object... arguments) throws IOException {
        return new ObjectMapper().readTree(Cli.ok(arguments).out());
    }

    private Path space(String lines) {
        return Cli.write(folder.resolve("space.yaml"), SMALL + lines);
    }

    @ParameterizedTest
    @CsvSource({
        "cells, ripple, and-array, bias_ulp error_rel area_um2 delay_ns power_mw",
        "xilinx7, carry-chain, dsp, bias_ulp error_rel luts dsps delay_ns",
        "ice40, carry-chain, carry-rows, bias_ulp error_rel luts dsps delay_ns"
    })
    void eachTargetHasItsDefaultsAndItsColumns(String target, String adder, String multiplier, String objectives)
            throws IOException {
        JsonNode checked = json("check", space(""), "--target", target, "--json");
        assertEquals(target, checked.get("target").asText());
        assertEquals(
                objectives,
                checked.get("objectives")
                        .toString()
                        .replaceAll("[\\[\\]\"]", "")
                        .replace(',', ' '));
        JsonNode design = json("eval", space("target: " + target), "--json");
        assertEquals(
                List.of(target, adder, multiplier),
                Stream.of("target", "adder", "multiplier")
                        .map(key -> design.get(key).asText())
                        .toList());
        for (String column : List.of("area_um2", "power_mw", "energy_pj", "cells")) {
            assertEquals(target.equals("cells"), design.has(column), column);
        }
        for (String column : List.of("luts", "dsps")) {
            assertEquals(!target.equals("cells"), design.has(column), column);
        }
        Path started = folder.resolve("started.yaml");
        Cli.ok("init", "ieee-squarer", "--target", target, "--out", started);
        assertEquals(checked.get("objectives"), json("check", started, "--json").get("objectives"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ice40 | objectives: [bias, area] | space.yaml:4: the metric \"area\" does not exist on the target ice40, only on cells. Use luts, dsps, registers or delay",
                "xilinx7 | constraints: {power: {max: 1}} | space.yaml:4: the metric \"power\" does not exist",
                "cells | objectives: [luts] | only on xilinx7, ice40. Use area",
                "ice40 | components: {multiplier: dsp} | space.yaml:4: the multiplier \"dsp\" does not exist on the target ice40, only on xilinx7",
                "cells | components: {adder: carry-chain} | only on xilinx7, ice40"
            })
    void whatATargetLacksIsRefused(String target, String line, String message) {
        Cli.run("check", space(line), "--target", target).expect(2, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xilinx7", "ice40"})
    void searchResumePickEvalExportAndReport(String target) throws IOException {
        Path space = space("""
                components: {multiplier: all, adder: [carry-chain, sklansky], rounding: [rne, rtz]}
                search: {population: 4}
                """);
        Path run = folder.resolve("run");
        Path whole = folder.resolve("whole");
        Cli.ok("search", space, "--target", target, "--out", run, "--budget", 5);
        Cli.run("search", space, "--target", target.equals("ice40") ? "xilinx7" : "ice40", "--out", run, "--resume")
                .expect(2, "cannot resume: target was " + target + " and is now ");
        String summary = Cli.ok("search", space, "--target", target, "--out", run, "--resume", "--budget", 10)
                .out();
        assertTrue(summary.contains("luts") && summary.contains("smallest") && !summary.contains("area"), summary);
        JsonNode searched = json("search", space, "--target", target, "--out", whole, "--budget", 10, "--json");
        assertEquals(target, searched.get("target").asText());
        Cli.assertSameCsv(whole, run);

        List<Map<String, String>> rows = Cli.csv(run.resolve("candidates.csv"));
        assertTrue(rows.get(0).keySet().containsAll(Set.of("luts", "dsps", "registers", "delay_ns")));
        assertFalse(rows.get(0).containsKey("area_um2") || rows.get(0).containsKey("power_mw"));
        assertEquals(target.equals("xilinx7"), rows.stream().anyMatch(row -> Cli.number(row, "dsps") > 0));
        try (StoredRun stored = StoredRun.open(run)) {
            assertEquals(Map.of(), stored.manifest().hashes());
            assertFalse(stored.manifest().revisions().keySet().toString().contains("library"));
            assertTrue(stored.hypervolume().stream()
                    .map(Hypervolume.Step::value)
                    .allMatch(share -> share > 0 && share <= 1));
        }

        Cli.run("pick", run, "--minimize", "area").expect(2, "Use luts, dsps, registers or delay");
        Cli.run("pick", run, "--minimize", "luts", "--where", "power_mw<=1").expect(2, "only on cells");
        JsonNode picked = json("pick", run, "--minimize", "luts", "--where", "dsps<=0", "--json");
        Path design =
                Cli.write(folder.resolve("best.yaml"), picked.get("design_file").asText());
        String stored = run + ":" + picked.get("id").asText();
        for (Object reference : List.of(design, stored)) {
            JsonNode again = json("eval", reference, "--json");
            Stream.of("id", "target", "luts", "delay_ns")
                    .forEach(key -> assertEquals(picked.get(key), again.get(key), key));
        }

        Cli.ok("export", stored, "--out", folder.resolve("rtl"), "--vectors", 10);
        assertTrue(Cli.read(folder.resolve("rtl/fp_unit_mapped.v")).contains("Figures on " + target + ", for"));
        Cli.ok("report", run);
        assertTrue(Cli.read(run.resolve("report.html")).contains("designs for " + target));
    }

    @Test
    void aStoredDesignIsMeasuredOnAnotherTargetThatHasItsChoices() throws IOException {
        Results cells = Exploration.of(space("library: sky130\nwire_ff: 2\nconstraints: {area: {max: 1e6}}"))
                .out(folder.resolve("cells"))
                .run();
        String plain = cells.folder() + ":" + cells.front().get(0).id();
        JsonNode moved = json("eval", plain, "--target", "ice40", "--json");
        assertEquals(cells.front().get(0).id(), moved.get("id").asText());
        assertTrue(moved.get("luts").asInt() > 0);
        Cli.run("pick", cells.folder(), "--minimize", "luts").expect(2, "Use area");

        Results fpga = Exploration.of(space(""))
                .target("xilinx7")
                .out(folder.resolve("fpga"))
                .run();
        assertEquals("xilinx7", fpga.target());
        assertEquals(1, fpga.front().get(0).figure("dsps"));
        String special = fpga.folder() + ":" + fpga.front().get(0).id();
        Cli.run("eval", special, "--target", "cells")
                .expect(2, special + ": the ", "does not exist on the target cells");
        Cli.run("eval", special, "--library", "sky130").expect(2, "--library gives standard cells");
        Cli.ok("report", fpga.folder(), cells.folder()).expect(0, "these runs differ in target");
        Cli.ok("compare", special, plain).expect(0, "these designs differ in target");
    }

    @Test
    void theAnswerGivesItsCostsInLutsAndAReferenceGetsTheTargetsParts() throws IOException {
        Cli.write(folder.resolve("exact.yaml"), SMALL + "components: {adder: ripple}");
        JsonNode run = json("search", space("""
                        target: xilinx7
                        components: {rounding: [rne, rtz]}
                        references: {exact: exact.yaml}
                        objectives: [error, registers]
                        """), "--out", folder.resolve("run"), "--json");
        assertEquals("dsp", run.at("/references/exact/multiplier").asText());
        JsonNode ratios = run.at("/answer/rules/0/ratios");
        assertTrue(ratios.get("luts").asDouble() > 0 && ratios.get("delay_ns").asDouble() > 0, ratios::toString);
        assertEquals(1, ratios.get("dsps").asDouble());
    }

    @Sweep
    @ParameterizedTest
    @CsvSource({"xilinx7, 'Yosys, on', synth_dsps", "ice40, 'Yosys and nextpnr, on', synth_delay_ns"})
    void theSummaryShowsWhatTheToolsConfirmed(String target, String heading, String column) {
        Outside.require(new Tool("yosys", "yosys"), new Tool("nextpnr-ice40", "nextpnr-ice40"));
        String summary = Cli.ok("search", space("target: " + target), "--out", folder.resolve("run"), "--confirm")
                .out();
        assertTrue(summary.contains(heading) && summary.contains("synth_luts") && summary.contains(column), summary);
    }
}
