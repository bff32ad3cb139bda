package fpdse.internal.assembly;

import com.google.common.base.Suppliers;
import fpdse.internal.space.Space;
import fpdse.plugin.Scenario;
import fpdse.plugin.Setup;
import fpdse.plugin.Source;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A space's conditions, as evaluators see them. */
public final class SpaceSetup implements Setup {
    private final Space space;
    private final Supplier<List<Scenario>> scenarios;

    public SpaceSetup(Space space) {
        this.space = space;
        this.scenarios = Suppliers.memoize(() -> space.conditions().workloads().stream()
                .<Scenario>map(spec -> new BoundScenario(space.catalog(), spec, space.conditions()))
                .toList());
    }

    @Override
    public List<Scenario> scenarios() {
        return scenarios.get();
    }

    @Override
    public List<Source> library() {
        Map<String, Source> builtIn = space.catalog().libraries();
        return space.conditions().library().stream()
                .map(name -> builtIn.getOrDefault(name, new FileSource(name)))
                .toList();
    }

    @Override
    public double frequencyMhz() {
        return space.conditions().frequencyMhz();
    }

    @Override
    public int powerSamples() {
        return space.conditions().powerSamples();
    }

    @Override
    public Duration toolTimeout() {
        return Duration.ofSeconds(space.conditions().toolTimeoutS());
    }

    @Override
    public boolean needs(String metric) {
        return space.objectives().stream()
                        .anyMatch(objective -> objective.name().equals(metric))
                || space.constraints().stream()
                        .anyMatch(constraint -> constraint.metric().equals(metric));
    }
}
