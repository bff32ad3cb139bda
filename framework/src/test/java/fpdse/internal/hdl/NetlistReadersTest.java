package fpdse.internal.hdl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import fpdse.internal.lowering.PlainParts;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The readers that need no tool, on whole files and on damaged ones. */
class NetlistReadersTest {
    /** y = a + b on two bits, with a register after each output. */
    private static final String BLIF = """
            # a comment
            .model add2
            .inputs clk a[0] a[1] \\
              b[0] b[1]
            .outputs y[0] y[1]
            .names a[0] b[0] low
            10 1
            01 1
            .names a[0] b[0] carry
            0- 0
            -0 0
            .names a[1] b[1] carry high
            100 1
            010 1
            001 1
            111 1
            .latch low y[0] re clk 0
            .latch high y[1] re clk
            .end
            """;

    /** The same without registers. An exclusive OR is three gates. */
    private static final int[][] GATES = {
        {10, 6, 2},
        {12, 7, 3},
        {14, 13, 11},
        {16, 8, 4},
        {18, 9, 5},
        {20, 19, 17},
        {22, 20, 10},
        {24, 21, 11},
        {26, 25, 23}
    };

    private static final String SYMBOLS = "i0 a[0]\ni1 a[1]\ni2 b[0]\ni3 b[1]\no0 y[0]\no1 y[1]\nc\nmade by hand\n";

    private static final String JSON = """
            {"modules": {"add2": {"ports": {"a": {"direction": "input", "bits": [2, 3]}, "b": {"direction": "input", "bits": [4, 5]},
              "y": {"direction": "output", "bits": [6, 7]}},
              "cells": {"sum": {"type": "$add", "parameters": {"A_SIGNED": "0"}, "connections": {"A": [2, 3], "B": [4, 5], "Y": [6, 7]}}}}}}
            """;

    @TempDir
    Path folder;

    private static byte[] sample(String extension) {
        Stream<int[]> gates = Stream.of(GATES);
        return switch (extension) {
            case "blif" -> BLIF.getBytes(UTF_8);
            case "json" -> JSON.getBytes(UTF_8);
            case "aag" ->
                ("aag 13 4 0 2 9\n2\n4\n6\n8\n14\n26\n"
                                + gates.map(gate -> Ints.join(" ", gate) + "\n").collect(Collectors.joining())
                                + SYMBOLS)
                        .getBytes(UTF_8);
            default ->
                ("aig 13 4 0 2 9\n14\n26\n"
                                + gates.map(gate -> Character.toString(gate[0] - gate[1])
                                                + Character.toString(gate[1] - gate[2]))
                                        .collect(Collectors.joining())
                                + SYMBOLS)
                        .getBytes(UTF_8);
        };
    }

    private Elaborated read(String extension, byte[] content) throws IOException {
        return Elaborated.of(
                new ModuleFiles(
                        List.of(Files.write(folder.resolve("m." + extension), content)), "", Map.of(), List.of()),
                Duration.ofMinutes(1));
    }

    private static ImportedModule imported(Elaborated elaborated) {
        return new ImportedModule(elaborated, Map.of("a", "a", "b", "b", "y", "y"), Map.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"blif", "aag", "aig", "json"})
    void anAdderAdds(String extension) throws IOException {
        ImportedModule module = imported(read(extension, sample(extension)));
        for (int a = 0; a < 4; a++) {
            for (int b = 0; b < 4; b++) {
                Bus sum = module.build(Map.of("a", Bus.constant(a, 2), "b", Bus.constant(b, 2)), new PlainParts())
                        .get("y");
                assertEquals(Wire.ONE, sum.is((a + b) % 4), a + " + " + b);
            }
        }
        assertEquals(
                extension.equals("blif"),
                module.notes().toString().contains("2 feed-forward registers are taken out, with a latency of 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            blif | 001 1          | 001 0                | 15 | not a row of this table
            blif | .names a[0] b[0] carry | .names a[0] high carry | 12 | combinational loop
            blif | b[1] carry high | b[1] cary high      | 12 | "cary" is undriven
            blif | re clk 0       | ah clk 0             | 17 | is a latch
            blif | .latch low y[0] re clk 0 | .subckt ff d=low | 17 | black box
            blif | b[0] carry     | b[0] low             | 9  | driven twice
            blif | .end           | ''                   | 2  | cut short
            aag  | 12 7 3         | 12 7 99              | 9  | outside the header's
            aag  | 12 7 3         | 13 7 3               | 9  | must be even
            aag  | 12 7 3         | 12 14 3              | 10 | combinational loop
            aag  | aag 13         | aag 12               | 1  | do not add up
            aag  | aag 13         | aag 999999999        | 1  | past the limit
            """)
    void aFaultIsNamedWithItsLine(String extension, String right, String wrong, int line, String cause) {
        byte[] content =
                new String(sample(extension), UTF_8).replace(right, wrong).getBytes(UTF_8);
        String message = assertThrows(InputException.class, () -> imported(read(extension, content)))
                .getMessage();
        assertTrue(message.contains("m." + extension + ":" + line + ": ") && message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"blif", "aag", "aig", "json"})
    void aDamagedFileIsReadOrRefusedByName(String extension) throws IOException {
        Random random = new Random(23);
        int refused = 0;
        for (int round = 0; round < 600; round++) {
            try {
                Elaborated elaborated = read(extension, damaged(sample(extension), random));
                Outline outline = elaborated.outline();
                if (outline.inputs().keySet().equals(Set.of("a", "b"))
                        && outline.outputs().containsKey("y")
                        && !outline.inputs().containsValue(0)
                        && !outline.outputs().containsValue(0)) {
                    assertEquals(
                            outline.outputs().get("y"),
                            imported(elaborated).plain().outputs().get(0).width());
                }
            } catch (InputException refusal) {
                assertTrue(
                        refusal.getMessage()
                                .startsWith(folder.resolve("m." + extension).toString()),
                        refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 200, "only " + refused + " were refused");
    }

    /** The first byte stays, so that no damage makes the file pass for Verilog. */
    private static byte[] damaged(byte[] whole, Random random) {
        int at = 1 + random.nextInt(whole.length - 1);
        int other = 1 + random.nextInt(whole.length - 1);
        byte[] bytes = whole.clone();
        switch (random.nextInt(5)) {
            case 0 -> bytes = Arrays.copyOf(whole, at);
            case 1 -> bytes[at] = (byte) random.nextInt(256);
            case 2 -> bytes[at] = whole[other];
            case 3 -> bytes[at] = (byte) ('0' + random.nextInt(10));
            default ->
                bytes = com.google.common.primitives.Bytes.concat(
                        Arrays.copyOf(whole, at), Arrays.copyOfRange(whole, other, whole.length));
        }
        return bytes;
    }
}
