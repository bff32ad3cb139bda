package fpdse.cli.internal.module;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Range;
import fpdse.internal.hdl.ImportedModule;
import fpdse.internal.hdl.Outline;
import fpdse.plugin.InputException;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which of a module's ports are its operands and its result, and what to tie the others to. Only their widths and names tell. */
record PortGuess(Map<String, String> ports, Map<String, BigInteger> tie) {
    /** No format is narrower. */
    private static final int LEAST_WIDTH = 4;

    private static final Pattern ACTIVE_LOW_RESET =
            Pattern.compile("(?i)(.*_)?(n_?a?(rst|reset|clr|clear)(_.*)?|a?(rst|reset|clr|clear)_?(n|b|l|ni)(_.*)?)");
    private static final Pattern ENABLE =
            Pattern.compile("(?i)(.*_)?(en|ena|enable|ce|clken|valid|vld|ready|rdy|start|go)(_.*)?");
    private static final ImmutableMap<String, Integer> CONTROLS =
            ImmutableMap.of("sub", 1, "mult", 1, "root", 1, "rm", 3);

    static PortGuess of(Outline module) {
        Map<String, String> ports = new LinkedHashMap<>();
        Map<String, BigInteger> tie = new LinkedHashMap<>();
        List<String> wide = module.inputs().keySet().stream()
                .filter(port -> width(module.inputs(), port) >= LEAST_WIDTH && !port.equals("random"))
                .toList();
        // An operand may be a quarter as wide as the addend, and a tag or an opcode is narrower still.
        int widest = wide.stream()
                .mapToInt(port -> width(module.inputs(), port))
                .max()
                .orElse(0);
        List<String> operands = wide.stream()
                .filter(port -> 4 * width(module.inputs(), port) >= widest)
                .limit(3)
                .toList();
        Optional<String> result = module.outputs().keySet().stream()
                .max(Comparator.comparingInt(
                        port -> port.equals("y") ? Integer.MAX_VALUE : width(module.outputs(), port)));
        if (operands.isEmpty()
                || result.isEmpty()
                || widest > Long.SIZE
                || !Range.closed(LEAST_WIDTH, Long.SIZE).contains(width(module.outputs(), result.get()))) {
            throw new InputException(module.place() + ": " + module.name()
                    + " does not look like a floating-point unit, whose operands and result have 4 to 64 bits. Its inputs are "
                    + module.inputs() + ", and its outputs " + module.outputs());
        }
        IntStream.range(0, operands.size())
                .forEach(which -> ports.put(ImportedModule.OPERANDS.get(which), operands.get(which)));
        ports.put("y", result.get());
        if (width(module.outputs(), "flags") == 5 && !result.get().equals("flags")) {
            ports.put("flags", "flags");
        }
        module.inputs().forEach((port, width) -> {
            if (width.equals(CONTROLS.get(port)) || (port.equals("random") && width <= 32)) {
                ports.put(port, port);
            } else if (!operands.contains(port)) {
                tie.put(
                        port,
                        width == 1
                                        && (ACTIVE_LOW_RESET.matcher(port).matches()
                                                || ENABLE.matcher(port).matches())
                                ? BigInteger.ONE
                                : BigInteger.ZERO);
            }
        });
        return new PortGuess(ports, tie);
    }

    private static int width(Map<String, Integer> ports, String name) {
        return ports.getOrDefault(name, 0);
    }
}
