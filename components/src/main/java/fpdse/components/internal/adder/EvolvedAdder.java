package fpdse.components.internal.adder;

import com.google.inject.Inject;
import fpdse.plugin.Component;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;

/** A prefix adder whose graph is a gene. */
@Component(name = "prefix", summary = "A prefix graph that the search evolves, separately for each place")
@Parameter(
        name = "graph",
        summary = "The inner nodes, as column:low/low; left out, it evolves",
        kind = Parameter.Kind.STRUCTURE,
        structure = PrefixGenetics.class)
public final class EvolvedAdder extends PrefixAdder {
    private final Parameters parameters;

    @Inject
    EvolvedAdder(Parameters parameters) {
        this.parameters = parameters;
    }

    @Override
    PrefixGraph graph(int width) {
        return PrefixGraph.parse(parameters.structure("graph", width), width);
    }
}
