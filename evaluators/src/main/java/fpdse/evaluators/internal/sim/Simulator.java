package fpdse.evaluators.internal.sim;

import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs a netlist on a block of vectors at a time. Many threads may use one simulator. */
public final class Simulator implements Device {
    /** Each thread's rows, kept from design to design. */
    private static final ThreadLocal<List<long[]>> POOL = ThreadLocal.withInitial(ArrayList::new);

    private final Netlist netlist;
    private final Program program;

    public Simulator(Netlist netlist) {
        this.netlist = netlist;
        this.program = Program.of(netlist);
    }

    @Override
    public Map<String, long[][]> run(Stimulus stimulus) {
        List<long[]> pool = POOL.get();
        long[][] rows = new long[program.rows][];
        rows[0] = Stimulus.ZEROS;
        for (Port port : netlist.inputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                rows[program.rowOf[port.literal(bit) >> 1]] = stimulus.plane(port.name(), bit);
            }
        }
        while (pool.size() < rows.length - program.firstFreeRow) {
            pool.add(new long[Planes.ROW_LENGTH]);
        }
        for (int row = program.firstFreeRow; row < rows.length; row++) {
            rows[row] = pool.get(row - program.firstFreeRow);
        }
        int words = Planes.words(stimulus.count());
        execute(program.code, rows, words);
        Map<String, long[][]> outputs = new HashMap<>();
        for (Port port : netlist.outputs()) {
            long[][] planes = new long[port.width()][];
            for (int bit = 0; bit < port.width(); bit++) {
                int literal = port.literal(bit);
                // A copy need not be zeroed first, as a new array must.
                planes[bit] = Arrays.copyOf(rows[program.rowOf[literal >> 1]], words);
                if ((literal & 1) == 1) {
                    Kernels.copy(planes[bit], planes[bit], -1, words);
                }
            }
            outputs.put(port.name(), planes);
        }
        return outputs;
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
