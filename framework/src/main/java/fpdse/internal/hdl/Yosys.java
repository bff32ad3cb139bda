package fpdse.internal.hdl;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Has Yosys elaborate and flatten Verilog. It sees the user's folders through links of plain names, so no path is in its script. */
final class Yosys {
    private static final Pattern ERROR = Pattern.compile("(?m)^(?:(.+?):(\\d+)(?:\\.[-.\\d]+)?: )?ERROR: (.*)");
    private static final Pattern LINKED = Pattern.compile("\\b(folder|source)\\d+(\\.s?v)?");

    /** The selection of the modules that nothing instantiates. */
    private static final String ROOTS = "* */t:* %M %d";

    private final ModuleFiles source;
    private final Scratch scratch;
    private final Map<String, Path> links = new LinkedHashMap<>();

    private Yosys(ModuleFiles source, Scratch scratch) {
        this.source = source;
        this.scratch = scratch;
    }

    static Elaborated run(ModuleFiles source, Duration timeout) {
        if (Tool.YOSYS.location().isEmpty()) {
            throw RawModule.error(
                    source.files().get(0).toString(),
                    "reading Verilog needs yosys on the PATH. On Debian or Ubuntu: apt install yosys. AIGER and BLIF need no tool");
        }
        try (Scratch scratch = Scratch.create()) {
            return new Yosys(source, scratch).run(timeout);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run yosys: " + Failures.describe(e), e);
        }
    }

    private Elaborated run(Duration timeout) throws IOException {
        scratch.write("read.ys", script());
        try {
            Tool.YOSYS.run(scratch.path(), timeout, "-q", "-E", "read.d", "-s", "read.ys");
        } catch (IllegalStateException e) {
            checkRoots();
            throw refusal(
                    Files.readString(scratch.path().resolve("tool.log"), StandardCharsets.ISO_8859_1),
                    String.valueOf(e.getMessage()));
        }
        checkRoots();
        byte[] json = Elaborated.bytes(scratch.path().resolve("read.json"), first());
        List<Path> read = new ArrayList<>(source.files());
        for (String word : Splitter.onPattern("(?<!\\\\)\\s+")
                .split(Files.readString(scratch.path().resolve("read.d")))) {
            Path file = Path.of(usersName(word.replace("\\ ", " "))).normalize();
            if (file.isAbsolute() && Files.isRegularFile(file) && !read.contains(file)) {
                read.add(file);
            }
        }
        return new Elaborated(json, read, () -> YosysJson.read(json, first(), "", this::usersName));
    }

    private String first() {
        return source.files().get(0).toString();
    }

    private String link(String kind, Path target, String extension) throws IOException {
        String name = kind + links.size() + extension;
        Files.createSymbolicLink(scratch.path().resolve(name), target);
        links.put(name, target);
        return name;
    }

    private String usersName(String text) {
        return LINKED.matcher(text)
                .replaceAll(link -> Matcher.quoteReplacement(Objects.toString(links.get(link.group()), link.group())));
    }

    private String script() throws IOException {
        StringBuilder script = new StringBuilder();
        for (Path folder : source.include()) {
            script.append("verilog_defaults -add -I" + link("folder", folder, "") + "\n");
        }
        for (Path file : source.files()) {
            String name = file.getFileName().toString();
            boolean systemVerilog = name.matches("(?is).*\\.svh?");
            String folder = link("folder", requireNonNull(file.getParent()), "");
            script.append("read_verilog" + (systemVerilog ? " -sv" : "")
                    + (source.top().isEmpty() ? "" : " -defer") + " -I" + folder + " "
                    + (name.matches("\\w[\\w.-]*")
                            ? folder + "/" + name
                            : link("source", file, systemVerilog ? ".sv" : ".v"))
                    + "\n");
        }
        if (source.top().isEmpty()) {
            script.append("tee -q -o roots.txt ls " + ROOTS + "\n");
            source.parameters()
                    .forEach((name, value) ->
                            script.append("chparam -set " + name + " " + literal(value) + " " + ROOTS + "\n"));
            script.append("hierarchy -auto-top\n");
        } else {
            script.append("hierarchy -top " + source.top());
            source.parameters().forEach((name, value) -> script.append(" -chparam " + name + " " + literal(value)));
            script.append('\n');
        }
        // Without the instances' own lines, a flattened cell keeps just the line that made it.
        return script
                + "proc\nsetattr -unset src * %C\nflatten\nmemory -nordff\nopt_expr -keepdc\nopt_clean\nwrite_json read.json\n";
    }

    /** Yosys reads no minus sign. */
    private static String literal(String value) {
        return value.startsWith("-") ? "32'sh" + Integer.toHexString(Integer.parseInt(value)) : value;
    }

    private void checkRoots() throws IOException {
        Path list = scratch.path().resolve("roots.txt");
        if (Files.exists(list)) {
            List<String> roots = Files.readAllLines(list, StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> line.startsWith("  "))
                    .map(String::strip)
                    .toList();
            if (roots.size() != 1) {
                throw RawModule.error(
                        first(),
                        roots.isEmpty()
                                ? "there is no module here that could be the top one"
                                : "nothing instantiates the modules " + Names.list(roots)
                                        + ". Name the one to take under \"top\"");
            }
        }
    }

    private InputException refusal(String log, String otherwise) {
        Matcher error = ERROR.matcher(log);
        if (!error.find()) {
            return RawModule.error(first(), otherwise);
        }
        String file = error.group(1) != null && LINKED.matcher(error.group(1)).lookingAt()
                ? usersName(error.group(1))
                : first();
        String cause = usersName(error.group(3))
                .replaceAll("`\\\\?([^'`]*)['`]", "\"$1\"")
                .replaceFirst("[.!]$", "");
        Matcher inside = Pattern.compile("\\$proc\\$(.+):(\\d+)\\$").matcher(cause);
        String place = inside.find()
                ? inside.group(1) + ":" + inside.group(2)
                : file + (error.group(2) == null || error.group(2).equals("0") ? "" : ":" + error.group(2));
        return RawModule.error(
                place,
                cause
                        + (cause.contains("syntax error") && file.endsWith(".v")
                                ? ". If this is SystemVerilog, name the file .sv"
                                : ""));
    }
}
