package fpdse.evaluators.internal.workload;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.inject.Inject;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.internal.text.Names;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Operations;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import fpdse.plugin.Sample;
import fpdse.plugin.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Long sums, in which each result is an operand of the next operation, so that a bias adds up. */
@Component(name = "accumulate", summary = "Long sums that feed each result back; adds the metric drift")
@Parameter(name = "length", summary = "Operations in one sum", fallback = "256", min = 2, max = Vectors.BLOCK)
@Parameter(
        name = "terms",
        kind = Parameter.Kind.TEXT,
        fallback = "returning",
        summary =
                "returning (the total moves about in (0, 1), as a moving average does), uniform on (-1, 1), or positive on (0, 1)")
public final class Accumulate implements Workload {
    private final int length;
    private final String terms;

    @Inject
    Accumulate(Parameters parameters) {
        length = parameters.integer("length");
        terms = Names.choose(parameters.text("terms"), "kind of terms", List.of("returning", "uniform", "positive"));
    }

    @Override
    public int chainLength() {
        return length;
    }

    @Override
    public Stream<Sample> samples(Operations operations, RandomGenerator random) {
        Operation operation = operations.main();
        checkArgument(
                operation == Operation.ADD || operation == Operation.SUB || operation == Operation.FMA,
                "the accumulate workload needs the operation add, sub or fma, not %s",
                operation);
        return Stream.generate(() -> sum(operation, random)).flatMap(List::stream);
    }

    private List<Sample> sum(Operation operation, RandomGenerator random) {
        List<Sample> steps = new ArrayList<>();
        double total = draw(random);
        for (int step = 0; step < length; step++) {
            double term = terms.equals("returning") ? draw(random) - total : draw(random);
            if (operation == Operation.FMA) {
                double factor = 1 + Distributions.uniform(random) / 2;
                steps.add(new Sample(operation, term / factor, factor, total));
            } else {
                steps.add(new Sample(operation, total, operation == Operation.SUB ? -term : term, 0));
            }
            total += term;
        }
        return steps;
    }

    private double draw(RandomGenerator random) {
        double value = Distributions.uniform(random);
        return terms.equals("uniform") ? value : Math.abs(value);
    }
}
