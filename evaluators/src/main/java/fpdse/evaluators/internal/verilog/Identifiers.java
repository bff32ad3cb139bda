package fpdse.evaluators.internal.verilog;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.netlist.Port;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names that are taken in one module. */
final class Identifiers {
    private final Set<String> taken = new HashSet<>();

    Identifiers(Iterable<String> reserved) {
        reserved.forEach(taken::add);
    }

    /** With the module's own name and its ports taken. */
    static Identifiers of(Pipeline pipeline, String module) {
        return new Identifiers(Iterables.concat(
                List.of(module, Pipeline.CLOCK),
                pipeline.controlInputs(),
                pipeline.controlOutputs(),
                Lists.transform(pipeline.netlist().inputs(), Port::name),
                Lists.transform(pipeline.netlist().outputs(), Port::name)));
    }

    /** A name that nothing else has. */
    String fresh(String wish) {
        String name = wish;
        for (int number = 2; !Syntax.isPlain(name) || !taken.add(name); number++) {
            name = Ascii.truncate(wish, 180, "") + number;
        }
        return name;
    }
}
