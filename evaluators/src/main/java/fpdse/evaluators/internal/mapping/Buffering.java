package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.liberty.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts a tree of buffers on each net where that saves more delay than its area is worth, or where a cell is overloaded. */
final class Buffering {
    /** A load also slows the next stage, through its slew. */
    private static final double SLEW_FACTOR = 1.5;

    /** The delay, in FO4s, that the area of one inverter must buy. */
    private static final double PRICE = 0.25;

    /** So many sinks that are more urgent than the rest may stay on the driver. */
    private static final int URGENT = 2;

    private record Sink(Instance instance, int pin, double load) {}

    private record Plan(Repeater repeater, int count, double cost) {}

    private final Technology technology;
    private final Environment environment;
    private final MappedNetlist source;
    private final List<List<Sink>> sinks = new ArrayList<>();
    private final List<Instance> ordered = new ArrayList<>();
    private int nets;

    Buffering(Technology technology, MappedNetlist source) {
        this.technology = technology;
        this.environment = technology.environment();
        this.source = source;
        this.nets = source.nets();
    }

    MappedNetlist apply() {
        for (int net = 0; net < nets; net++) {
            sinks.add(new ArrayList<>(4));
        }
        for (Instance instance : source.instances()) {
            for (int pin = 0; pin < instance.inputs.length; pin++) {
                sinks.get(instance.inputs[pin])
                        .add(new Sink(
                                instance,
                                pin,
                                instance.cell().inputs().get(pin).capacitance() + environment.wireLoad()));
            }
        }
        source.inputs()
                .values()
                .forEach(port -> port.forEach(net ->
                        buffer(net, sinks.get(net), environment.inverter().output(), 0)));
        for (Instance instance : source.instances()) {
            ordered.add(instance);
            for (int pin = 0; pin < instance.outputs.length; pin++) {
                buffer(
                        instance.outputs[pin],
                        sinks.get(instance.outputs[pin]),
                        instance.cell().outputs().get(pin),
                        instance.part());
            }
        }
        return new MappedNetlist(
                environment, List.copyOf(ordered), nets, source.inputs(), source.outputs(), source.parts());
    }

    private void buffer(int net, List<Sink> loads, Cell.Output driver, int part) {
        if (loads.size() < 3) {
            return;
        }
        double resistance = technology.resistance(driver);
        double total = 0;
        for (Sink sink : loads) {
            total += sink.load();
        }
        Plan plan = plan(resistance, total, loads.size());
        if (plan.cost() >= SLEW_FACTOR * resistance * total && total <= driver.maxLoad()) {
            return;
        }
        loads.sort(Comparator.comparingDouble(sink -> sink.instance().required));
        double usual = loads.get(loads.size() / 2).instance().required;
        int urgent = 0;
        while (urgent < URGENT
                && loads.size() - urgent > 2 * plan.count()
                && loads.get(urgent).instance().required + environment.fo4() < usual) {
            urgent++;
        }
        List<Sink> remaining = new ArrayList<>(loads.subList(0, urgent));
        List<Instance> added = new ArrayList<>();
        int moved = loads.size() - urgent;
        for (int group = 0; group < plan.count(); group++) {
            List<Sink> members =
                    loads.subList(urgent + group * moved / plan.count(), urgent + (group + 1) * moved / plan.count());
            int end = net;
            for (Cell cell : plan.repeater().chain()) {
                float required = (float) (members.get(0).instance().required - environment.fo4());
                Instance buffer = new Instance(
                        cell, part != 0 ? part : members.get(0).instance().part(), required, new int[] {end}, nets);
                if (end == net) {
                    remaining.add(new Sink(buffer, 0, plan.repeater().inputLoad()));
                }
                added.add(buffer);
                end = nets++;
            }
            for (Sink sink : members) {
                sink.instance().inputs[sink.pin()] = end;
            }
        }
        // The buffers are sinks in their turn, and whatever drives them must come first in the list.
        buffer(net, remaining, driver, part);
        ordered.addAll(added);
    }

    private Plan plan(double resistance, double load, int sinkCount) {
        Plan best = new Plan(technology.repeaters.get(0), Math.max(1, sinkCount / 2), Double.POSITIVE_INFINITY);
        double price =
                PRICE * environment.fo4() / Math.max(environment.inverter().area(), 1e-9);
        for (Repeater repeater : technology.repeaters) {
            for (int count = 1; count <= sinkCount / 2; count++) {
                double cost =
                        SLEW_FACTOR * (resistance * count * repeater.inputLoad() + repeater.resistance() * load / count)
                                + repeater.delay()
                                + price * count * repeater.area();
                if (cost < best.cost() && load / count <= repeater.maxLoad()) {
                    best = new Plan(repeater, count, cost);
                }
            }
        }
        return best;
    }
}
