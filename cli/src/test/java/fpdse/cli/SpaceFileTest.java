package fpdse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.space.SpaceWriter;
import fpdse.internal.tool.Scratch;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Space files as people write them, the shipped ones among them. */
class SpaceFileTest {
    private static final String CLEAN = """
            # Größe in µm²
            unit: hub-adder
            format: {exponent: 8, fraction: [10, 12]}
            components:
              adder: [ripple, {type: carry-select, block: 2}]
              adder@compare: [ripple, {type: carry-select, block: 2}]
            workload:
              - {kind: uniform, samples: 1000000}
              - {kind: sorted, samples: 1000000}
            constraints: {delay: {max: 12}}
            """;

    @TempDir
    Path folder;

    private String canonical(byte[] bytes) throws IOException {
        return SpaceWriter.yaml(
                new SpaceReader(Designs.CATALOG).read(Files.write(folder.resolve("space.yaml"), bytes)));
    }

    @Test
    void everySpellingGivesTheSameSpace() throws IOException {
        String expected = canonical(CLEAN.getBytes(UTF_8));
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertEquals(expected, canonical(("\uFEFF" + CLEAN.replace("\n", "\r\n")).getBytes(charset)), charset);
        }
        assertEquals(expected, canonical(CLEAN.getBytes("windows-1252")));
        assertEquals(expected, canonical("""
                UNIT: Hub_Adder
                Format: {exponent: 08, fraction: [010, 12.0]}
                components:
                  Adder: &both [RIPPLE, {Type: Carry-Select, block: "2"}]
                  adder@Compare: *both
                workload:
                  - &first {kind: uniform, samples: 1e6}
                  - {<<: *first, kind: sorted}
                constraints: {Delay: {MAX: 1.2e1}}
                """.getBytes(UTF_8)));
        assertEquals(expected, canonical(CLEAN.replace("1000000", "1_000_000").getBytes(UTF_8)));
    }

    private static String damage(String text, long seed, List<String> pieces) {
        Random random = new Random(seed);
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(damaged.length() + 1);
            damaged.replace(
                    at,
                    at + random.nextInt(random.nextInt(8) == 0 ? 25 : 3),
                    pieces.get(random.nextInt(pieces.size())));
        }
        return damaged.toString();
    }

    private static void assertReadOrRefused(Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            assertTrue(e.getMessage().matches("(?s)\\S+\\.(yaml|csv):\\d+: .+"), e.getMessage());
        }
    }

    @Property(seed = "6", tries = 4000)
    void aDamagedSpaceIsReadOrRefusedWithALine(@ForAll long seed) {
        String text = damage(
                CLEAN,
                seed,
                List.of(
                        "",
                        "",
                        "{",
                        "}",
                        "[",
                        "]",
                        ":",
                        ",",
                        "\n",
                        " ",
                        "\t",
                        "-",
                        "&x ",
                        "*x",
                        "<<: ",
                        "!!binary ",
                        "\"",
                        "~",
                        "1e99",
                        "0",
                        "?",
                        "|",
                        "\0",
                        "all"));
        assertReadOrRefused(() -> assertTrue(new DesignSpace(Designs.space(text)).size() > 0));
    }

    @Property(seed = "6", tries = 2000)
    void aDamagedTraceIsReadOrRefusedWithALine(@ForAll long seed) {
        try (Scratch scratch = Scratch.create()) {
            scratch.write(
                    "t.csv",
                    damage(
                            "Title\na,b,op\n1.5,-2e3,add\n\"3\",0x1p4,sub\n7,8,add\n",
                            seed,
                            List.of(
                                    "", "", ",", ";", "\t", " ", "\n", "\r", "\"", ".", "e", "-", "9", "a", "\0",
                                    "#")));
            Space space = Designs.space("unit: hub-adder\nworkload: {kind: trace, file: '"
                    + scratch.path().resolve("t.csv") + "'}");
            assertReadOrRefused(
                    () -> assertTrue(new SpaceSetup(space).scenarios().get(0).size() > 0));
        }
    }

    @Test
    void theShippedSpacesAreValidAndTheSchemaIsCurrent() throws IOException {
        String text = Cli.ok("schema").out();
        assertEquals(
                text,
                Cli.read(Cli.ROOT.resolve("spaces/space.schema.json")),
                "run: ./fpdse schema > spaces/space.schema.json");
        Schema schema =
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);
        try (Stream<Path> all = Files.walk(Cli.ROOT.resolve("spaces"))) {
            for (Path file :
                    all.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                Cli.ok(Outside.SWEEPS && file.getParent().endsWith("designs") ? "eval" : "check", file);
                assertEquals(List.of(), schema.validate(Cli.read(file), InputFormat.YAML), file.toString());
            }
        }
        assertEquals(List.of(), schema.validate(CLEAN, InputFormat.YAML));
        assertFalse(schema.validate(CLEAN.replace("ripple", "riple"), InputFormat.YAML)
                .isEmpty());
    }

    @Test
    void initWritesAValidSpaceForEveryUnitAndReplacesNothing() {
        for (String unit : Designs.UNITS) {
            Path file = folder.resolve(unit + ".yaml");
            Cli.ok("init", unit, "--out", file);
            assertTrue(Cli.ok("check", file).out().contains("legal designs"));
            Cli.run("init", unit, "--out", file).expect(2, "this file exists");
        }
    }

    @Test
    void aGuessedCodePageIsPointedOutWhereItMatters() throws IOException {
        Path file = folder.resolve("guessed.yaml");
        SpaceReader reader = new SpaceReader(Designs.CATALOG);
        String text = "unit: hub-adder # µm²\nname: Café\n";
        assertEquals(List.of(), reader.read(Files.writeString(file, text)).notes());
        assertEquals(
                List.of(),
                reader.read(Files.write(file, text.replace("é", "e").getBytes("windows-1252")))
                        .notes());
        assertEquals(
                List.of(file + ":2: the file is not UTF-8, so this line is read as Windows-1252: \"name: Café\"."
                        + " If that is wrong, save the file as UTF-8"),
                reader.read(Files.write(file, text.getBytes("windows-1252"))).notes());
    }
}
