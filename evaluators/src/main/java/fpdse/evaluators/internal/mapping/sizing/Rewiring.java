package fpdse.evaluators.internal.mapping.sizing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.mapping.technology.Drive;
import fpdse.evaluators.internal.mapping.technology.Repeater;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A mapped netlist while buffers go in and out. It knows each net's sinks, and keeps the cells in order. */
final class Rewiring {
    private final MappedNetlist source;

    /** By net, the first of its sinks, and by sink the next: four times an instance's number, plus its pin. -1 ends a list. */
    private final int[] firstSinks;

    private final int[] nextSinks;
    private final Map<Integer, List<Instance>> added = new HashMap<>();
    private final boolean[] removed;
    private int nets;

    /** One input pin. */
    record Sink(Instance instance, int pin) {
        float load() {
            return instance.drive.loads[pin];
        }

        Cell.Input input() {
            return instance.cell().inputs().get(pin);
        }
    }

    Rewiring(MappedNetlist source) {
        this.source = source;
        nets = source.nets();
        List<Instance> instances = source.instances();
        firstSinks = new int[nets];
        Arrays.fill(firstSinks, -1);
        nextSinks = new int[4 * instances.size()];
        removed = new boolean[instances.size()];
        for (int number = instances.size() - 1; number >= 0; number--) {
            int[] inputs = instances.get(number).inputs;
            for (int pin = inputs.length - 1; pin >= 0; pin--) {
                nextSinks[4 * number + pin] = firstSinks[inputs[pin]];
                firstSinks[inputs[pin]] = 4 * number + pin;
            }
        }
    }

    /** The sinks of a net as they were at the start. */
    List<Sink> sinks(int net) {
        List<Sink> sinks = new ArrayList<>();
        for (int at = firstSinks[net]; at >= 0; at = nextSinks[at]) {
            sinks.add(new Sink(source.instances().get(at >> 2), at & 3));
        }
        return sinks;
    }

    int sinkCount(int net) {
        int count = 0;
        for (int at = firstSinks[net]; at >= 0; at = nextSinks[at]) {
            count++;
        }
        return count;
    }

    /** Visits every net but the constants and the clock, with its driver, or null for an input. */
    void forEachNet(ObjIntConsumer<@Nullable Instance> visitor) {
        source.inputs().values().forEach(port -> port.forEach(net -> visitor.accept(null, net)));
        for (Instance instance : source.instances()) {
            for (int net : instance.outputs) {
                visitor.accept(instance, net);
            }
        }
    }

    /** Moves sinks of a net behind a new repeater, and returns its input. They may include the inputs of earlier repeaters. */
    @CanIgnoreReturnValue
    Sink insert(int net, Repeater repeater, List<Sink> moved, @Nullable Instance driver, float required) {
        int part = driver == null || driver.isRegister() || driver.part() == 0
                ? moved.get(0).instance().part()
                : driver.part();
        List<Instance> chain = new ArrayList<>();
        int end = net;
        for (Drive drive : repeater.chain()) {
            chain.add(new Instance(drive, part, required, new int[] {end}, nets));
            end = nets++;
        }
        for (Sink sink : moved) {
            sink.instance().inputs[sink.pin()] = end;
        }
        added.computeIfAbsent(net, key -> new ArrayList<>()).addAll(0, chain);
        return new Sink(chain.get(0), 0);
    }

    /** Gives a driver a new net, with all its sinks, and lets a repeater drive the port that it had. */
    void insertBeforePort(Instance driver, int pin, Repeater repeater) {
        int port = driver.outputs[pin];
        int inner = nets++;
        sinks(port).forEach(sink -> sink.instance().inputs[sink.pin()] = inner);
        driver.outputs[pin] = inner;
        List<Instance> chain = new ArrayList<>();
        int end = inner;
        for (Drive drive : repeater.chain()) {
            int next = chain.size() + 1 == repeater.chain().size() ? port : nets++;
            chain.add(new Instance(drive, driver.part(), driver.required, new int[] {end}, next));
            end = next;
        }
        added.put(inner, chain);
    }

    /** Gives a buffer's sinks back to its driver. */
    void remove(int number) {
        Instance buffer = source.instances().get(number);
        sinks(buffer.outputs[0]).forEach(sink -> sink.instance().inputs[sink.pin()] = buffer.inputs[0]);
        removed[number] = true;
    }

    MappedNetlist finish() {
        List<Instance> registers = source.registers();
        List<Instance> ordered = new ArrayList<>(registers);
        source.inputs()
                .values()
                .forEach(port -> port.forEach(net -> ordered.addAll(added.getOrDefault(net, List.of()))));
        for (int number = 0; number < removed.length; number++) {
            Instance instance = source.instances().get(number);
            if (number >= registers.size() && !removed[number]) {
                ordered.add(instance);
            }
            for (int net : instance.outputs) {
                List<Instance> after = added.get(net);
                if (after != null) {
                    ordered.addAll(after);
                }
            }
        }
        return source.with(ordered, nets);
    }
}
