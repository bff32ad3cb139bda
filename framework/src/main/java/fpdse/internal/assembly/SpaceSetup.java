package fpdse.internal.assembly;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import fpdse.internal.catalog.Rule;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Settings;
import fpdse.internal.space.Space;
import fpdse.internal.space.WorkloadSpec;
import fpdse.number.FloatType;
import fpdse.number.NumberType;
import fpdse.number.PortTypes;
import fpdse.plugin.Scenario;
import fpdse.plugin.Setup;
import fpdse.plugin.Source;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;

/** A space's conditions, as evaluators see them. */
public final class SpaceSetup implements Setup {
    private final Space space;
    private final Supplier<List<BoundScenario>> scenarios;
    private final Set<String> warnings = new CopyOnWriteArraySet<>();

    public SpaceSetup(Space space) {
        this.space = space;
        this.scenarios = Suppliers.memoize(
                () -> space.conditions().workloads().stream().map(this::bind).toList());
    }

    private BoundScenario bind(WorkloadSpec spec) {
        BoundScenario scenario = new BoundScenario(space.catalog(), spec, space.conditions());
        warnings.addAll(scenario.workload().warnings(scenario.operations()));
        scenario.leftOut().ifPresent(warnings::add);
        return scenario;
    }

    public Space space() {
        return space;
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** How the workloads took their inputs. */
    public List<String> descriptions() {
        return scenarios.get().stream()
                .flatMap(scenario -> scenario.describe().stream())
                .toList();
    }

    @Override
    public boolean asksForRegisters() {
        return space.hasLoops()
                || space.settings().getOrDefault(Settings.STAGES, List.of()).stream()
                        .anyMatch(stages -> !stages.equals("1") && !stages.equals(Settings.AUTO));
    }

    @Override
    public List<FloatType> unscaledFormats() {
        return ImmutableList.copyOf(Iterables.filter(unscaledTypes(0), FloatType.class));
    }

    @Override
    public List<NumberType> unscaledTypes(int operand) {
        Rule unscaled = space.catalog().builtInRule("scaling", "none");
        List<Choice> scalings = space.components().getOrDefault(unscaled.slot(), List.of());
        return scalings.isEmpty()
                        || scalings.stream()
                                .map(choice ->
                                        space.catalog().chosen(unscaled.slot(), choice.type(), choice.parameters()))
                                .anyMatch(unscaled::admits)
                ? space.types().stream()
                        .map(operand == 0 ? PortTypes::a : PortTypes::b)
                        .distinct()
                        .toList()
                : List.of();
    }

    @Override
    public OptionalDouble clockMhz() {
        double clock = space.conditions().clockMhz();
        return clock > 0 ? OptionalDouble.of(clock) : OptionalDouble.empty();
    }

    @Override
    public List<Double> wireFf() {
        return space.conditions().timing().wireFf();
    }

    @Override
    public boolean halfInputWires() {
        return space.conditions().timing().halfInputWires();
    }

    @Override
    public OptionalDouble inputDelayNs() {
        return space.conditions().timing().inputDelayNs();
    }

    @Override
    public OptionalDouble outputDelayNs() {
        return space.conditions().timing().outputDelayNs();
    }

    @Override
    public List<Scenario> scenarios() {
        return Collections.unmodifiableList(scenarios.get());
    }

    @Override
    public String target() {
        return space.target().name();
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
