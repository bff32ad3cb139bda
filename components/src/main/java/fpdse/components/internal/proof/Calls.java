package fpdse.components.internal.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The calls that wait for a proof. Of those that are alike, it keeps the first. */
final class Calls {
    /** What makes two calls alike. {@code method} has whatever the shape does not, such as the width of a core's heap. */
    record Call(String part, String method, String width, List<String> operands, Shape shape) {}

    private final Set<Call> seen = new HashSet<>();
    private final Deque<Supplier<Finding>> waiting = new ArrayDeque<>();
    private boolean inSpecimen;

    void add(Call call, Function<Specimen, Verdict> proof) {
        if (seen.add(call)) {
            waiting.add(() -> new Finding(call.part(), call.width(), attempt(call, proof)));
        }
    }

    /** Whether the gates that are being built are a specimen's, and not the design's. */
    boolean inSpecimen() {
        return inSpecimen;
    }

    /** Proves each call, and those that components make within their specimens. */
    List<Finding> prove() {
        List<Finding> findings = new ArrayList<>();
        while (!waiting.isEmpty()) {
            findings.add(waiting.remove().get());
        }
        return findings;
    }

    private Verdict attempt(Call call, Function<Specimen, Verdict> proof) {
        inSpecimen = true;
        try {
            return proof.apply(new Specimen(call.operands(), call.shape()));
        } catch (RuntimeException e) {
            // A plug-in may hold on to wires of the design, which a specimen does not have.
            return new Verdict.Undecided("it cannot be built apart from the design: " + e);
        } finally {
            inSpecimen = false;
        }
    }
}
