package fpdse.evaluators.internal.verilog;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.netlist.Port;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps names and text from turning into Verilog code, and writes what all the modules have in common. */
public final class Syntax {
    private static final Pattern SIMPLE = Pattern.compile("[A-Za-z_][A-Za-z0-9_]{0,199}");

    /** Those of SystemVerilog too, since many tools read every file as that. */
    private static final Set<String> KEYWORDS =
            Set.copyOf(Splitter.onPattern("\\s+").omitEmptyStrings().splitToList("""
            accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin bind
            bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking cmos config
            const constraint context continue cover covergroup coverpoint cross deassign default defparam design disable
            dist do edge else end endcase endchecker endclass endclocking endconfig endfunction endgenerate endgroup
            endinterface endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable endtask
            enum event eventually expect export extends extern final first_match for force foreach forever fork forkjoin
            function generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies import
            incdir include initial inout input inside instance int integer interconnect interface intersect join join_any
            join_none large let liblist library local localparam logic longint macromodule matches medium modport module
            nand negedge nettype new nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed
            parameter pmos posedge primitive priority program property protected pull0 pull1 pulldown pullup
            pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime ref reg
            reject_on release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime
            s_until s_until_with scalared sequence shortint shortreal showcancelled signed small soft solve specify
            specparam static string strong strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on
            table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior
            trireg type typedef union unique unique0 unsigned until until_with untyped use uwire var vectored virtual void
            wait wait_order wand weak weak0 weak1 while wildcard wire with within wone wor wreal xnor xor
            """));

    private Syntax() {}

    /** Whether this can name a module as it stands, and so a file too. */
    public static boolean isPlain(String name) {
        return SIMPLE.matcher(name).matches() && !KEYWORDS.contains(name);
    }

    public static String identifier(String name) {
        return isPlain(name) ? name : "\\" + name.replaceAll("[^!-~]", "_") + " ";
    }

    /** A part's name as the start of a signal's. */
    public static String prefix(String part) {
        String words = part.replaceAll("[^A-Za-z0-9]+", "_");
        return words.matches("[A-Za-z].*") ? words : "part" + words;
    }

    /** One line of comment. Tools read directives only at a comment's start, so users' text must not come first. */
    static String comment(String text) {
        return ("// " + text.replaceAll("[^ -~]", "?")).stripTrailing() + "\n";
    }

    static String range(int width) {
        return width == 1 ? "" : "[" + (width - 1) + ":0] ";
    }

    static String bit(Port port, int index) {
        return bit(port.name(), port.width(), index);
    }

    public static String bit(String port, int width, int index) {
        return identifier(port) + (width == 1 ? "" : "[" + index + "]");
    }

    public static String moduleHead(String name, Pipeline pipeline) {

        return Streams.concat(
                        Stream.of("input " + Pipeline.CLOCK).filter(clock -> pipeline.stages() > 1),
                        pipeline.controlInputs().stream().map(port -> "input " + port),
                        pipeline.inputs().stream().map(port -> "input " + declare(port)),
                        pipeline.outputs().stream().map(port -> "output " + declare(port)),
                        pipeline.controlOutputs().stream().map(port -> "output " + port))
                .collect(Collectors.joining(",\n    ", "module " + name + " (\n    ", "\n);\n"));
    }

    /** These modules have no delays, so they suit any timescale, and set none for the files that follow. */
    public static String withAnyTimescale(String modules) {
        return "/* verilator lint_off TIMESCALEMOD */\n" + modules + "/* verilator lint_on TIMESCALEMOD */\n";
    }

    static String declare(Port port) {
        return range(port.width()) + identifier(port.name());
    }

    public static String declarations(String kind, List<String> names) {
        return Lists.partition(names, 4).stream()
                .map(line -> "  " + kind + " " + String.join(", ", line) + ";\n")
                .collect(Collectors.joining());
    }
}
