package fpdse.evaluators;

import static fpdse.evaluators.Snippets.zip;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.plugin.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Writes small Liberty files. Every arc takes 0.1 ns, plus the load in pF times 10, plus a tenth of the slew. */
public final class Snippets {
    static final String HEAD = """
            library (test) {
              time_unit : "1ns"; capacitive_load_unit (1, pf); leakage_power_unit : "1nW"; nom_voltage : 2;
              lu_table_template (grid) {
                variable_1 : input_net_transition; variable_2 : total_output_net_capacitance;
                index_1 ("0, 1"); index_2 ("0, 0.1");
              }
              power_lut_template (loads) { variable_1 : total_output_net_capacitance; index_1 ("0, 0.1"); }
            """;
    static final String VALUES = "values (\"0.1, 1.1\", \"0.2, 1.2\");";
    public static final String INVERTER = cell("first", 1, "A", "!A");
    public static final String NAND = cell("second", 2, "A B", "!(A&B)");

    private Snippets() {}

    static String arc(String from) {
        return Stream.of("cell_rise", "cell_fall", "rise_transition", "fall_transition")
                .map(table -> table + " (grid) { " + VALUES + " }")
                .collect(Collectors.joining("\n", "timing () { related_pin : \"" + from + "\";\n", " }\n"));
    }

    /** The outputs are Y and Z. */
    public static String cell(String name, double area, String inputs, String... functions) {
        StringBuilder text = new StringBuilder("cell (" + name + ") { area : " + area + ";\n");
        Splitter.on(' ')
                .split(inputs)
                .forEach(pin -> text.append("pin (" + pin + ") { direction : input; capacitance : 0.002; }\n"));
        for (int i = 0; i < functions.length; i++) {
            text.append("pin (" + "YZ".charAt(i) + ") { direction : output; function : \"" + functions[i] + "\";\n"
                    + arc(inputs) + "}\n");
        }
        return text + "}\n";
    }

    public static String library(String... cells) {
        return HEAD + String.join("", cells) + "}\n";
    }

    static Source source(String name, byte[] bytes) {
        return new Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                return new ByteArrayInputStream(bytes);
            }
        };
    }

    public static Library read(String text) {
        return Library.read(List.of(source("test.lib", text.getBytes(UTF_8))));
    }

    static byte[] zip(String text) throws IOException {
        return zip(text.getBytes(UTF_8));
    }

    static byte[] zip(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    /** Files named 1.lib, 2.lib and so on. */
    static List<Source> sources(String... texts) {
        return IntStream.range(0, texts.length)
                .mapToObj(i -> source((i + 1) + ".lib", texts[i].getBytes(UTF_8)))
                .toList();
    }

    /**
     * A flip-flop with the clock CK, whose outputs Y and Z have these functions of S and SN. Setup takes 0.1 ns for rising
     * data and 0.2 ns for falling, plus the data's slew, plus a tenth of the clock's. Each output spends 1 pJ, plus the
     * load in pF times 10.
     */
    public static String flipFlop(String name, String inputs, String ff, String... functions) {
        String setup = """
                capacitance : 0.002; timing () { related_pin : CK; timing_type : setup_rising;
                  rise_constraint (check) { values ("0.1, 1.1", "0.2, 1.2"); }
                  fall_constraint (check) { values ("0.2, 1.2", "0.3, 1.3"); } }
                """;
        String template = """
                lu_table_template (check) { variable_1 : related_pin_transition; variable_2 : constrained_pin_transition;
                  index_1 ("0, 1"); index_2 ("0, 1"); }
                """;
        return template
                + cell(name, 9, inputs, functions)
                        .replace("area", "ff (S, SN) { " + ff + " } area")
                        .replace(
                                "timing () { related_pin : \"" + inputs + "\";",
                                "internal_power () { related_pin : CK; power (loads) { values (\"1, 2\"); } }\n"
                                        + "timing () { related_pin : CK; timing_type : rising_edge;")
                        .replace("capacitance : 0.002;", setup);
    }
}
