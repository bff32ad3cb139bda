package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bad space file gets status 2, its file, line and cause, and no run folder. */
class SpaceErrorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            components:/  shifter: barel                  | 3 | "barel" is not a shifter. Did you mean "barrel"? Choices: barrel, radix4, one-hot
            components:/  rounding: rne                   | 3 | hub-adder has no slot "rounding"
            components:/  shiftr: barrel                  | 3 | Did you mean "shifter"?
            components:/  adder@exponant: ripple          | 3 | Did you mean "adder@exponent"?
            objective: [area]                             | 2 | Did you mean "objectives"?
            objectives: [area, powr]                      | 2 | Did you mean "power"?
            objectives: [area, Area]                      | 2 | lists area twice
            objectives: []                                | 2 | is an empty list
            format: {exponent: 12}                        | 2 | must be from 2 to 11, not 12
            format: {fraction: 1.9}                       | 2 | must be a whole number, not 1.9
            format: {fraction: {min: 9, max: 7}}          | 2 | the range is empty
            format: binary23                              | 2 | Did you mean "binary32"?
            format:                                       | 2 | has no value
            workload: unifrom                             | 2 | Did you mean "uniform"?
            workload: {kind: normal, sigma: wide}         | 2 | must be a number, not "wide"
            workload: {kind: uniform, samples: 1e12}      | 2 | must be from 1 to 10000000000
            workload: {kind: uniform, samples: 1.000}     | 2 | ambiguous
            workload: {kind: log-uniform, min: 9, max: 2} | 2 | min must be below max
            workload: {kind: uniform, square_share: 0.5}  | 2 | square_share needs the operation mul
            frequency_mhz: 2,5                            | 2 | Write a decimal point
            library: sky13                                | 2 | Did you mean "sky130"?
            library: cells.lib                            | 2 | no such file
            constraints: {delay: 12}                      | 2 | needs a max or a min
            search: {budget: 0}                           | 2 | must be from 1 to
            search: {strategy: genetik}                   | 2 | Did you mean "genetic"?
            Unit: hub-adder                               | 2 | duplicate key "Unit"
            ---/unit: hub-adder                           | 3 | a second YAML document
            components: {adder: [ripple}                  | 2 | not valid YAML
            components: {adder: *fast}                    | 2 | undefined alias fast
            components: {swap: lsb-steered}               | 2 | no legal design: swap: lsb-steered needs ordering: lzod
            components: {adder: {type: ripple, block: 2}} | 2 | "block" is not a parameter of ripple
            components: {adder: {type: prefix, graph: x}} | 2 | graph is malformed
            name: ..\\escape                              | 2 | cannot name a run folder
            """)
    void namesTheLineAndTheCause(String lines, int line, String cause) {
        Path file = Cli.write(folder.resolve("bad.yaml"), "unit: hub-adder\n" + lines.replace('/', '\n') + "\n");
        Cli.run("search", file, "--out", folder.resolve("run")).expect(2, file + ":" + line + ": ", cause);
        assertFalse(Files.exists(folder.resolve("run")));
    }

    @Test
    void aMissingOrEmptyFileIsBadInput() {
        Cli.run("check", folder.resolve("absent.yaml")).expect(2, "absent.yaml", "no such file");
        Cli.run("check", Cli.write(folder.resolve("empty.yaml"), "# nothing\n"))
                .expect(2, "empty.yaml:1: the file is empty");
        Cli.run("check", Cli.write(folder.resolve("bare.yaml"), "format: binary16\n"))
                .expect(2, "\"unit\" is missing");
    }

    @Test
    void aSpaceIsNotADesign() {
        Cli.run("eval", Cli.write(folder.resolve("many.yaml"), "unit: hub-adder\ncomponents: {shifter: all}"))
                .expect(2, "a space of 3 designs");
    }
}
