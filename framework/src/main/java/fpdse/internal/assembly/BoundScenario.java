package fpdse.internal.assembly;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.space.MeasurementConditions;
import fpdse.internal.space.WorkloadSpec;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.Rounding;
import fpdse.plugin.DotWorkload;
import fpdse.plugin.InputException;
import fpdse.plugin.Operations;
import fpdse.plugin.Parameters;
import fpdse.plugin.Sample;
import fpdse.plugin.Scenario;
import fpdse.plugin.Workload;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A workload, built and tried once, so that whatever is wrong with it shows before the search starts. */
final class BoundScenario implements Scenario {
    private static final int TRIAL_SAMPLES = 64;

    private final WorkloadSpec spec;
    private final MeasurementConditions conditions;
    private final Workload workload;
    private final int dotLength;
    private final long limit;
    private final long size;

    /** The operations that the workload may ask for, and what each stands for. */
    private final Map<Operation, Operator> standIns = new LinkedHashMap<>();

    BoundScenario(Catalog catalog, WorkloadSpec spec, MeasurementConditions conditions) {
        this.spec = spec;
        this.conditions = conditions;
        Entry entry = requireNonNull(catalog.workloads().get(spec.choice().type()));
        try {
            workload = (Workload) Guice.createInjector(binder -> binder.bind(Parameters.class)
                            .toInstance(new ChoiceParameters(entry, spec.choice(), (name, width) -> {})))
                    .getInstance(entry.type());
        } catch (ProvisionException | CreationException e) {
            throw new InputException(spec.place() + ": " + Failures.describe(e));
        }
        dotLength = workload instanceof DotWorkload dots ? dots.length() : spec.length();
        if (dotLength > 0 && workload.chainLength() > 0) {
            throw new InputException(
                    spec.place() + ": the " + name() + " workload feeds results back, so it cannot feed dot products");
        }
        // The pairs of a dot product are drawn as those of products are.
        (dotLength > 0 ? List.<Operator>of(Operation.MUL) : conditions.offered())
                .forEach(operator -> standIns.putIfAbsent(Operation.standingFor(operator), operator));
        standIns.put(main(), dotLength > 0 ? Operation.MUL : conditions.operation());
        limit = limit();
        size = countAndCheck();
    }

    private long limit() {
        long dotProducts = WorkloadSpec.DEFAULT_DOT_PRODUCTS * dotLength;
        if (spec.samples() == WorkloadSpec.AS_MANY_AS_ARE_QUICK) {
            return workload.available(operations()).orElse(Long.MAX_VALUE) <= WorkloadSpec.QUICK_TERMS
                    ? Long.MAX_VALUE
                    : dotProducts;
        }
        if (spec.samples() > 0) {
            return spec.samples() * Math.max(1, dotLength);
        }
        if (workload.recorded()) {
            return Long.MAX_VALUE;
        }
        return dotLength > 0
                ? dotProducts
                : WorkloadSpec.DEFAULT_SAMPLES - WorkloadSpec.DEFAULT_SAMPLES % Math.max(1, workload.chainLength());
    }

    /** A warning if the user's files hold more samples than are taken. */
    Optional<String> leftOut() {
        if (!workload.recorded() || size < limit) {
            return Optional.empty();
        }
        long unit = Math.max(1, dotLength);
        String used = "the " + name() + " workload uses " + size / unit;
        String check =
                " Rare large errors may lie in the rest. To check a design on all of them, set \"samples: all\" in its design file, and run eval";
        try {
            long all = workload.available(operations()).orElse(size);
            return all <= size
                    ? Optional.empty()
                    : Optional.of(used + " of its " + all / unit + (dotLength > 0 ? " dot products (" : " samples (")
                            + Numbers.print(100.0 * size / all, 2) + "%)." + check);
        } catch (InputException fault) {
            return Optional.of(used + " samples, and the rest cannot be read: " + fault.getMessage());
        }
    }

    private long countAndCheck() {
        long count = 0;
        try (Stream<Sample> samples = samples()) {
            for (Iterator<Sample> it = samples.iterator();
                    (workload.recorded() || count < TRIAL_SAMPLES) && it.hasNext();
                    count++) {
                Operation operation = it.next().operation();
                checkArgument(
                        standIns.containsKey(operation),
                        "the %s workload asks for %s, but the units here offer %s",
                        name(),
                        operation,
                        Names.list(standIns.values()));
            }
            long all = workload.recorded() || count < TRIAL_SAMPLES ? count : limit;
            checkArgument(all > 0, "the %s workload has no samples", name());
            checkArgument(
                    workload.chainLength() == 0 || all % workload.chainLength() == 0,
                    "samples (%s) must be a multiple of the length of a sum (%s)",
                    all,
                    workload.chainLength());
            checkArgument(
                    dotLength == 0 || all % dotLength == 0,
                    "its %s rows are not a multiple of the length of a dot product (%s)",
                    all,
                    dotLength);
            return all;
        } catch (IllegalArgumentException e) {
            throw new InputException(spec.place() + ": " + e.getMessage());
        }
    }

    @Override
    public String name() {
        return spec.choice().type();
    }

    @Override
    public Workload workload() {
        return workload;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Rounding rounding() {
        return spec.rounding();
    }

    @Override
    public int dotLength() {
        return dotLength;
    }

    List<String> describe() {
        List<String> lines = new ArrayList<>(workload.describe(operations()));
        if (dotLength > 0) {
            lines.add("The " + name() + " workload gives " + size / dotLength + " dot products of " + dotLength
                    + " terms");
        }
        return lines;
    }

    private Operation main() {
        return dotLength > 0 ? Operation.MUL : Operation.standingFor(conditions.operation());
    }

    @Override
    public Operator operator(Sample sample) {
        return standIns.getOrDefault(sample.operation(), sample.operation());
    }

    @Override
    public String place(long index) {
        String place = workload.place(operations(), index);
        return place.isEmpty() ? Scenario.super.place(index) : place;
    }

    Operations operations() {
        return operations(new SplittableRandom(spec.seed()));
    }

    private Operations operations(RandomGenerator mix) {
        return new Operations() {
            @Override
            public Operation main() {
                return BoundScenario.this.main();
            }

            @Override
            public Operation next() {
                return mix.nextDouble() < spec.squareShare() ? Operation.SQUARE : main();
            }

            @Override
            public List<Operation> offered() {
                return List.copyOf(standIns.keySet());
            }

            @Override
            public Map<String, Operation> byName() {
                return Maps.uniqueIndex(offered(), standIn -> String.valueOf(standIns.get(standIn)));
            }
        };
    }

    @Override
    public Stream<Sample> samples() {
        SplittableRandom values = new SplittableRandom(spec.seed());
        // A stream of its own, so that square_share leaves the operands as they are.
        Stream<Sample> samples =
                workload.samples(operations(values.split()), values).limit(limit);
        return workload.recorded() ? samples : samples.map(this::admissible);
    }

    private Sample admissible(Sample drawn) {
        Operator operator = operator(drawn);
        return operator instanceof Operation
                ? drawn
                : new Sample(
                        drawn.operation(),
                        operator.admissible(drawn.a()),
                        operator.admissible(drawn.b()),
                        operator.admissible(drawn.c()));
    }

    @Override
    public long seed() {
        return spec.seed();
    }
}
