package fpdse.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import fpdse.internal.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real standalone master and two workers, on loopback. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class StandaloneIT {
    private static final Path ROOT = Path.of(System.getProperty("fpdse.root"));
    private static final Path SPARK = ROOT.resolve("cluster/target/spark");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    private Process start(String log, Object... words) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(words).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        SPARK.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "localhost"));
        started.add(builder.start());
        return Iterables.getLast(started);
    }

    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        children.forEach(child ->
                child.onExit().completeOnTimeout(child, 2, TimeUnit.SECONDS).join());
    }

    @AfterEach
    void stopAll() {
        Lists.reverse(started).forEach(StandaloneIT::kill);
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    private String await(Process process, String log, String pattern) throws IOException, InterruptedException {
        while (true) {
            boolean alive = process.isAlive();
            Matcher found = Pattern.compile(pattern).matcher(read(log));
            if (found.find()) {
                return found.group();
            }
            assertTrue(alive, read(log));
            Thread.sleep(20);
        }
    }

    private void assertSucceeds(Process process, String log) throws IOException, InterruptedException {
        assertEquals(0, process.waitFor(), read(log));
    }

    /** A space whose library, trace and plug-in are files that only the driver has. */
    private void writeInputs() throws IOException, InterruptedException {
        Path inputs = Files.createDirectories(folder.resolve("my inputs"));
        Files.copy(
                ROOT.resolve("evaluators/src/main/resources/fpdse/evaluators/internal/sky130.lib"),
                inputs.resolve("cells #1.lib"));
        Files.write(
                inputs.resolve("trace.csv"),
                new Random(1)
                        .doubles(500)
                        .mapToObj(x -> x + "," + (0.5 - x * x))
                        .toList());
        Files.writeString(folder.resolve("space.yaml"), """
                unit: hub-adder
                format: {exponent: 6, fraction: [7, 10, 15]}
                components: {injector: [full, smaller-odd], shifter: all, adder: [ripple, prefix]}
                stages: [1, 2]
                workload: {kind: trace, file: my inputs/trace.csv}
                library: 'my inputs/cells #1.lib'
                objectives: [bias, area, depth]
                search: {budget: 640}
                """);
        Path tutorial = ROOT.resolve("docs/tutorial/src/main");
        assertSucceeds(
                start(
                        "javac.log",
                        JAVA + "c",
                        "-cp",
                        ROOT.resolve("cli/target/fpdse.jar"),
                        "-sourcepath",
                        tutorial.resolve("java"),
                        "-d",
                        "classes",
                        tutorial.resolve("java/tutorial/TutorialPlugin.java")),
                "javac.log");
        assertSucceeds(
                start(
                        "jar.log",
                        Path.of(JAVA).resolveSibling("jar"),
                        "cf",
                        "plugin.jar",
                        "-C",
                        "classes",
                        ".",
                        "-C",
                        tutorial.resolve("resources"),
                        "."),
                "jar.log");
    }

    @Test
    void theFilesAreThoseOfALocalRunEvenWhenAWorkerDies() throws IOException, InterruptedException {
        writeInputs();
        Path launcher = ROOT.resolve("fpdse");
        assertSucceeds(
                start("local.log", launcher, "search", "space.yaml", "--plugin", "plugin.jar", "--out", "local"),
                "local.log");

        Files.writeString(SPARK.resolve("RELEASE"), "");
        String jars = SPARK.resolve("jars") + "/*";
        Process master = start(
                "master.log",
                JAVA,
                "-cp",
                jars,
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark.deploy.master.Master",
                "--host",
                "127.0.0.1",
                "--port",
                0,
                "--webui-port",
                0);
        String url = await(master, "master.log", "spark://127.0.0.1:[1-9]\\d+(?=\\s)");
        List<Process> workers = new ArrayList<>();
        for (String name : List.of("one", "two")) {
            workers.add(start(
                    name + ".log",
                    JAVA,
                    "-cp",
                    jars,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    "127.0.0.1",
                    "--webui-port",
                    0,
                    "--cores",
                    1,
                    "--memory",
                    "1g",
                    "--work-dir",
                    folder.resolve(name),
                    url));
            await(Iterables.getLast(workers), name + ".log", "Successfully registered");
        }

        assertSucceeds(
                start(
                        "submitted.log",
                        JAVA,
                        "-cp",
                        jars,
                        "org.apache.spark.deploy.SparkSubmit",
                        "--master",
                        url,
                        "--jars",
                        ROOT.resolve("cluster/target/fpdse-cluster.jar"),
                        ROOT.resolve("cli/target/fpdse.jar"),
                        "search",
                        "space.yaml",
                        "--plugin",
                        "plugin.jar",
                        "--out",
                        "submitted"),
                "submitted.log");
        assertTrue(read("master.log").contains("Registering app fpdse"));

        Process search = start(
                "killed.log",
                launcher,
                "search",
                "space.yaml",
                "--plugin",
                "plugin.jar",
                "--out",
                "killed",
                "--master",
                url);
        await(search, "killed.log", "256/640");
        kill(workers.get(0));
        assertSucceeds(search, "killed.log");
        assertTrue(read("killed.log").contains("Lost executor"), read("killed.log"));

        for (String file : List.of("/front.csv", "/candidates.csv")) {
            assertEquals(read("local" + file), read("submitted" + file));
            assertEquals(read("local" + file), read("killed" + file));
        }
    }

    /** Even on a local master, the executor knows files only by the names that they were sent under. */
    @Test
    void shardsTravelWithTheirIndex() throws IOException, InterruptedException {
        String header = "{\"l.w\": {\"dtype\": \"F16\", \"shape\": [2], \"data_offsets\": [0, 4]}}";
        Files.writeString(folder.resolve("one.safetensors"), (char) header.length() + "\0".repeat(7) + header + "1<2=");
        Files.writeString(
                folder.resolve("index.json"), "{\"weight_map\": {\"l.w\": \"one.safetensors\", \"m.w\": \"absent\"}}");
        Files.writeString(folder.resolve("space.yaml"), """
                unit: dot-product
                format: e2m1
                terms: [1, 2]
                workload: {kind: tensors, a: index.json, b: index.json, tensor_a: l.w, tensor_b: l.w}
                """);
        assertSameOnALocalMaster();
    }

    @Test
    void theTargetTravelsToTheExecutors() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("space.yaml"), """
                unit: ieee-multiplier
                format: e4m3
                components: {multiplier: [dsp, carry-rows]}
                workload: {kind: uniform, samples: 256}
                """);
        Path launcher = ROOT.resolve("fpdse");
        assertSucceeds(
                start("local.log", launcher, "search", "space.yaml", "--target", "xilinx7", "--out", "local"),
                "local.log");
        assertSucceeds(
                start(
                        "spark.log",
                        launcher,
                        "search",
                        "space.yaml",
                        "--target",
                        "xilinx7",
                        "--out",
                        "spark",
                        "--master",
                        "local[1]"),
                "spark.log");
        assertTrue(read("spark/candidates.csv").contains(",luts,dsps"));
        assertEquals(read("local/candidates.csv"), read("spark/candidates.csv"));
    }

    @Test
    void aModuleTravelsWithWhatItIncludes() throws IOException, InterruptedException {
        assumeTrue(Tool.YOSYS.location().isPresent(), "yosys is missing");
        Path split = ROOT.resolve("cli/src/test/resources/modules/split");
        Files.writeString(folder.resolve("space.yaml"), """
                unit: {type: verilog, file: ['%1$s/split_mul.v', '%1$s/unpack.v'], include: '%1$s/include', ports: {a: opa, b: opb, y: product}}
                operation: mul
                components: {tree: [array, dadda]}
                workload: {kind: uniform, samples: 256}
                """.formatted(split));
        assertSameOnALocalMaster();
    }

    private void assertSameOnALocalMaster() throws IOException, InterruptedException {
        Path launcher = ROOT.resolve("fpdse");
        assertSucceeds(start("local.log", launcher, "search", "space.yaml", "--out", "local"), "local.log");
        assertSucceeds(
                start("spark.log", launcher, "search", "space.yaml", "--out", "spark", "--master", "local[1]"),
                "spark.log");
        assertEquals(read("local/candidates.csv"), read("spark/candidates.csv"));
    }
}
