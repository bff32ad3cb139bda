package fpdse.evaluators.internal.pipeline;

import fpdse.evaluators.internal.mapping.Form;
import fpdse.evaluators.internal.mapping.Forms;
import fpdse.evaluators.internal.mapping.Mapper;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Netlist;

/** Builds a netlist as an {@link Implementation} asks: its stages, and then its cells. */
public final class Realiser {
    /** Clocks, in MHz, that every netlist meets and that none does. */
    private static final double SLOWEST = 1e-3;

    private static final double FASTEST = 1e6;

    private Realiser() {}

    /** Where the clock cannot be met, this is the fastest that was reached. */
    public static Realisation realise(Technology library, Netlist netlist, Implementation asked) {
        Technology technology = library.around(asked);
        if (mapsByClock(netlist, asked)) {
            return realise(
                    library,
                    netlist,
                    new Implementation(
                            Implementation.Mapping.BALANCED,
                            asked.stages(),
                            asked.handshake(),
                            asked.mapping() == Implementation.Mapping.AREA ? SLOWEST : FASTEST));
        }
        if (asked.clockMhz() == 0) {
            Pipeline pipeline = pipeline(library, netlist, asked);
            return new Realisation(
                    pipeline, pipeline.logic(), Mapper.map(technology, pipeline.logicWithEnables(), asked.mapping()));
        }
        ClockSearch search = new ClockSearch(technology, netlist, asked);
        ClockSearch.Attempt found =
                asked.stages() == Implementation.AUTO ? search.withFewestStages() : search.withStages(asked.stages());
        // Without registers, the gates as they were built serve every reader better than a restructured form.
        Pipeline pipeline =
                found.pipeline().stages() == 1 ? Pipeline.combinational(netlist, asked.handshake()) : found.pipeline();
        return new Realisation(pipeline, pipeline.logic(), found.mapped());
    }

    /**
     * Mapping for area or speed restructures all the logic between the registers. That could let an unknown state through the gates
     * that load a loop, whereas the search for a clock restructures before it adds those.
     */
    private static boolean mapsByClock(Netlist netlist, Implementation asked) {
        return asked.clockMhz() == 0
                && asked.mapping() != Implementation.Mapping.BALANCED
                && new Feedback(netlist).exists();
    }

    /** The pipeline of {@link #realise}. Only under a clock does it take cells to tell. */
    public static Pipeline pipeline(Technology library, Netlist netlist, Implementation asked) {
        if (asked.stages() == 1) {
            return Pipeline.combinational(netlist, asked.handshake());
        }
        if (asked.clockMhz() > 0 || mapsByClock(netlist, asked)) {
            return realise(library, netlist, asked).pipeline();
        }
        Technology technology = library.around(asked);
        Form form = new Forms(technology, netlist)
                .get(asked.mapping() == Implementation.Mapping.SPEED ? Forms.GATES : Forms.AS_BUILT);
        return new Cutter(technology, asked.handshake())
                .cut(form, asked.stages(), 0, Double.POSITIVE_INFINITY)
                .pipeline();
    }
}
