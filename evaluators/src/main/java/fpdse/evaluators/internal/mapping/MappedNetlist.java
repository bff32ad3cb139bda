package fpdse.evaluators.internal.mapping;

import java.util.List;
import java.util.Map;

/**
 * A circuit of library cells, each after those that drive it. Nets 0 and 1 are the constants, which only an output can be.
 * No other net is more than one port.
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
    public double area() {
        double area = 0;
        for (Instance instance : instances) {
            area += instance.cell().area();
        }
        return area;
    }
}
