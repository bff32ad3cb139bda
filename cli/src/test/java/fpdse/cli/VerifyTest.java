package fpdse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.components.multiplier.Multiplier;
import fpdse.components.tree.Heap;
import fpdse.fixtures.Designs;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;
import fpdse.plugin.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The proofs and the verdict of {@code verify}. */
class VerifyTest {
    @TempDir
    Path folder;

    /** Drops a row for one pair of operands in 2^20. */
    @Component(name = "leaky", summary = "Rarely drops a row")
    public static final class Leaky implements Multiplier {
        @Override
        public void multiply(Bus a, Bus b, Heap heap) {
            Wire drops = a.slice(3, 13).is(0x2b5).and(b.slice(9, 19).is(0x1c9));
            for (int row = 0; row < b.width(); row++) {
                heap.add(row, a.and(row == 2 ? b.bit(row).andNot(drops) : b.bit(row)));
            }
        }
    }

    /** Registers {@link Leaky}. */
    public static final class LeakyPlugin extends Plugin {
        @Override
        protected void configure() {
            component(Leaky.class);
        }
    }

    @Test
    void aCoreThatRarelyDropsARowFailsWithOperands() throws IOException {
        Path jar = folder.resolve("leaky.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/fpdse.plugin.Plugin"));
            out.write(LeakyPlugin.class.getName().getBytes(UTF_8));
        }
        Path design =
                Cli.write(folder.resolve("leaky.yaml"), Designs.yaml("ieee-multiplier", 8, 23, "multiplier: leaky"));
        String out =
                Cli.run("verify", design, "--plugin", jar).expect(1, "FAULTY").out();
        Matcher line = Pattern.compile(
                        "FAIL: multiplier is wrong at 24x24 bits: a = 0x(\\w+), b = 0x(\\w+) give 0x(\\w+), not 0x(\\w+)")
                .matcher(out.strip());
        assertTrue(line.matches(), out);
        long a = Designs.hex(line.group(1));
        long b = Designs.hex(line.group(2));
        assertEquals(List.of(0x2b5L, 0x1c9L), List.of(a >> 3 & 0x3ff, b >> 9 & 0x3ff));
        assertEquals(List.of(a * (b - 4), a * b), List.of(Designs.hex(line.group(3)), Designs.hex(line.group(4))));
    }

    @Test
    void theVerdictNamesEachPartAndItsWidths() {
        Path design = Cli.write(folder.resolve("small.yaml"), Designs.yaml("hub-multiplier", 3, 2, ""));
        String out = Cli.ok("verify", design).out();
        assertTrue(
                out.contains("Proved equal to their word operations:") && out.contains("multiplier at 4x4 bits"), out);
        assertTrue(out.strip().endsWith("The rest of the design was checked on every input."), out);
    }
}
