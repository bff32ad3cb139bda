package fpdse.evaluators.internal.mapping.timing;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;

/**
 * A mapped netlist with its timing.
 *
 * @param violations the nets in which {@link DesignRules} has had to leave the library's limits broken
 */
public record Mapped(MappedNetlist netlist, Supplier<Timing> timer, double delay, long violations) {
    public static Mapped of(MappedNetlist netlist) {
        Timing timing = new Timing(netlist);
        return new Mapped(netlist, () -> timing, timing.delay(), 0);
    }

    /** A copy that later changes to its cells leave as it is. It is timed again only if that is asked for. */
    public Mapped snapshot() {
        MappedNetlist copy = netlist.copy();
        return new Mapped(copy, Suppliers.memoize(() -> new Timing(copy)), delay, violations);
    }

    public Timing timing() {
        return timer.get();
    }

    public double cost(double exchange) {
        return netlist.area() * StrictMath.pow(delay, exchange);
    }

    /** Of two that meet a target the smaller is better, and of any others the faster. */
    public boolean isBetterWithin(double target, Mapped other) {
        return Math.max(delay, other.delay) <= target ? netlist.area() < other.netlist.area() : delay < other.delay;
    }
}
