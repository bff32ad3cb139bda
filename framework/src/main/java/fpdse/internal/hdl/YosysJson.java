package fpdse.internal.hdl;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableIntArray;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the top module of a flattened design, as Yosys's {@code write_json} gives it. */
final class YosysJson {
    private static final Pattern SOURCE = Pattern.compile("([^|]+):([1-9]\\d*)[^|:]*(?:\\||$)");

    private final UnaryOperator<String> files;
    private final RawModule module;
    private final Map<Long, Integer> nets = new HashMap<>();

    private YosysJson(String name, JsonNode body, String file, UnaryOperator<String> files) {
        this.files = files;
        module = new RawModule(name, place(body, file));
    }

    /** The function gives the user's name for a file that Yosys names. */
    static RawModule read(byte[] json, String file, String top, UnaryOperator<String> files) {
        JsonNode modules;
        try {
            modules = new JsonMapper().readTree(json).path("modules");
        } catch (IOException e) {
            throw RawModule.error(
                    file,
                    "this is not the JSON that Yosys writes: " + Ascii.truncate(Failures.describe(e), 100, "..."));
        }
        List<String> names = ImmutableList.copyOf(modules.fieldNames());
        String name = names.contains(top)
                ? top
                : names.stream()
                        .filter(each -> names.size() == 1
                                || modules.path(each).path("attributes").has("top"))
                        .findFirst()
                        .orElseThrow(() -> RawModule.error(file, "no module is the top one. Name it under \"top\""));
        YosysJson reader = new YosysJson(name, modules.path(name), file, files);
        reader.read(modules.path(name));
        return reader.module;
    }

    private String place(JsonNode thing, String otherwise) {
        Matcher source = SOURCE.matcher(thing.path("attributes").path("src").asText());
        return source.find() ? files.apply(source.group(1)) + ":" + source.group(2) : otherwise;
    }

    private void read(JsonNode body) {
        for (Map.Entry<String, JsonNode> wire : body.path("netnames").properties()) {
            if (wire.getValue().path("hide_name").asInt() == 0) {
                module.wires.add(signal(wire.getKey(), wire.getValue(), place(wire.getValue(), module.place)));
            }
        }
        for (Map.Entry<String, JsonNode> port : body.path("ports").properties()) {
            declare(
                    signal(
                            port.getKey(),
                            port.getValue(),
                            place(body.path("netnames").path(port.getKey()), module.place)),
                    port.getValue().path("direction").asText());
        }
        body.path("cells").forEach(this::add);
    }

    private RawModule.Signal signal(String name, JsonNode node, String place) {
        return new RawModule.Signal(name, ImmutableIntArray.copyOf(literals(node.path("bits"))), place);
    }

    private void declare(RawModule.Signal port, String direction) {
        switch (direction) {
            case "output" -> module.outputs.put(port.name(), port);
            case "input" ->
                drive(
                        port.literals().toArray(),
                        module.input(port.name(), port.literals().length(), port.place()),
                        port.place());
            default ->
                throw RawModule.error(
                        port.place(), "the port " + Names.quote(port.name()) + " is neither an input nor an output");
        }
    }

    private void add(JsonNode node) {
        String place = place(node, module.place);
        YosysCell cell = new YosysCell(
                node.path("type").asText(),
                node.path("parameters"),
                pin -> literals(node.path("connections").path(pin)),
                new Expressions(module, place));
        if (!cell.isPassive()) {
            int[] output = cell.pins().apply(cell.output());
            drive(output, Expressions.fit(cell.value(output.length), output.length, false), place);
        }
    }

    private void drive(int[] targets, int[] values, String place) {
        for (int bit = 0; bit < targets.length; bit++) {
            module.drive(targets[bit], values[bit], place);
        }
    }

    /** A z is a net that nothing drives. */
    private int[] literals(JsonNode bits) {
        return Streams.stream(bits)
                .mapToInt(bit -> bit.isNumber()
                        ? nets.computeIfAbsent(bit.asLong(), number -> module.fresh(1)[0])
                        : switch (bit.asText()) {
                            case "0" -> 0;
                            case "1" -> 1;
                            case "x" -> RawModule.UNKNOWN;
                            default -> module.fresh(1)[0];
                        })
                .toArray();
    }
}
