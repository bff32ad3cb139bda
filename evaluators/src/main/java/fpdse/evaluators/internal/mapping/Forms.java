package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.graph.Raising;
import fpdse.evaluators.internal.mapping.rewriting.Balancing;
import fpdse.evaluators.internal.mapping.rewriting.Sweeping;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.netlist.Netlist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The forms of one netlist, numbered from the smallest to the fastest, each made when it is first asked for. They do not depend on
 * any clock, so a period that one search for cells reaches, every other can.
 */
public final class Forms {
    /** Equal signals merged and logic resubstituted, with every full adder a cell. */
    public static final int SMALLEST = 0;

    /** As it was built, with the adder cells that cost little delay. */
    public static final int AS_BUILT = 1;

    /** As it was built, in gates alone. Each later form is balanced further. */
    public static final int GATES = 2;

    /** The shares of its possible gain in depth at which each pass of balancing gives a form. The next pass starts from the last. */
    private static final double[] SHARES = {0.3, 0.55, Balancing.USEFUL_SHARE};

    private final Passes passes;
    private final Netlist netlist;
    private final List<Balancing> balancings = new ArrayList<>();
    private final Map<Integer, LogicGraph> graphs = new HashMap<>();
    private final Map<Integer, Form> forms = new HashMap<>();

    public Forms(Technology technology, Netlist netlist) {
        this.passes = new Passes(technology, Logic.combinational(netlist));
        this.netlist = netlist;
    }

    /** The forms in which the passes of balancing end, after {@link #GATES}. Those between are gentler forms of the next. */
    public static IntStream endsOfPasses() {
        return IntStream.rangeClosed(1, Balancing.USEFUL_PASSES).map(pass -> GATES + SHARES.length * pass);
    }

    private static int pass(int number) {
        return (number - GATES - 1) / SHARES.length;
    }

    public Form get(int number) {
        return forms.computeIfAbsent(number, key -> switch (number) {
            case SMALLEST ->
                new Form(
                        Raising.of(
                                passes.resubstitute(Sweeping.apply(passes.lower(Double.POSITIVE_INFINITY)), false),
                                netlist),
                        Double.POSITIVE_INFINITY,
                        Effort.SMALL_TIMED);
            case AS_BUILT -> new Form(netlist, Mapper.BALANCED_STRETCH, Effort.TIMED);
            case GATES -> new Form(netlist, 0, Effort.TIMED);
            default -> new Form(Raising.of(graph(number), netlist), 0, Effort.TIMED);
        });
    }

    private LogicGraph graph(int number) {
        LogicGraph graph = graphs.get(number);
        if (graph == null) {
            graph = number == GATES
                    ? passes.lower(0)
                    : balancing(pass(number)).rebuild(SHARES[(number - GATES - 1) % SHARES.length]);
            graphs.put(number, graph);
        }
        return graph;
    }

    private Balancing balancing(int pass) {
        while (balancings.size() <= pass) {
            balancings.add(new Balancing(graph(GATES + SHARES.length * balancings.size())));
        }
        return balancings.get(pass);
    }
}
