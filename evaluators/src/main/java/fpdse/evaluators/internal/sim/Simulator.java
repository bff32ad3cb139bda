package fpdse.evaluators.internal.sim;

import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.number.Format;
import fpdse.number.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a unit's netlist on a block of vectors at a time. Many threads may use one simulator. */
public final class Simulator {
    private static final int WORDS = Planes.words(Vectors.BLOCK);
    private static final long[] ZEROS = new long[WORDS];

    /** Each thread's rows, kept from design to design. The first 64 are for unpacking. */
    private static final ThreadLocal<List<long[]>> POOL = ThreadLocal.withInitial(ArrayList::new);

    private final Netlist netlist;
    private final Program program;
    private final Port result;
    private final Optional<Port> flags;

    public Simulator(Netlist netlist) {
        this.netlist = netlist;
        this.program = new Program(netlist);
        this.result = output("y").orElseThrow(() -> new IllegalArgumentException("the unit has no output y"));
        this.flags = output("flags");
    }

    private Optional<Port> output(String name) {
        return netlist.outputs().stream()
                .filter(port -> port.name().equals(name))
                .findFirst();
    }

    public boolean hasFlags() {
        return flags.isPresent();
    }

    /** Fills in each vector's result, and its flags if they are wanted and the unit has any. */
    public void run(Stimulus stimulus, long[] results, long @Nullable [] flagsOut) {
        List<long[]> pool = POOL.get();
        while (pool.size() < 64 + program.rows) {
            pool.add(new long[WORDS]);
        }
        long[][] rows = pool.subList(64, 64 + program.rows).toArray(long[][]::new);
        rows[0] = ZEROS;
        for (Port port : netlist.inputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                rows[program.rowOf[port.literal(bit) >> 1]] = stimulus.plane(port.name(), bit);
            }
        }
        execute(program.code, rows, Planes.words(stimulus.count()));
        long[][] scratch = pool.subList(0, 64).toArray(long[][]::new);
        read(result, rows, scratch, stimulus.count(), results);
        if (flagsOut != null && flags.isPresent()) {
            read(flags.get(), rows, scratch, stimulus.count(), flagsOut);
        }
    }

    /** For callers to whom convenience matters more than speed. */
    public List<Result> run(Vectors vectors, Format format) {
        long[] results = new long[vectors.size()];
        long[] raised = new long[vectors.size()];
        run(Stimulus.of(vectors, format), results, raised);
        return IntStream.range(0, results.length)
                .mapToObj(i -> new Result(results[i], (int) raised[i]))
                .toList();
    }

    private void read(Port port, long[][] rows, long[][] scratch, int count, long[] values) {
        for (int bit = 0; bit < port.width(); bit++) {
            int literal = port.literal(bit);
            Kernels.copy(scratch[bit], rows[program.rowOf[literal >> 1]], -(literal & 1), Planes.words(count));
        }
        Planes.unpack(scratch, port.width(), count, values);
    }

    private static void execute(int[] code, long[][] rows, int words) {
        for (int at = 0; at < code.length; at += Program.STRIDE) {
            long[] out = rows[code[at + 1]];
            long[] a = rows[code[at + 2]];
            long[] b = rows[code[at + 3]];
            long[] c = rows[code[at + 4]];
            int masks = code[at + 5];

            Program.KERNELS[code[at]].run(
                    out, a, b, c, -(masks & 1), -((masks >> 1) & 1), -((masks >> 2) & 1), -(masks >> 3), words);
        }
    }
}
