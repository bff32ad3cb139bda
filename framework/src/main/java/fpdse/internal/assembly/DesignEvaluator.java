package fpdse.internal.assembly;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.inject.ConfigurationException;
import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.space.Constraint;
import fpdse.internal.space.Design;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.Space;
import fpdse.internal.text.Failures;
import fpdse.plugin.Evaluator;
import fpdse.plugin.Setup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Assembles designs and puts them before a space's evaluators. It is safe on many threads. */
public final class DesignEvaluator {
    private record Stage(Entry entry, Evaluator evaluator) {}

    private final Space space;
    private final SpaceSetup setup;
    private final Assemblies assemblies;
    private final List<Stage> stages = new ArrayList<>();

    public DesignEvaluator(Space space) {
        this(space, space.evaluators());
    }

    /** Builds the evaluators, which is when a bad library, a bad trace or a missing tool shows. */
    public DesignEvaluator(Space space, List<Entry> entries) {
        this.space = space;
        this.setup = new SpaceSetup(space);
        this.assemblies = new Assemblies(space.catalog());
        var injector = Guice.createInjector(binder -> binder.bind(Setup.class).toInstance(setup));
        for (Entry entry : entries) {
            try {
                stages.add(new Stage(entry, (Evaluator) injector.getInstance(entry.type())));
            } catch (ProvisionException | ConfigurationException e) {
                throw Failures.unwrap(new IllegalStateException(
                        "the " + entry.name() + " evaluator cannot start: " + Failures.describe(e), e));
            }
        }
    }

    public SpaceSetup setup() {
        return setup;
    }

    /** A design that is previewed here is evaluated without being built again. */
    public Assemblies assemblies() {
        return assemblies;
    }

    /** Every figure of a design. Whatever a component or an evaluator throws marks it as failed. */
    public Evaluation evaluate(Design design) {
        return evaluate(design, false);
    }

    private Evaluation evaluate(Design design, boolean thrifty) {
        ScoreSheet sheet = new ScoreSheet();
        setup.warnings().forEach(sheet::warn);
        Set<String> measured = new HashSet<>();
        String name = "assembly";
        try {
            Assembly assembly = assemblies.take(design);
            for (Stage stage : stages) {
                name = stage.entry().name();
                if (!sheet.isBroken() && !(thrifty && isRuledOut(sheet.finish(design)))) {
                    sheet.turnTo(stage.entry());
                    stage.evaluator().evaluate(assembly, sheet);
                    stage.entry().metrics().forEach(metric -> measured.add(metric.column()));
                }
            }
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            Assemblies.rethrowOutOfMemory(e);
            sheet.mark(Status.FAILED, name + ": " + Failures.describe(e));
        }
        applyConstraints(sheet, sheet.finish(design), measured);
        return sheet.finish(design);
    }

    /**
     * For a search. Where mapping is dear, as it is for a clock or for speed, a design that its accuracy rules out is not
     * mapped, and lacks the later figures.
     */
    public Evaluation screen(Design design) {
        Implementation implementation =
                Implementation.of(design, space.conditions().clockMhz());
        return evaluate(
                design,
                implementation.clockMhz() > 0
                        || implementation.stages() != 1
                        || implementation.mapping() == Implementation.Mapping.SPEED);
    }

    private boolean isRuledOut(Evaluation found) {
        return found.status() != Status.OK || !breaches(found).isEmpty();
    }

    private String breaches(Evaluation found) {
        return Constraint.breaches(space.constraints(), found.figures());
    }

    private void applyConstraints(ScoreSheet sheet, Evaluation found, Set<String> measured) {
        if (found.status() != Status.OK) {
            return;
        }
        for (String column : Iterables.concat(
                Lists.transform(space.objectives(), MetricEntry::column),
                Lists.transform(space.constraints(), Constraint::column))) {
            if (measured.contains(column) && !found.figures().containsKey(column)) {
                sheet.mark(Status.FAILED, "its evaluator gave no " + column);
                return;
            }
        }
        String breaches = breaches(found);
        if (!breaches.isEmpty()) {
            sheet.infeasible(breaches);
            return;
        }
        for (Constraint constraint : space.constraints()) {
            found.doubt(constraint.column(), constraint.max(), "the constraint on " + constraint.metric())
                    .ifPresent(sheet::warn);
        }
    }
}
