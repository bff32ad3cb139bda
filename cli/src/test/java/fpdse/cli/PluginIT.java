package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Designs;
import fpdse.fixtures.Sweep;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial's own sources, built outside the modules against the packaged jar. */
class PluginIT {
    private static final Path TUTORIAL = Cli.ROOT.resolve("docs/tutorial");
    private static final Path SPACE = TUTORIAL.resolve("space.yaml");
    private static final Path EVERY_SLOT = Cli.ROOT.resolve("cli/src/test/resources/every-slot");
    private static final Path RELEASED_UNITS = Cli.ROOT.resolve("cli/src/test/resources/released-units");
    private static final String SERVICES = "META-INF/services/fpdse.plugin.Plugin";

    @TempDir
    Path folder;

    /** Builds the tutorial after an edit to its sources. */
    private Path build(UnaryOperator<String> edit) throws IOException {
        return build(
                TUTORIAL.resolve("src/main/java/tutorial"),
                Cli.read(TUTORIAL.resolve("src/main/resources").resolve(SERVICES)),
                edit);
    }

    private Path build(Path sourceFolder, String plugin, UnaryOperator<String> edit) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        List<String> arguments = new ArrayList<>(List.of("-cp", Launch.JAR.toString(), "-d", classes.toString()));
        try (Stream<Path> sources = Files.list(sourceFolder)) {
            sources.forEach(source ->
                    arguments.add(Cli.write(folder.resolve(source.getFileName()), edit.apply(Cli.read(source)))
                            .toString()));
        }
        Cli.write(classes.resolve(SERVICES), edit.apply(plugin));
        Path jar = Path.of(classes + ".jar");
        assertEquals(0, tool("javac", arguments));
        assertEquals(0, tool("jar", List.of("cf", jar.toString(), "-C", classes.toString(), ".")));
        return jar;
    }

    private static int tool(String name, List<String> arguments) {
        return ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments.toArray(String[]::new));
    }

    private Cli fpdse(Object... arguments) throws IOException, InterruptedException {
        return Launch.run(folder, Launch.fpdse(), List.of(arguments));
    }

    @Test
    void outsidePlugInsNameNoInternalClass() throws IOException {
        for (Path root : List.of(TUTORIAL.resolve("src"), EVERY_SLOT, RELEASED_UNITS)) {
            try (Stream<Path> files = Files.walk(root)) {
                List<Path> sources =
                        files.filter(file -> file.toString().endsWith(".java")).toList();
                assertFalse(sources.isEmpty(), root::toString);
                assertEquals(
                        List.of(),
                        sources.stream()
                                .filter(file -> Cli.read(file).contains(".internal."))
                                .toList());
            }
        }
    }

    @Test
    void unitsThatWereWrittenForTheReleasesAreSearched() throws IOException {
        Path jar = build(RELEASED_UNITS, "outside.FirstUnit\noutside.SecondUnit", UnaryOperator.identity());
        Path space = Cli.write(
                folder.resolve("units.yaml"),
                Designs.yaml("[hub-multiplier, first-unit, second-unit, second-datapath]", 4, 2, "")
                        + "workload: {kind: uniform, samples: 1024}\n");
        Cli.ok("search", space, "--plugin", jar, "--out", folder.resolve("run"));
        List<Map<String, String>> rows = Cli.csv(folder.resolve("run/candidates.csv"));
        assertEquals(
                Collections.nCopies(4, "ok " + rows.get(0).get("error_rel")),
                rows.stream()
                        .map(row -> row.get("status") + " " + row.get("error_rel"))
                        .toList());
    }

    @Test
    @Sweep
    void theTutorialsNamesWorkEverywhere() throws IOException, InterruptedException {
        Path jar = build(UnaryOperator.identity());
        fpdse("search", SPACE, "--plugin", jar).expect(0);
        List<Map<String, String>> rows = Cli.csv(folder.resolve("runs/tutorial/candidates.csv"));
        assertEquals(
                2,
                rows.stream()
                        .filter(row -> row.get("injector").equals("smaller-odd")
                                && row.get("status").equals("ok")
                                && Cli.number(row, "bias_ulp") == 0
                                && Cli.number(row, "depth_gates") > 20)
                        .count());
        for (String command : List.of("components", "schema")) {
            String out = fpdse("--plugin", jar, command).expect(0).out();
            assertTrue(out.contains("smaller-odd") && out.contains("depth"), command);
        }
        // Reading the run needs no plug-in.
        Cli.ok("pick", folder.resolve("runs/tutorial"), "--minimize", "depth");
    }

    @Test
    @Sweep
    void theJavaExampleRuns() throws IOException, InterruptedException {
        String out = Launch.run(
                        folder,
                        Launch.JAVA,
                        "-cp",
                        Launch.JAR + File.pathSeparator + build(UnaryOperator.identity()),
                        "tutorial.SearchFromJava",
                        SPACE)
                .expect(0)
                .out();
        assertEquals(
                Cli.csv(folder.resolve("runs/tutorial/front.csv")).stream()
                        .map(row -> row.get("id") + " " + row.get("injector") + " " + Cli.number(row, "area_um2"))
                        .toList(),
                out.lines().toList());
        assertTrue(Files.exists(folder.resolve("runs/tutorial/report.html")));
    }

    @Test
    void theManualShowsTheseVerySources() throws IOException {
        String page = Cli.read(Cli.ROOT.resolve("docs/extending.md"));
        for (String name : List.of("SmallerOddInjector", "DepthEvaluator", "TutorialPlugin", "SearchFromJava")) {
            String source = Files.readString(TUTORIAL.resolve("src/main/java/tutorial/" + name + ".java"));
            assertTrue(page.contains(source.substring(source.indexOf("/**"))), name);
        }
    }

    @Test
    @Sweep
    void wrongArithmeticIsFaulty() throws IOException, InterruptedException {
        fpdse("search", SPACE, "--plugin", build(source -> source.replace(".andNot(addDown)", ".xor(addDown).not()")))
                .expect(0, "FAULTY: 2 designs");
        assertFalse(Cli.read(folder.resolve("runs/tutorial/front.csv")).contains("smaller-odd"));
    }

    @Test
    @Sweep
    void aComponentThatThrowsFailsItsDesignsAndTheSearchGoesOn() throws IOException, InterruptedException {
        Path jar = build(source -> source.replace(
                "return new Sum(bits, nearDown.or(borrowed));",
                "throw new IllegalStateException(\"no injector today\");"));
        assertTrue(fpdse("search", SPACE, "--plugin", jar)
                .expect(0, "assembly: no injector today")
                .out()
                .contains("12 ok, 2 failed"));
    }

    @Test
    void clashesAndBrokenJarsAreBadInput() throws IOException, InterruptedException {
        fpdse("components", "--plugin", build(source -> source.replace("smaller-odd", "parity")))
                .expect(2, "name clash: the injector \"parity\"");
        fpdse("components", "--plugin", build(source -> source.replace("tutorial.TutorialPlugin", "tutorial.Absent")))
                .expect(2, "tutorial.Absent");
        Cli.run("components", "--plugin", SPACE).expect(2, "cannot read this plug-in jar");
    }

    @Test
    void theJarAloneDoesTheMainJobWithoutWarnings() throws IOException, InterruptedException {
        Path elsewhere = Files.createDirectories(folder.resolve("some where"));
        Files.copy(Launch.JAR, elsewhere.resolve("fpdse.jar"));
        Cli.write(elsewhere.resolve("my space.yaml"), SearchTest.SPACE);
        String err = Launch.run(
                        elsewhere,
                        Launch.JAVA,
                        "-Duser.language=de",
                        "-jar",
                        "fpdse.jar",
                        "search",
                        "my space.yaml",
                        "--budget",
                        20)
                .expect(0)
                .err();
        assertTrue(err.lines().allMatch(line -> line.matches("(search|verify|compare): .*")), err);
        Cli.ok("search", elsewhere.resolve("my space.yaml"), "--budget", 20, "--out", folder.resolve("here"));
        Cli.assertSameCsv(folder.resolve("here"), elsewhere.resolve("runs/my space"));
    }

    @Test
    void aPlugInKeepsANameThatALaterBuiltInTook() throws IOException, InterruptedException {
        String out = fpdse(
                        "components", "hub-adder", "--plugin", build(source -> source.replace("smaller-odd", "borrow")))
                .expect(0, "note: ", "borrow")
                .out();
        assertTrue(out.contains("the smaller operand is odd") && out.contains("fpdse-borrow"), out);
    }

    @Test
    @Sweep
    void aPlugInsTieRuleHasItsDriftMeasuredAndExportsABench() throws IOException, InterruptedException {
        Path jar = build(UnaryOperator.identity());
        Path design = Cli.write(
                folder.resolve("one.yaml"),
                "unit: hub-adder\nformat: binary16\ncomponents: {injector: smaller-odd}\nworkload: accumulate\nstages: 2");
        assertTrue(fpdse("eval", design, "--plugin", jar).expect(0).out().contains("drift_ulp"));
        fpdse("export", design, "--plugin", jar, "--out", folder, "--vectors", 300)
                .expect(0);
        assertTrue(Simulation.bench(folder, "fp_unit.v").contains("PASS"));
    }

    @Test
    @Sweep
    void everySlotTakesAPlugInAndTheTestKitPassesIt() throws IOException, InterruptedException {
        String classPath =
                Launch.JAR + File.pathSeparator + build(EVERY_SLOT, "outside.EverySlot", UnaryOperator.identity());
        assertEquals(
                Designs.CATALOG.slots().keySet(),
                Launch.run(folder, Launch.JAVA, "-cp", classPath, "outside.EverySlot")
                        .expect(0)
                        .out()
                        .lines()
                        .collect(Collectors.toSet()));
    }
}
