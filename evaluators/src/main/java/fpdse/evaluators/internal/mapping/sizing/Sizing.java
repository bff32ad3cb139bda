package fpdse.evaluators.internal.mapping.sizing;

import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;

/** Times a netlist, weighs its arcs, resizes and rebuffers, again and again. It returns the best netlist that it met. */
public final class Sizing {
    /** How early, in FO4s, an arc must be to lose much of its share in one round. Less converges sooner, but swings. */
    private static final double SOFTNESS = 5;

    private Sizing() {}

    /** For the least area × delay<sup>exchange</sup>: a percent of delay is worth that many percent of area. */
    public static Mapped byExchange(MappedNetlist start, Technology technology, double exchange, int rounds) {
        Mapped now = Mapped.of(start);
        Criticality criticality = criticality(technology);
        Mapped best = now;
        for (int round = 0; round < rounds; round++) {
            best = best.equals(now) ? now.snapshot() : best;
            now = step(now, technology, criticality, exchange, now.delay());
            best = now.cost(exchange) < best.cost(exchange) ? now : best;
        }
        return best;
    }

    static Criticality criticality(Technology technology) {
        return new Criticality(SOFTNESS * technology.environment().fo4());
    }

    /** One round. A move may slow a path as far as the deadline. */
    static Mapped step(Mapped now, Technology technology, Criticality criticality, double exchange, double deadline) {
        MappedNetlist netlist = now.netlist();
        criticality.update(netlist, now.timing(), exchange * netlist.area() / now.delay(), deadline);
        Resizing resized = new Resizing(netlist, now.timing(), criticality, technology.portDriver());
        return Mapped.of(Rebuffering.apply(netlist, technology, criticality, resized));
    }
}
