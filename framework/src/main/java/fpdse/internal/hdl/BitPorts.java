package fpdse.internal.hdl;

import com.google.common.primitives.ImmutableIntArray;
import fpdse.internal.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gathers the single bits of a gate-level file into ports, by names such as {@code a[3]} or {@code a<3>}. */
final class BitPorts {
    private static final Pattern INDEXED = Pattern.compile("(.+)[\\[<](\\d{1,7})[]>]");

    private record Bit(int literal, String place) {}

    private final Map<String, SortedMap<Integer, Bit>> ports = new LinkedHashMap<>();

    void add(String name, int literal, String place) {
        Matcher indexed = INDEXED.matcher(name);
        boolean isBit = indexed.matches();
        Bit earlier = ports.computeIfAbsent(isBit ? indexed.group(1) : name, port -> new TreeMap<>())
                .put(isBit ? Integer.parseInt(indexed.group(2)) : 0, new Bit(literal, place));
        if (earlier != null) {
            throw RawModule.error(place, "the port " + Names.quote(name) + " is declared twice");
        }
    }

    /** The bits are {@linkplain RawModule#fresh fresh} nets, which the new inputs then drive. */
    void declareInputs(RawModule module) {
        for (RawModule.Signal port : signals()) {
            int[] literals = module.input(port.name(), port.literals().length(), port.place());
            IntStream.range(0, literals.length)
                    .forEach(bit -> module.drive(port.literals().get(bit), literals[bit], port.place()));
        }
    }

    void declareOutputs(RawModule module) {
        signals().forEach(port -> module.outputs.put(port.name(), port));
    }

    private List<RawModule.Signal> signals() {
        List<RawModule.Signal> signals = new ArrayList<>();
        ports.forEach((name, bits) -> {
            String place = bits.values().iterator().next().place();
            if (bits.lastKey() - bits.firstKey() >= bits.size()) {
                throw RawModule.error(
                        place,
                        "the port " + Names.quote(name) + " lacks a bit between " + bits.firstKey() + " and "
                                + bits.lastKey());
            }
            signals.add(new RawModule.Signal(
                    name, ImmutableIntArray.copyOf(bits.values().stream().mapToInt(Bit::literal)), place));
        });
        return signals;
    }
}
