package fpdse.evaluators.internal.mapping.sizing;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.mapping.technology.Drive;
import fpdse.evaluators.internal.mapping.technology.Repeater;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds a netlist to the library's {@code max_transition}, {@code max_capacitance} and {@code max_fanout}. */
public final class DesignRules {
    /** Each round halves a net's sinks at least, so this is enough for any fan-out. */
    private static final int ROUNDS = 16;

    private final Mapped mapped;
    private final Timing timing;

    /** By net: the slowest edge that its sinks allow, and the fan-out that they add up to. */
    private final double[] slewLimits;

    private final double[] fanouts;
    private final BitSet broken = new BitSet();

    private DesignRules(Mapped mapped) {
        this.mapped = mapped;
        MappedNetlist netlist = mapped.netlist();
        timing = mapped.timing();
        slewLimits = new double[netlist.nets()];
        fanouts = new double[netlist.nets()];
        Arrays.fill(slewLimits, Double.POSITIVE_INFINITY);
        for (Instance instance : netlist.instances()) {
            for (int pin = 0; pin < instance.inputs.length; pin++) {
                Cell.Input input = instance.cell().inputs().get(pin);
                slewLimits[instance.inputs[pin]] = Math.min(slewLimits[instance.inputs[pin]], input.maxSlew());
                fanouts[instance.inputs[pin]] += input.fanoutLoad();
            }
        }
        netlist.inputs()
                .values()
                .forEach(port -> port.forEach(net -> check(netlist.environment().inputDriver(), net)));
        for (Instance instance : netlist.instances()) {
            for (int pin = 0; pin < instance.outputs.length; pin++) {
                check(instance.cell().outputs().get(pin), instance.outputs[pin]);
            }
        }
    }

    private void check(Cell.Output driver, int net) {
        if (timing.worstSlew(net) > slewLimit(driver, net)
                || timing.load(net) > driver.maxLoad()
                || fanouts[net] > driver.maxFanout()) {
            broken.set(net);
        }
    }

    private double slewLimit(Cell.Output driver, int net) {
        return Math.min(slewLimits[net], driver.maxSlew());
    }

    /** Mends what larger cells and buffers can. */
    public static Mapped enforce(Mapped given, Technology technology) {
        Mapped mapped = given;
        for (int round = 0; ; round++) {
            DesignRules rules = new DesignRules(mapped);
            Optional<MappedNetlist> mended =
                    rules.broken.isEmpty() || round == ROUNDS ? Optional.empty() : rules.mend(technology);
            if (mended.isEmpty()) {
                return new Mapped(mapped.netlist(), mapped.timer(), mapped.delay(), rules.broken.cardinality());
            }
            mapped = Mapped.of(mended.get());
        }
    }

    private Optional<MappedNetlist> mend(Technology technology) {
        Rewiring rewiring = new Rewiring(mapped.netlist());
        List<Repeater> repeaters = Repeater.all(technology);
        BitSet mended = new BitSet();
        rewiring.forEachNet((driver, net) -> {
            if (broken.get(net)) {
                mended.set(
                        net,
                        enlarge(driver, net)
                                || split(rewiring, repeaters, driver, net)
                                || isolateOutput(rewiring, repeaters, driver, net));
            }
        });
        return mended.isEmpty() ? Optional.empty() : Optional.of(rewiring.finish());
    }

    /** Whether a cell's output could drive so much on this net, after an edge as slow as the slowest that it now sees. */
    private boolean bears(Cell.Output output, double inputSlew, int net, double load, double fanout) {
        return load <= output.maxLoad()
                && fanout <= output.maxFanout()
                && output.arcs().stream().allMatch(arc -> arc.slew().at(inputSlew, load) <= slewLimit(output, net));
    }

    private double inputSlew(@Nullable Instance driver) {
        if (driver == null || driver.isRegister()) {
            return 0;
        }
        // A net that this round has added is not timed yet. The next round checks it.
        return Arrays.stream(driver.inputs)
                .filter(net -> net < fanouts.length)
                .mapToDouble(timing::worstSlew)
                .max()
                .orElse(0);
    }

    private static int pinOf(Instance driver, int net) {
        return driver.outputs[0] == net ? 0 : 1;
    }

    /** Takes the next size that would do, if that costs no more than a buffer would. */
    private boolean enlarge(@Nullable Instance driver, int net) {
        if (driver == null) {
            return false;
        }
        Optional<Drive> larger = driver.drive.sizes.stream()
                .filter(size -> size.resistance < driver.drive.resistance
                        && (size.area <= 2 * driver.drive.area || fanouts[net] <= 1))
                .filter(size -> bears(
                        size.cell.outputs().get(pinOf(driver, net)),
                        inputSlew(driver),
                        net,
                        timing.load(net),
                        fanouts[net]))
                .findFirst();
        larger.ifPresent(size -> driver.drive = size);
        return larger.isPresent();
    }

    /** Puts the least urgent sinks behind buffers, each with as many as it bears, until the driver bears the rest. */
    private boolean split(Rewiring rewiring, List<Repeater> repeaters, @Nullable Instance driver, int net) {
        Cell.Output own = driver == null
                ? mapped.netlist().environment().inputDriver()
                : driver.cell().outputs().get(pinOf(driver, net));
        List<Rewiring.Sink> sinks = rewiring.sinks(net);
        sinks.sort(Comparator.comparingDouble(sink -> -sink.instance().required));
        double load = timing.load(net);
        double fanout = fanouts[net];
        int from = 0;
        while (from < sinks.size() && (from == 0 || !bears(own, inputSlew(driver), net, load, fanout))) {
            List<Rewiring.Sink> rest = sinks.subList(from, sinks.size());
            Repeater repeater = Collections.max(
                    repeaters, Comparator.comparingDouble(one -> (capacity(one, rest, net) - 1) / one.area()));
            List<Rewiring.Sink> group = rest.subList(0, capacity(repeater, rest, net));
            double relief = group.stream().mapToDouble(Rewiring.Sink::load).sum() - repeater.load();
            if (relief <= 0 && group.size() == 1) {
                break;
            }
            rewiring.insert(
                    net, repeater, group, driver, group.get(group.size() - 1).instance().required);
            load -= relief;
            fanout -= group.stream()
                            .mapToDouble(sink -> sink.input().fanoutLoad())
                            .sum()
                    - 1;
            from += group.size();
        }
        return from > 0;
    }

    /** How many of these sinks a repeater bears, from the first; at least one. */
    private int capacity(Repeater repeater, List<Rewiring.Sink> sinks, int net) {
        double slew = Math.min(timing.worstSlew(net), slewLimit(repeater.output(), net));
        double load = sinks.get(0).load();
        double fanout = sinks.get(0).input().fanoutLoad();
        int count = 1;
        for (; count < sinks.size(); count++) {
            load += sinks.get(count).load();
            fanout += sinks.get(count).input().fanoutLoad();
            if (!bears(repeater.output(), slew, net, load, fanout)) {
                break;
            }
        }
        return count;
    }

    /** A weak cell that drives an output port gets a buffer before that port. */
    private boolean isolateOutput(Rewiring rewiring, List<Repeater> repeaters, @Nullable Instance driver, int net) {
        boolean isPort = mapped.netlist().outputs().values().stream().anyMatch(port -> port.contains(net));
        if (driver == null || !isPort || driver.inputs.length == 1) {
            return false;
        }
        rewiring.insertBeforePort(driver, pinOf(driver, net), repeaters.get(0));
        return true;
    }
}
