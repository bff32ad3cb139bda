package fpdse.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.components.internal.proof.Finding;
import fpdse.components.internal.proof.Proofs;
import fpdse.components.internal.proof.Verdict;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.internal.assembly.Circuits;
import fpdse.internal.assembly.WrappedAssembly;
import fpdse.internal.run.ResolvedDesign;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the proofs of a design's parts came to, in the words of {@code verify}. */
record ProofReport(List<Finding> findings) {
    static ProofReport of(ResolvedDesign subject) {
        Proofs proofs = new Proofs();
        WrappedAssembly.build(
                subject.space().catalog(), subject.design(), Circuits.forHardware(subject.design()), proofs::watch);
        return new ProofReport(proofs.prove());
    }

    /** Each part that is wrong, with its width and the operands that show it. */
    List<String> failures() {
        List<String> failures = new ArrayList<>();
        for (Finding finding : findings) {
            if (finding.verdict() instanceof Verdict.Wrong wrong) {
                failures.add(finding.part() + " is wrong at " + finding.width() + " bits: "
                        + wrong.counterexample().describe());
            }
        }
        return failures;
    }

    /** The closing lines for a design in which nothing failed. The plan is the one that its gates passed, if they have a contract. */
    List<String> verdict(Optional<TestPlan> plan) {
        Map<String, Map<String, Set<String>>> groups = new LinkedHashMap<>();
        for (Finding finding : findings) {
            // A part counts as proved at a width only if all its calls at that width are.
            if (!(finding.verdict() instanceof Verdict.Proved) || isProved(finding.part(), finding.width())) {
                groups.computeIfAbsent(heading(finding.verdict()), heading -> new LinkedHashMap<>())
                        .computeIfAbsent(finding.part(), part -> new LinkedHashSet<>())
                        .add(finding.width());
            }
        }
        List<String> lines = new ArrayList<>(List.of("Verdict: no fault was found."));
        groups.forEach((heading, parts) -> {
            lines.add("  " + heading + ":");
            parts.forEach((part, widths) -> lines.add("    " + part + " at " + String.join(", ", widths) + " bits"));
        });
        String rest = groups.isEmpty()
                ? "  No part has a proof of its own. The design was "
                : "  The rest of the design was ";
        lines.add(rest
                + plan.map(passed -> passed.exhaustive() ? "checked on every input." : "sampled, not proved.")
                        .orElse("taken as it is."));
        return lines;
    }

    private boolean isProved(String part, String width) {
        return findings.stream()
                .filter(finding ->
                        finding.part().equals(part) && finding.width().equals(width))
                .allMatch(finding -> finding.verdict() instanceof Verdict.Proved);
    }

    private static String heading(Verdict verdict) {
        if (verdict instanceof Verdict.Undecided undecided) {
            return "Not proved, because " + undecided.reason();
        }
        if (verdict instanceof Verdict.WithinBound bound) {
            return bound.onEveryInput()
                    ? "Approximate, and within its error bound on every input"
                    : "Approximate, and within its error bound where it was sampled, but not proved";
        }
        checkArgument(verdict instanceof Verdict.Proved, "a design with a wrong part has no verdict");
        return "Proved equal to their word operations";
    }
}
