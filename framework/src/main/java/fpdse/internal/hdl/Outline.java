package fpdse.internal.hdl;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A module from outside.
 *
 * @param inputs the width of each, in the order of their declaration, without the clocks
 */
public record Outline(String name, String place, Map<String, Integer> inputs, Map<String, Integer> outputs) {
    static Outline of(RawModule module) {
        Set<Integer> clocks = module.operations.stream()
                .filter(operation -> operation.kind() == RawModule.Kind.REGISTER)
                .flatMapToInt(operation ->
                        IntStream.of(module.resolve(operation.operands().get(1))))
                .mapToObj(literal -> literal >> 1)
                .collect(Collectors.toSet());
        Map<String, Integer> inputs = widths(module.inputs);
        inputs.keySet()
                .removeIf(port -> requireNonNull(module.inputs.get(port)).literals().stream()
                        .allMatch(literal -> clocks.contains(literal >> 1)));
        return new Outline(
                module.name.replaceFirst("^\\$paramod[^\\\\]*\\\\([^\\\\]*).*", "$1"),
                module.place,
                inputs,
                widths(module.outputs));
    }

    static Map<String, Integer> widths(Map<String, RawModule.Signal> ports) {
        return new LinkedHashMap<>(
                Maps.transformValues(ports, port -> port.literals().length()));
    }
}
