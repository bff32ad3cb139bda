package fpdse.internal.hdl;

import com.google.common.io.MoreFiles;
import fpdse.internal.text.Failures;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A module's files, read once, in a form that needs no tool. */
public final class Elaborated {
    /** Of one file, and of what Yosys makes of them all. */
    private static final long MAX_BYTES = 256 << 20;

    private final byte[] content;
    private final List<Path> files;
    private final Supplier<RawModule> reader;

    Elaborated(byte[] content, List<Path> files, Supplier<RawModule> reader) {
        this.content = content;
        this.files = List.copyOf(files);
        this.reader = reader;
    }

    /** Tells the formats apart by their content. Yosys's own JSON is one of them. */
    public static Elaborated of(ModuleFiles source, Duration timeout) {
        Path file = source.files().get(0);
        String name = file.toString();
        byte[] content = bytes(file, name);
        String head = new String(content, 0, Math.min(content.length, 1 << 16), StandardCharsets.ISO_8859_1);
        Supplier<RawModule> reader;
        if (head.startsWith("aig ") || head.startsWith("aag ")) {
            reader = () -> Aiger.read(content, name, MoreFiles.getNameWithoutExtension(file));
        } else if (name.matches("(?is).*\\.a[ai]g")) {
            throw new InputException(name, 1, "an AIGER file starts with \"aig\" or \"aag\"");
        } else if (name.matches("(?is).*\\.blif") || head.lines().anyMatch(line -> line.startsWith(".model "))) {
            reader = () -> Blif.read(content, name, source.top());
        } else if (head.stripLeading().startsWith("{")) {
            reader = () -> YosysJson.read(content, name, source.top(), UnaryOperator.identity());
        } else {
            return Yosys.run(source, timeout);
        }
        if (source.files().size() > 1
                || !source.parameters().isEmpty()
                || !source.include().isEmpty()) {
            throw new InputException(name
                    + ": this is a netlist, which stands alone: it takes no other file, no parameters and no include");
        }
        return new Elaborated(content, source.files(), reader);
    }

    static byte[] bytes(Path file, String blamed) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new InputException(blamed + ": its netlist takes more than " + (MAX_BYTES >> 20)
                        + " MB, which is past the limit of an imported module");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(blamed + ": cannot read it: " + Failures.describe(e));
        }
    }

    /** What another machine needs, as a file. */
    public byte[] content() {
        return content.clone();
    }

    /** All that were read: those that were named, and then those that they include. */
    public List<Path> files() {
        return files;
    }

    /** A copy that the caller may change. */
    RawModule module() {
        return reader.get();
    }

    /** The module's name and ports. */
    public Outline outline() {
        return Outline.of(module());
    }
}
