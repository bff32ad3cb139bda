package fpdse.cluster.internal;

import fpdse.internal.space.ShardIndex;
import fpdse.internal.text.Failures;
import fpdse.internal.text.LibertyIncludes;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;

/** Sends files from the driver to the executors. Spark knows a file by its bare name, so each goes under a plain one of its own. */
final class Shipment {
    private final JavaSparkContext spark;
    private final Map<Path, String> names = new HashMap<>();

    Shipment(JavaSparkContext spark) {
        this.spark = spark;
    }

    /** Returns the name under which the executors find it. */
    String file(Path file) {
        return names.computeIfAbsent(file, key -> {
            Path copy = plainCopy(file, ".data");
            spark.addFile(copy.toString());
            return copy.getFileName().toString();
        });
    }

    /** Likewise a workload's file. An index of shards goes with those among the space's files, under their new names. */
    String input(Path file, Collection<Path> ofSpace) {
        Optional<ShardIndex> index = ShardIndex.read(file);
        if (index.isEmpty()) {
            return file(file);
        }
        String text = index.get()
                .renamed(shard -> ofSpace.contains(shard)
                        ? file(shard)
                        : shard.getFileName().toString());
        return names.computeIfAbsent(file, key -> {
            Path copy = plainCopy(file, ".data");
            try {
                Files.writeString(copy, text);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot send " + file + " to the cluster: " + Failures.describe(e), e);
            }
            spark.addFile(copy.toString());
            return copy.getFileName().toString();
        });
    }

    /** Likewise a Liberty file, with those that it includes written into it. */
    String library(Path file) {
        return names.computeIfAbsent(file, key -> {
            Path copy = plainCopy(file, ".data");
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
                LibertyIncludes.flatten(file, out);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot send " + file + " to the cluster: " + Failures.describe(e), e);
            }
            spark.addFile(copy.toString());
            return copy.getFileName().toString();
        });
    }

    /** Likewise a file that has these bytes. */
    String content(byte[] bytes) {
        try {
            Path file = Files.write(Files.createTempFile("fpdse-", ".data"), bytes);
            file.toFile().deleteOnExit();
            spark.addFile(file.toString());
            return file.getFileName().toString();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot send a module to the cluster: " + Failures.describe(e), e);
        }
    }

    /** Puts the jar that a class came from on the executors' class path. */
    void codeOf(Class<?> type) {
        spark.addJar(plainCopy(
                        Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString())),
                        ".jar")
                .toString());
    }

    /** A copy, and no link: an executor that joins late must get what the others got. */
    private static Path plainCopy(Path file, String suffix) {
        try {
            Path copy = Files.createTempFile("fpdse-", suffix);
            copy.toFile().deleteOnExit();
            return Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot send " + file + " to the cluster: " + Failures.describe(e), e);
        }
    }
}
