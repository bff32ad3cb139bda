package fpdse.internal.space;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import fpdse.internal.hdl.ImportedModule;
import fpdse.internal.hdl.Outline;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.YamlNode;
import fpdse.number.Operator;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a module's ports are ours, and the constants on its other inputs. */
final class PortMap {
    private static final Range<Integer> WORD = Range.closed(1, 64);

    /** The ports of a multiplier's or a squarer's core, with the widths that each may have. */
    static final ImmutableMap<String, Range<Integer>> OF_CORE =
            ImmutableMap.of("a", WORD, "b", WORD, "y", Range.closed(1, 256));

    private final YamlNode item;
    private final Map<String, Range<Integer>> ours;
    private final Map<String, YamlNode> named;
    private final Map<String, YamlNode.Field> tied = new TreeMap<>();
    private final Map<String, String> ports = new TreeMap<>();

    PortMap(YamlNode item, @Nullable YamlNode ports, @Nullable YamlNode tie, Map<String, Range<Integer>> ours) {
        this.item = item;
        this.ours = ours;
        named = ports == null ? Map.of() : ports.fields("port of this unit or core", ours.keySet());
        named.forEach((port, node) -> this.ports.put(port, node.text()));
        Stream.ofNullable(tie)
                .flatMap(node -> node.fields().stream())
                .forEach(field -> tied.put(field.key().text(), field));
    }

    /** The ports that a unit with this main operation may have. */
    static Map<String, Range<Integer>> ofUnit(Operator main, Collection<Operator> all) {
        Map<String, Range<Integer>> ports = new LinkedHashMap<>();
        ImportedModule.OPERANDS.subList(0, Math.max(2, main.operands())).forEach(port -> ports.put(port, WORD));
        ports.put("y", WORD);
        ports.put("flags", Range.singleton(5));
        ports.put("rm", Range.closed(1, 3));
        ports.put("random", Range.closed(1, 32));
        all.forEach(operator -> operator.controls().forEach(control -> ports.put(control, Range.singleton(1))));
        return ports;
    }

    Map<String, String> ports() {
        return ports;
    }

    Map<String, BigInteger> tie() {
        return new TreeMap<>(Maps.transformValues(tied, field -> constant(field.value())));
    }

    private static BigInteger constant(YamlNode node) {
        Matcher literal = Pattern.compile("(?i)(?:\\d*'([bdh])|0([bx]))?([0-9a-f][0-9a-f_]{0,199})")
                .matcher(node.text());
        try {
            checkArgument(literal.matches());
            String base = Objects.toString(literal.group(1), Objects.toString(literal.group(2), "d"))
                    .toLowerCase(Locale.ROOT);
            return new BigInteger(literal.group(3).replace("_", ""), base.equals("d") ? 10 : base.equals("b") ? 2 : 16);
        } catch (IllegalArgumentException e) {
            throw node.error(Names.quote(node.text())
                    + " is no constant to tie an input to. Give a whole number from 0, or a literal such as 2'b01");
        }
    }

    /** Adds the ports that have our names already, and checks all against the module. A core has no main operation. */
    void complete(Outline module, Optional<Operator> main) {
        named.forEach((port, node) -> check(port, node, module));
        tied.forEach((port, field) -> check(field, module));
        ours.forEach((port, widths) -> {
            if (!ports.containsKey(port)
                    && isFree(port)
                    && widths.contains(side(port, module).getOrDefault(port, 0))) {
                ports.put(port, port);
            }
        });
        if (main.isEmpty()) {
            takeInOrder(module);
        }
        for (String port : Iterables.concat(
                ImportedModule.OPERANDS.subList(0, main.map(Operator::operands).orElse(1)), List.of("y"))) {
            if (!ports.containsKey(port)) {
                throw item.error(module.name() + " (" + module.place() + ") has no port " + Names.quote(port)
                        + " of up to " + requireNonNull(ours.get(port)).upperEndpoint()
                        + " bits. Give its own name under \"ports\", as in {" + port + ": NAME}. It has "
                        + Names.list(side(port, module).keySet()));
            }
        }
        List<String> loose =
                module.inputs().keySet().stream().filter(this::isFree).toList();
        if (!loose.isEmpty()) {
            throw item.error("nothing drives these inputs of " + module.name() + " (" + module.place() + "): "
                    + Names.list(loose) + ". Name each under \"ports\", or give it a constant under \"tie\", as in {"
                    + loose.get(0) + ": 0}");
        }
    }

    private boolean isFree(String theirs) {
        return !ports.containsValue(theirs) && !tied.containsKey(theirs);
    }

    private static Map<String, Integer> side(String port, Outline module) {
        return ImportedModule.OUTPUTS.contains(port) ? module.outputs() : module.inputs();
    }

    /** The order of a core's factors changes no product, so ports that are alone need no names. */
    private void takeInOrder(Outline module) {
        for (List<String> wanted : List.of(List.of("a", "b"), List.of("y"))) {
            List<String> open =
                    wanted.stream().filter(port -> !ports.containsKey(port)).toList();
            List<String> free = side(wanted.get(0), module).keySet().stream()
                    .filter(this::isFree)
                    .toList();
            if (free.size() <= open.size()) {
                IntStream.range(0, free.size()).forEach(i -> ports.put(open.get(i), free.get(i)));
            }
        }
    }

    private void check(String port, YamlNode node, Outline module) {
        Integer width = side(port, module).get(node.text());
        if (width == null) {
            throw node.error(Names.unknown(
                    node.text(),
                    (ImportedModule.OUTPUTS.contains(port) ? "output of " : "input of ") + module.name(),
                    side(port, module).keySet()));
        }
        Range<Integer> widths = requireNonNull(ours.get(port));
        if (!widths.contains(width)) {
            throw node.error(Names.quote(node.text()) + " has " + width + " bits, but " + port + " takes "
                    + (widths.lowerEndpoint().equals(widths.upperEndpoint()) ? "" : "at most ")
                    + widths.upperEndpoint());
        }
        if (Collections.frequency(ports.values(), node.text()) > 1 || tied.containsKey(node.text())) {
            throw node.error("the port " + Names.quote(node.text()) + " is given two uses");
        }
    }

    private static void check(YamlNode.Field tie, Outline module) {
        Integer width = module.inputs().get(tie.key().text());
        if (width == null) {
            throw tie.key()
                    .error(Names.unknown(
                            tie.key().text(),
                            "input of " + module.name() + " that needs a constant, as a clock does not",
                            module.inputs().keySet()));
        }
        if (constant(tie.value()).bitLength() > width) {
            throw tie.value()
                    .error(tie.value().text() + " does not fit the " + width + " bits of "
                            + Names.quote(tie.key().text()));
        }
    }
}
