package fpdse.evaluators.internal.sim;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.number.Ports;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Up to a block of vectors as {@link Planes}, by port. Packed once, it serves every design with its ports, on any thread. */
public final class Stimulus {
    static final long[] ZEROS = new long[Planes.words(Vectors.BLOCK)];
    private static final long[] ONES =
            LongStream.generate(() -> -1).limit(ZEROS.length).toArray();

    private final int count;
    private final Map<String, long[][]> ports;

    /** Each port has a plane for each bit. The planes are shared, and must not be written to. */
    public Stimulus(int count, Map<String, long[][]> ports) {
        checkArgument(count <= Vectors.BLOCK, "more than one block of vectors");
        this.count = count;
        this.ports = ports;
    }

    public static Stimulus of(Vectors vectors) {
        Map<String, long[][]> ports = new HashMap<>();
        for (Ports.Input input : vectors.inputs()) {
            long[][] planes = new long[input.count() * input.width()][];
            for (int word = 0; word < input.count(); word++) {
                System.arraycopy(pack(vectors, input, word), 0, planes, word * input.width(), input.width());
            }
            ports.put(input.name(), planes);
        }
        int distinct = vectors.controlsVary() ? vectors.size() : Math.min(1, vectors.size());
        ports.put(Vectors.MODE, control(vectors, Vectors.MODE, Vectors.MODE_BITS));
        IntStream.range(0, distinct)
                .mapToObj(vectors::operation)
                .distinct()
                .flatMap(operation -> operation.controls().stream())
                .forEach(name -> ports.computeIfAbsent(name, key -> control(vectors, name, 1)));
        return new Stimulus(vectors.size(), ports);
    }

    private static long[][] control(Vectors vectors, String name, int width) {
        if (!vectors.controlsVary()) {
            return held(vectors.size() == 0 ? 0 : vectors.word(name, 0, 0), width);
        }
        return Planes.pack(
                IntStream.range(0, vectors.size())
                        .mapToLong(index -> vectors.word(name, 0, index))
                        .toArray(),
                vectors.size(),
                width);
    }

    /** Unused operands mostly hold one value, and then need no packing. */
    private static long[][] pack(Vectors vectors, Ports.Input input, int word) {
        long[] values = vectors.words(input.name())[word];
        return vectors.isConstant(input.name(), word)
                ? held(values[0], input.width())
                : Planes.pack(values, vectors.size(), input.width());
    }

    /** The planes of a port that holds one value throughout. */
    public static long[][] held(long value, int width) {
        long[][] planes = new long[width][];
        Arrays.setAll(planes, bit -> ((value >>> bit) & 1) == 1 ? ONES : ZEROS);
        return planes;
    }

    /** The same vectors, with these ports as well or instead. */
    public Stimulus with(Map<String, long[][]> others) {
        Map<String, long[][]> all = new HashMap<>(ports);
        all.putAll(others);
        return new Stimulus(count, all);
    }

    public int count() {
        return count;
    }

    /** The bits that it has of a port. */
    public int width(String port) {
        return ports.getOrDefault(port, new long[0][]).length;
    }

    /** One bit of a port, for every vector. A port or a bit that it lacks is held at 0. */
    public long[] plane(String port, int bit) {
        long[][] planes = ports.get(port);
        return planes == null || bit >= planes.length ? ZEROS : planes[bit];
    }
}
