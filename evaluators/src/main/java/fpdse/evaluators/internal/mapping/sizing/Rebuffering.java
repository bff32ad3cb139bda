package fpdse.evaluators.internal.mapping.sizing;

import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.technology.Repeater;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sweep that takes out the buffers that do not pay, and puts the least critical sinks of a net behind one where that does. */
final class Rebuffering {
    /** A new buffer must gain its area this many times over, so that it is not taken out again at once. */
    private static final float MARGIN = 1.3f;

    /** The slack, in FO4s, that a moved sink may use beyond its own. */
    private static final double GRACE = 0.5;

    private record Weighed(Rewiring.Sink sink, float worth, float allowance) {}

    private final Rewiring rewiring;
    private final Criticality criticality;
    private final Resizing state;
    private final List<Repeater> repeaters;
    private final float grace;

    /** The nets that must not be changed again before they are timed, and those that are ports. */
    private final BitSet touched = new BitSet();

    private final BitSet ports = new BitSet();

    private Rebuffering(MappedNetlist netlist, Technology technology, Criticality criticality, Resizing state) {
        this.rewiring = new Rewiring(netlist);
        this.criticality = criticality;
        this.state = state;
        this.grace = (float) (GRACE * technology.environment().fo4());
        this.repeaters = Repeater.all(technology);
        netlist.outputs().values().forEach(port -> port.forEach(ports::set));
    }

    static MappedNetlist apply(MappedNetlist netlist, Technology technology, Criticality criticality, Resizing state) {
        Rebuffering sweep = new Rebuffering(netlist, technology, criticality, state);
        float[] resistances = new float[netlist.nets()];
        sweep.rewiring.forEachNet((driver, net) ->
                resistances[net] = (driver == null ? technology.portDriver() : driver.drive).resistance);
        for (int number = 0; number < netlist.instances().size(); number++) {
            Instance instance = netlist.instances().get(number);
            if (instance.drive.isBuffer()) {
                sweep.considerRemoving(instance, number, resistances[instance.inputs[0]]);
            }
        }
        sweep.rewiring.forEachNet(sweep::considerInserting);
        return sweep.rewiring.finish();
    }

    private void considerRemoving(Instance buffer, int number, float resistance) {
        int from = buffer.inputs[0];
        int to = buffer.outputs[0];
        float added = state.loads[to] - buffer.drive.loads[0];
        float delay = buffer.drive.delay(0, state.loads[to]);
        float gain = buffer.drive.area + criticality.ofNet(to) * delay - state.loadCosts[from] * added;
        boolean alone = rewiring.sinkCount(from) == 1 && !ports.get(from);
        if (gain > 0
                && resistance * added - (alone ? delay : 0) <= state.allowance(from)
                && !ports.get(to)
                && !touched.get(from)
                && !touched.get(to)) {
            rewiring.remove(number);
            touched.set(from);
            touched.set(to);
        }
    }

    private void considerInserting(@Nullable Instance driver, int net) {
        float loadCost = state.loadCosts[net];
        Repeater least = repeaters.get(0);
        if (touched.get(net) || loadCost * (state.loads[net] - least.load()) <= MARGIN * least.area()) {
            return;
        }
        List<Weighed> sinks = new ArrayList<>();
        for (Rewiring.Sink sink : rewiring.sinks(net)) {
            Instance reader = sink.instance();
            sinks.add(new Weighed(
                    sink, criticality.ofSink(sink), reader.isRegister() ? 0 : state.allowance(reader.outputs[0])));
        }
        sinks.sort(Comparator.comparingDouble(
                weighed -> weighed.worth() / weighed.sink().load()));
        float resistance = loadCost / criticality.ofNet(net);
        float bestGain = 0;
        Repeater best = least;
        int bestCount = 0;
        float load = 0;
        float worth = 0;
        float allowance = Cover.NEVER;
        for (int count = 1; count <= sinks.size(); count++) {
            Weighed next = sinks.get(count - 1);
            load += next.sink().load();
            worth += next.worth();
            allowance = Math.min(allowance, next.allowance() + grace);
            for (Repeater repeater : repeaters) {
                float delay = repeater.delay() + repeater.resistance() * load;
                float relief = load - repeater.load();
                float gain = loadCost * relief - worth * delay - MARGIN * repeater.area();
                if (gain > bestGain && delay - resistance * relief <= allowance) {
                    bestGain = gain;
                    best = repeater;
                    bestCount = count;
                }
            }
        }
        if (bestCount > 0) {
            rewiring.insert(
                    net,
                    best,
                    sinks.subList(0, bestCount).stream().map(Weighed::sink).toList(),
                    driver,
                    0);
        }
    }
}
