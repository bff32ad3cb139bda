package fpdse.cluster.internal;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.run.Backend;
import fpdse.internal.run.Json;
import fpdse.internal.space.Design;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceWriter;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.Binding;
import fpdse.plugin.InputException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** One Spark job for each batch, and one task for each design. Spark runs a lost worker's tasks again elsewhere. */
public final class SparkBackend implements Backend {
    /** Found by the service loader. */
    public static final class Opener implements Backend.Factory {
        @Override
        public Backend open(Space space, String master) {
            return new SparkBackend(space, master);
        }
    }

    /** Takes the one result of a task. */
    private static final class First extends AbstractFunction1<scala.collection.Iterator<String>, String>
            implements Serializable {
        private static final long serialVersionUID = 1;

        @Override
        public String apply(scala.collection.Iterator<String> results) {
            return results.next();
        }
    }

    private final String master;
    private final JavaSparkContext spark;
    private final Job job;

    private SparkBackend(Space space, String master) {
        this.master = master;
        this.spark = connect(space.name(), master);
        try {
            Shipment shipment = new Shipment(spark);
            this.job = new Job(
                    Binding.write(SpaceWriter.tree(
                            space,
                            file -> space.conditions().library().contains(file)
                                    ? shipment.library(Path.of(file))
                                    : shipment.input(
                                            Path.of(file), space.files().values()),
                            module -> module.netlistKeys(shipment::content))),
                    space.catalog().jars().stream().map(shipment::file).toList());
            shipment.codeOf(Backend.class);
            shipment.codeOf(SparkBackend.class);
        } catch (RuntimeException e) {
            spark.close();
            throw e;
        }
    }

    private static JavaSparkContext connect(String name, String master) {
        if (!master.matches("local(\\[.+])?|local-cluster\\[.+]|yarn|\\w+://.+")) {
            throw new InputException("--master " + Names.quote(master)
                    + " is not a Spark master. Write it like spark://host:7077, or local[4] to try it out");
        }
        try {
            return new JavaSparkContext(new SparkConf()
                    .setMaster(master)
                    .setAppName("fpdse " + name)
                    .setIfMissing("spark.ui.enabled", "false")
                    .setIfMissing("spark.ui.showConsoleProgress", "false"));
        } catch (Exception e) {
            throw new IllegalStateException(
                    "cannot start on the cluster at " + master + ": " + Failures.describe(e), e);
        }
    }

    @Override
    public void evaluate(List<Design> batch, Consumer<Evaluation> sink, BooleanSupplier stopping) {
        BlockingQueue<String> results = new LinkedBlockingQueue<>();
        SimpleFutureAction<BoxedUnit> running = spark.sc()
                .submitJob(
                        spark.parallelize(batch.stream().map(Json::write).toList(), batch.size())
                                .map(job)
                                .rdd(),
                        new First(),
                        CollectionConverters.asScala(IntStream.range(0, batch.size())
                                        .<Object>mapToObj(Integer::valueOf)
                                        .toList())
                                .toSeq(),
                        (task, result) -> {
                            results.add(result);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
        try {
            for (int received = 0; received < batch.size() && !stopping.getAsBoolean(); ) {
                boolean ended = running.isCompleted();
                String next = results.poll(50, TimeUnit.MILLISECONDS);
                if (next != null) {
                    sink.accept(Json.read(next, Evaluation.class));
                    received++;
                } else if (ended && !stopping.getAsBoolean()) {
                    throw lost(running.value().get().failed().get());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private IllegalStateException lost(Throwable cause) {
        return new IllegalStateException(
                "the cluster at " + master + " failed: " + Failures.describe(cause)
                        + ". What was recorded is kept: add --resume to go on",
                cause);
    }

    @Override
    public void close() {
        spark.close();
    }
}
