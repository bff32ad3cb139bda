package fpdse.internal.tool;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.plugin.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An outside program, and the Debian package that has it. */
public record Tool(String command, String debianPackage) {
    public static final Tool YOSYS = new Tool("yosys", "yosys");
    public static final Tool OPENSTA = new Tool("sta", "opensta");

    /** OpenSTA carries on after an error, and ends with status 0. */
    private static final Pattern ERROR = Pattern.compile("(?m)^(.*\\bERROR:|Error[: ]).*");

    /** Names those that are missing, and how to get them. */
    public static void require(List<Tool> tools) {
        List<String> missing = tools.stream()
                .filter(tool -> tool.location().isEmpty())
                .map(Tool::debianPackage)
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException("synthesis needs " + String.join(" and ", Lists.transform(tools, Tool::command))
                    + " on the PATH, and lacks " + String.join(" and ", missing) + ". On Debian or Ubuntu: apt install "
                    + String.join(" ", missing));
        }
    }

    public Optional<Path> location() {
        return Splitter.on(File.pathSeparatorChar)
                .omitEmptyStrings()
                .splitToStream(Objects.toString(System.getenv("PATH"), ""))
                .map(folder -> Path.of(folder, command))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** Runs it in a folder, without a shell, and returns what it printed. A failure or a timeout is an exception. */
    @CanIgnoreReturnValue
    public String run(Path folder, Duration timeout, String... arguments) {
        Path log = folder.resolve("tool.log");
        try {
            ProcessBuilder builder = new ProcessBuilder(Lists.asList(command, arguments))
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            int status = await(builder.start(), timeout);
            String output = new String(Files.readAllBytes(log), UTF_8);
            Matcher error = ERROR.matcher(output);
            boolean reported = error.find();
            checkState(
                    status == 0 && !reported,
                    "%s failed%s: %s",
                    command,
                    status == 0 ? "" : " with status " + status,
                    reported
                            ? error.group()
                            : Streams.findLast(output.strip().lines()).orElse("it printed nothing"));
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int await(Process process, Duration timeout) throws IOException {
        try {
            process.getOutputStream().close();
            checkState(
                    process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS),
                    "%s did not finish within %s s. Raise tool_timeout_s if it needs longer",
                    command,
                    timeout.toSeconds());
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(command + " was interrupted", e);
        } finally {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
