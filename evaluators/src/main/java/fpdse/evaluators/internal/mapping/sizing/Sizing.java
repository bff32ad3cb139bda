package fpdse.evaluators.internal.mapping.sizing;

import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;

/** Times a netlist, weighs its arcs, resizes and rebuffers, again and again. It returns the best netlist that it met. */
public final class Sizing {
    /** How early, in FO4s, an arc must be to lose much of its share in one round. Less converges sooner, but swings. */
    private static final double SOFTNESS = 5;

    /** Under a target, each percent that the delay is off changes the worth of delay by so many percent. */
    private static final double GAIN = 14.0;

    /** The most percent of area that a percent of delay may come to be worth. Beyond it, nothing more is gained. */
    private static final double DEAREST = 30;

    /** After the first rounds, sizing gains less than this factor. */
    private static final double HOPELESS = 1.08;

    private Sizing() {}

    /** For the least area × delay<sup>exchange</sup>: a percent of delay is worth that many percent of area. */
    public static Mapped byExchange(MappedNetlist start, Technology technology, double exchange, int rounds) {
        Criticality criticality =
                new Criticality(SOFTNESS * technology.environment().fo4());
        Mapped now = Mapped.of(start);
        Mapped best = now;
        for (int round = 0; round < rounds; round++) {
            best = best.equals(now) ? now.snapshot() : best;
            now = step(now, technology, criticality, exchange, now.delay());
            best = now.cost(exchange) < best.cost(exchange) ? now : best;
        }
        return best;
    }

    /** For the least area within a delay, or else the least delay. It gives up early where the target is out of reach. */
    public static Mapped within(MappedNetlist start, Technology technology, double target, int rounds) {
        Criticality criticality =
                new Criticality(SOFTNESS * technology.environment().fo4());
        Mapped now = Mapped.of(start);
        Mapped best = now;
        double exchange = Math.min(DEAREST, 0.5 * StrictMath.exp(GAIN * Math.max(0, now.delay() / target - 1)));
        int sinceGain = 0;
        for (int round = 0; round < rounds || (round < 2 * rounds && best.delay() > target && sinceGain < 4); round++) {
            best = best.equals(now) ? now.snapshot() : best;
            double miss = now.delay() / target - 0.997;
            exchange = Math.min(DEAREST, exchange * StrictMath.exp(Math.max(-0.5, Math.min(0.9, GAIN * miss))));
            now = step(now, technology, criticality, exchange, Math.max(target, now.delay()));
            sinceGain = now.isBetterWithin(target, best) ? 0 : sinceGain + 1;
            best = sinceGain == 0 ? now : best;
            boolean hopeless = exchange == DEAREST && round >= rounds / 3 && best.delay() > HOPELESS * target;
            if (hopeless || (best.delay() <= target && sinceGain >= 2)) {
                break;
            }
        }
        return best;
    }

    private static Mapped step(
            Mapped now, Technology technology, Criticality criticality, double exchange, double deadline) {
        MappedNetlist netlist = now.netlist();
        criticality.update(netlist, now.timing(), exchange * netlist.area() / now.delay(), deadline);
        Resizing resized = new Resizing(netlist, now.timing(), criticality, technology.portDriver());
        return Mapped.of(Rebuffering.apply(netlist, technology, criticality, resized));
    }
}
