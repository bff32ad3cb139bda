package fpdse.evaluators.internal.mapping.timing;

import fpdse.evaluators.internal.mapping.technology.Environment;
import java.util.List;
import java.util.Map;

/**
 * A circuit of library cells. The registers come first, and then each cell after those that drive it. Nets 0 and 1 are the
 * constants, which only an output or a register can read, and net 2 is the clock. No other net is more than one port.
 *
 * @param inputs the net of each bit, by port
 */
public record MappedNetlist(
        Environment environment,
        List<Instance> instances,
        int nets,
        Map<String, List<Integer>> inputs,
        Map<String, List<Integer>> outputs,
        List<String> parts) {
    public static final int CLOCK = 2;

    public double area() {
        double area = 0;
        for (Instance instance : instances) {
            area += instance.cell().area();
        }
        return area;
    }

    /** In the order of the bits of {@link Logic#STATE}. */
    public List<Instance> registers() {
        int count = 0;
        while (count < instances.size() && instances.get(count).isRegister()) {
            count++;
        }
        return instances.subList(0, count);
    }

    /** The same cells under other conditions. */
    public MappedNetlist in(Environment other) {
        return new MappedNetlist(other, instances, nets, inputs, outputs, parts);
    }

    public MappedNetlist with(List<Instance> others, int netCount) {
        return new MappedNetlist(environment, others, netCount, inputs, outputs, parts);
    }

    public MappedNetlist copy() {
        return with(instances.stream().map(Instance::copy).toList(), nets);
    }
}
