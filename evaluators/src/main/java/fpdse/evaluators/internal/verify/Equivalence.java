package fpdse.evaluators.internal.verify;

import com.google.common.collect.ImmutableList;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Has ABC prove that two netlists with the same ports compute the same. Registers are compared by what they are given to store. */
public final class Equivalence {
    /** Debian ships ABC alone, and as a part of Yosys. */
    private static final List<Tool> PROVERS = ImmutableList.of(
            new Tool("yosys-abc", "yosys"), new Tool("berkeley-abc", "berkeley-abc"), new Tool("abc", "berkeley-abc"));

    /** What came of it. */
    public enum Verdict {
        EQUAL,
        DIFFERENT,
        UNDECIDED,
        NO_TOOL
    }

    private Equivalence() {}

    public static Verdict prove(Netlist first, Netlist second, Duration patience) {
        Optional<Tool> abc =
                PROVERS.stream().filter(tool -> tool.location().isPresent()).findFirst();
        if (abc.isEmpty()) {
            return Verdict.NO_TOOL;
        }
        try (Scratch scratch = Scratch.create()) {
            scratch.write("first.blif", blif(first));
            scratch.write("second.blif", blif(second));
            String log = abc.get()
                    .run(
                            scratch.path(),
                            patience.multipliedBy(3),
                            "-c",
                            "cec -T " + patience.toSeconds() + " first.blif second.blif");
            return log.contains("Networks are equivalent")
                    ? Verdict.EQUAL
                    : log.contains("NOT EQUIVALENT") ? Verdict.DIFFERENT : Verdict.UNDECIDED;
        } catch (IllegalStateException e) {
            // ABC does not always keep its own limit on time.
            return Verdict.UNDECIDED;
        }
    }

    private static String blif(Netlist netlist) {
        StringBuilder text = new StringBuilder(".model unit\n.inputs" + names(netlist.inputs()) + "\n.outputs"
                + names(netlist.outputs()) + "\n.names n0\n");
        for (Port port : netlist.inputs()) {
            IntStream.range(0, port.width())
                    .forEach(bit ->
                            text.append(".names " + name(port, bit) + " n" + (port.literal(bit) >> 1) + "\n1 1\n"));
        }
        for (int node = 1; node < netlist.size(); node++) {
            if (netlist.gate(node).arity() > 0) {
                gate(netlist, node, text);
            }
        }
        for (Port port : netlist.outputs()) {
            IntStream.range(0, port.width())
                    .forEach(bit -> text.append(".names n" + (port.literal(bit) >> 1) + " " + name(port, bit) + "\n"
                            + (~port.literal(bit) & 1) + " 1\n"));
        }
        return text + ".end\n";
    }

    private static void gate(Netlist netlist, int node, StringBuilder text) {
        List<String> cubes = switch (netlist.gate(node)) {
            case AND -> List.of("11");
            case XOR -> List.of("10", "01");
            case MUX -> List.of("11-", "0-1");
            case MAJORITY -> List.of("11-", "1-1", "-11");
            case XOR3 -> List.of("100", "010", "001", "111");
            case ZERO, INPUT -> throw new IllegalArgumentException("not a gate");
        };
        text.append(".names");
        IntStream.range(0, netlist.gate(node).arity())
                .forEach(pin -> text.append(" n").append(netlist.fanin(node, pin) >> 1));
        text.append(" n").append(node).append('\n');
        for (String cube : cubes) {
            IntStream.range(0, cube.length())
                    .forEach(pin -> text.append(
                            cube.charAt(pin) == '-'
                                    ? '-'
                                    : (char) (cube.charAt(pin) ^ (netlist.fanin(node, pin) & 1))));
            text.append(" 1\n");
        }
    }

    private static String names(List<Port> ports) {
        return ports.stream()
                .flatMap(port -> IntStream.range(0, port.width()).mapToObj(bit -> " " + name(port, bit)))
                .collect(Collectors.joining());
    }

    private static String name(Port port, int bit) {
        return port.name() + "[" + bit + "]";
    }
}
