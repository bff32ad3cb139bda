package fpdse.evaluators.internal.pipeline;

import fpdse.evaluators.internal.mapping.Form;
import fpdse.evaluators.internal.mapping.Forms;
import fpdse.evaluators.internal.mapping.Mapper;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Netlist;

/** Builds a netlist as an {@link Implementation} asks: its stages, and then its cells. */
public final class Realiser {
    private Realiser() {}

    /** Where the clock cannot be met, this is the fastest that was reached. */
    public static Realisation realise(Technology library, Netlist netlist, Implementation asked) {
        Technology technology = library.around(asked);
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

    /** The pipeline of {@link #realise}. Only under a clock does it take cells to tell. */
    public static Pipeline pipeline(Technology library, Netlist netlist, Implementation asked) {
        if (asked.stages() == 1) {
            return Pipeline.combinational(netlist, asked.handshake());
        }
        if (asked.clockMhz() > 0) {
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
