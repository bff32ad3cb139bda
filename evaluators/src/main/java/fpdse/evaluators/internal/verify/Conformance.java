package fpdse.evaluators.internal.verify;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Planes;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Allowed;
import fpdse.number.Format;
import fpdse.number.Result;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A block of vectors with what a contract allows for each, worked out once for all the netlists that share it. */
public final class Conformance {
    /** Each thread's room for a block of results and one of flags. */
    private static final ThreadLocal<long[][]> UNPACKED = ThreadLocal.withInitial(() -> new long[2][Vectors.BLOCK]);

    private final Vectors vectors;
    private final Stimulus stimulus;
    private final long[] words;
    private final byte[] flags;

    /** The whole of {@link Allowed}, only where it is more than one word with all its flags. Empty if it never is. */
    private final @Nullable Allowed[] loose;

    public Conformance(Expectation expectation, Vectors vectors, Stimulus stimulus) {
        IntFunction<Allowed> expected = expectation.on(vectors);
        this.vectors = vectors;
        this.stimulus = stimulus;
        words = new long[vectors.size()];
        flags = new byte[words.length];
        @Nullable Allowed[] found = new Allowed[0];
        for (int i = 0; i < words.length; i++) {
            Allowed allowed = expected.apply(i);
            words[i] = allowed.word();
            flags[i] = (byte) allowed.flags();
            // Even an exact contract may leave flags unchecked.
            if (!allowed.equals(plain(i))) {
                found = found.length > 0 ? found : new Allowed[words.length];
                found[i] = allowed;
            }
        }
        loose = found;
    }

    private Allowed plain(int index) {
        return Allowed.only(new Result(words[index], Byte.toUnsignedInt(flags[index])));
    }

    private Allowed allowed(int index) {
        return loose.length > 0 ? requireNonNullElse(loose[index], plain(index)) : plain(index);
    }

    public Conformance(Expectation expectation, Vectors vectors) {
        this(expectation, vectors, Stimulus.of(vectors));
    }

    public Stimulus stimulus() {
        return stimulus;
    }

    /** Describes the first wrong result. */
    public Optional<String> check(Device device) {
        Map<String, long[][]> outputs = device.run(stimulus);
        long[][] planes = outputs.get(Device.RESULT);
        checkArgument(planes != null, "the unit has no output y");
        long[] results = UNPACKED.get()[0];
        Planes.unpack(planes, words.length, results);
        long[][] flagPlanes = outputs.get(Device.FLAGS);
        long[] raised = null;
        if (flagPlanes != null) {
            raised = UNPACKED.get()[1];
            Planes.unpack(flagPlanes, words.length, raised);
        }
        Format format = vectors.ports().result().format();
        for (int i = 0; i < words.length; i++) {
            if (results[i] != words[i] || (raised != null && raised[i] != Byte.toUnsignedInt(flags[i]))) {
                Allowed allowed = allowed(i);
                if (!allowed.hasWord(results[i], format)) {
                    return Optional.of(complaint(vectors, i, results[i], allowed));
                }
                if (raised != null && !allowed.hasFlags(raised[i])) {
                    return Optional.of(vectors.describe(i) + " raised flags " + Vectors.hex(raised[i], 8)
                            + " instead of " + Vectors.hex(allowed.flags(), 8));
                }
            }
        }
        return Optional.empty();
    }

    /** Words a result that is not allowed. */
    public static String complaint(Vectors vectors, int index, long result, Allowed allowed) {
        int width = vectors.ports().result().format().width();
        return vectors.describe(index) + " gave " + Vectors.hex(result, width) + " instead of "
                + Vectors.hex(allowed.low(), width)
                + (allowed.low() == allowed.high() ? "" : " to " + Vectors.hex(allowed.high(), width));
    }
}
