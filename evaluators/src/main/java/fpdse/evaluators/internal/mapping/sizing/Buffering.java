package fpdse.evaluators.internal.mapping.sizing;

import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.technology.Drive;
import fpdse.evaluators.internal.mapping.technology.Environment;
import fpdse.evaluators.internal.mapping.technology.Repeater;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each net of high fan-out a first tree of buffers, where that saves more delay than its area is worth. */
public final class Buffering {
    /** So many sinks that are more urgent than the rest may stay on the driver. */
    private static final int URGENT = 2;

    private static final int LEAST_SINKS = 3;

    private record Plan(Repeater repeater, int count, double cost) {}

    private final Technology technology;
    private final Environment environment;
    private final List<Repeater> repeaters;
    private final Rewiring rewiring;
    private final double price;

    private Buffering(Technology technology, MappedNetlist netlist, Effort effort) {
        this.technology = technology;
        environment = technology.environment();
        repeaters = Repeater.all(technology);
        rewiring = new Rewiring(netlist);
        price = effort.bufferPrice() * environment.fo4() / technology.inverter().area;
    }

    public static MappedNetlist apply(Technology technology, MappedNetlist netlist, Effort effort) {
        Buffering buffering = new Buffering(technology, netlist, effort);
        buffering.rewiring.forEachNet((driver, net) -> {
            if (buffering.rewiring.sinkCount(net) >= LEAST_SINKS) {
                buffering.buffer(net, buffering.rewiring.sinks(net), driver);
            }
        });
        return buffering.rewiring.finish();
    }

    private void buffer(int net, List<Rewiring.Sink> sinks, @Nullable Instance driver) {
        double total = 0;
        for (Rewiring.Sink sink : sinks) {
            total += sink.load();
        }
        Drive present = driver == null ? technology.portDriver() : driver.drive;
        Drive unbuffered = present;
        for (Drive size : driver == null ? List.<Drive>of() : present.sizes) {
            unbuffered = cost(size, total) < cost(unbuffered, total) ? size : unbuffered;
        }
        Plan plan = plan(present.resistance, total, sinks.size());
        if (sinks.size() < LEAST_SINKS || plan.cost() + cost(present, 0) >= cost(unbuffered, total)) {
            if (driver != null && driver.outputs.length == 1) {
                driver.drive = unbuffered;
            }
            return;
        }
        sinks.sort(Comparator.comparingDouble(sink -> sink.instance().required));
        double usual = sinks.get(sinks.size() / 2).instance().required;
        int urgent = 0;
        while (urgent < URGENT
                && sinks.size() - urgent > 2 * plan.count()
                && sinks.get(urgent).instance().required + environment.fo4() < usual) {
            urgent++;
        }
        List<Rewiring.Sink> remaining = new ArrayList<>(sinks.subList(0, urgent));
        int moved = sinks.size() - urgent;
        for (int group = 0; group < plan.count(); group++) {
            List<Rewiring.Sink> members =
                    sinks.subList(urgent + group * moved / plan.count(), urgent + (group + 1) * moved / plan.count());
            remaining.add(rewiring.insert(net, plan.repeater(), members, driver, (float)
                    (members.get(0).instance().required - environment.fo4())));
        }
        // The buffers are sinks in their turn.
        buffer(net, remaining, driver);
    }

    /** As a delay: the cell's own, what its inputs cost their drivers, and the worth of its area. */
    private double cost(Drive drive, double load) {
        return drive.meanDelay(load)
                + technology.inverter().resistance * drive.meanLoad() * drive.loads.length
                + price * drive.area;
    }

    private Plan plan(double resistance, double load, int sinkCount) {
        Plan best = new Plan(repeaters.get(0), 1, Double.POSITIVE_INFINITY);
        for (Repeater repeater : repeaters) {
            double before = Double.POSITIVE_INFINITY;
            for (int count = 1; count <= sinkCount / 2; count++) {
                double cost = resistance * count * repeater.load()
                        + repeater.resistance() * load / count
                        + repeater.delay()
                        + price * count * repeater.area();
                if (cost > before) {
                    break;
                }
                before = cost;
                best = cost < best.cost() ? new Plan(repeater, count, cost) : best;
            }
        }
        return best;
    }
}
