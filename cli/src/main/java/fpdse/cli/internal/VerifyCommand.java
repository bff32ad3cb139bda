package fpdse.cli.internal;

import fpdse.evaluators.internal.cost.Targets;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.pipeline.ClockedDevice;
import fpdse.evaluators.internal.pipeline.LoopDevice;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.targets.Build;
import fpdse.evaluators.internal.targets.Target;
import fpdse.evaluators.internal.verify.Equivalence;
import fpdse.evaluators.internal.verify.Expectation;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.lowering.WordGates;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.Implementation;
import fpdse.internal.text.Failures;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Checks one design as hard as is feasible. */
@Command(
        name = "verify",
        description =
                "Prove a design's parts, check it against exact arithmetic on every input or on millions, and prove its mapped netlist equal to it.",
        footerHeading = "%nExample:%n",
        footer = "  fpdse verify runs/hub-adder:dq3k7")
final class VerifyCommand implements Callable<Integer> {
    private static final Duration PROOF_PATIENCE = Duration.ofSeconds(30);

    @ParentCommand
    private Main main;

    @CommandLine.Parameters(paramLabel = "DESIGN", description = "A space file with one point, or RUN_FOLDER:ID.")
    private String design;

    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public Integer call() {
        ResolvedDesign subject = main.resolve(design, target);
        SpaceSetup setup = new SpaceSetup(subject.space());
        Target target = Targets.of(setup);
        Assembly unit = subject.assemble();
        ProofReport proofs = ProofReport.of(subject);
        List<String> failures = proofs.failures();
        if (!failures.isEmpty()) {
            failures.forEach(failure -> main.out.println("FAIL: " + failure));
            main.out.flush();
            main.err.println(unit.id() + " is FAULTY: " + failures.get(0));
            return Main.FAILURE;
        }
        TestPlan full = TestPlan.of(unit, TestPlan.Effort.FULL);
        boolean measured = unit.contract().measuredAgainst().isPresent();
        if (measured) {
            main.out.println(
                    "Not checked: under \"contract: measure\" the module may give anything, and eval says what it gives. What is made from it is held to its gates");
        } else if (!holds("the gates", full, unit, Device.of(unit.netlist()))) {
            return Main.FAILURE;
        }
        Implementation asked = Implementation.of(unit, setup);
        Pipeline rtl =
                Pipeline.earliest(WordGates.of(subject.assembleWithWords().words()), asked.handshake());
        if (!holds(
                "the RTL's word operations",
                TestPlan.of(unit, TestPlan.Effort.THOROUGH),
                unit,
                ClockedDevice.of(rtl, rtl.logic()))) {
            return Main.FAILURE;
        }
        Build built = target.build(unit.hardware(), asked);
        Logic mapped = built.asGates();
        String cells = "the mapped cells"
                + (built.pipeline().stages() == 1
                        ? ""
                        : ", clocked through " + built.pipeline().stages() + " stages" + ofLoop(built.pipeline())
                                + ",");
        if (!holds(
                cells, TestPlan.of(unit, TestPlan.Effort.THOROUGH), unit, ClockedDevice.of(built.pipeline(), mapped))) {
            return Main.FAILURE;
        }
        Equivalence.Verdict verdict =
                Equivalence.prove(built.pipeline().logic().netlist(), mapped.netlist(), PROOF_PATIENCE);
        main.out.println(
                switch (verdict) {
                    case EQUAL -> "PASS: ABC proved the mapped netlist equal to the portable one";
                    case DIFFERENT -> "FAIL: ABC found the mapped netlist to differ from the portable one";
                    case UNDECIDED ->
                        "Not proved: ABC could not decide in its time whether the mapped netlist equals the portable one";
                    case NO_TOOL ->
                        "Not proved: a proof that the mapped netlist equals the portable one needs Yosys or ABC on the PATH";
                });
        if (verdict == Equivalence.Verdict.DIFFERENT) {
            return Main.FAILURE;
        }
        proofs.verdict(measured ? Optional.empty() : Optional.of(full)).forEach(main.out::println);
        return Main.DONE;
    }

    private static String ofLoop(Pipeline pipeline) {
        return !pipeline.loop().exists()
                ? ""
                : " and a loop"
                        + switch (pipeline.handshake()) {
                            case NONE -> "";
                            case VALID -> ", under gaps and a reset in mid-operation";
                            case READY -> ", under stalls and a reset in mid-operation";
                        };
    }

    private static Optional<String> check(TestPlan plan, Assembly unit, Device device) {
        try {
            return plan.check(Expectation.of(unit), device);
        } catch (LoopDevice.BrokenHandshake broken) {
            return Optional.of(Failures.describe(broken));
        }
    }

    private boolean holds(String what, TestPlan plan, Assembly unit, Device device) {
        Optional<String> wrong = check(plan, unit, device);
        boolean measured = unit.contract().measuredAgainst().isPresent();
        main.out.println(wrong.map(found ->
                        "FAIL: " + what + (measured ? " differ from the gates: " : " break the contract: ") + found)
                .orElse("PASS: " + what + (measured ? " agree with the gates on " : " keep the contract on ")
                        + plan.describe()));
        main.out.flush();
        wrong.ifPresent(found -> main.err.println(unit.id() + " is FAULTY: " + found));
        return wrong.isEmpty();
    }
}
