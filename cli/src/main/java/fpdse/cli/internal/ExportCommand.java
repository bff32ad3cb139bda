package fpdse.cli.internal;

import static java.util.Objects.requireNonNull;

import fpdse.cli.internal.text.Shell;
import fpdse.evaluators.internal.cost.Targets;
import fpdse.evaluators.internal.verilog.Export;
import fpdse.evaluators.internal.verilog.Syntax;
import fpdse.internal.assembly.DesignEvaluator;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.assembly.Status;
import fpdse.internal.catalog.Entry;
import fpdse.internal.run.AtomicFiles;
import fpdse.internal.run.Column;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.Design;
import fpdse.internal.space.MeasurementConditions;
import fpdse.internal.space.WorkloadSpec;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.number.IntegerType;
import fpdse.plugin.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Writes one design as Verilog. */
@Command(
        name = "export",
        description =
                "Write a design as RTL, and as portable and mapped netlists, with an SDC and a self-checking test bench.",
        footerHeading = "%nExample:%n",
        footer = {
            "  fpdse export runs/hub-adder:dq3k7 --out rtl",
            "  iverilog -o bench rtl/fp_unit_rtl.v rtl/fp_unit_tb.v && vvp bench"
        })
final class ExportCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @CommandLine.Parameters(paramLabel = "DESIGN", description = "A space file with one point, or RUN_FOLDER:ID.")
    private String design;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    private Path out = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The name of the module and its files. Default: fp_unit.")
    private String name = "fp_unit";

    @Option(
            names = "--vectors",
            paramLabel = "N",
            description = "The number of vectors in the test bench. Default: 2000.")
    private String vectors = "2000";

    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public Integer call() {
        if (!Syntax.isPlain(name)) {
            throw new InputException("--name " + Names.quote(name)
                    + " cannot name a Verilog module. Use letters, digits and _, with no digit first, and no keyword");
        }
        int count = (int) Numbers.whole(vectors, "--vectors", 1, 1_000_000);
        ResolvedDesign subject = main.resolve(design, target);
        Evaluation found = verified(subject, main.evaluate(subject));
        int status = main.verdict(found);
        // A faulty design is still written, since its test bench is the way to find the fault.
        if (found.status() != Status.FAILED) {
            SpaceSetup setup = new SpaceSetup(subject.space());
            Export.files(
                            subject.assemble(),
                            subject.assembleWithWords(),
                            setup,
                            Targets.of(setup),
                            name,
                            about(subject, found),
                            count)
                    .forEach((file, text) -> {
                        AtomicFiles.write(out.resolve(file), text);
                        main.out.println(out.resolve(file));
                    });
            String bench = Shell.quote(out.resolve("bench"));
            main.out.flush();
            main.err.println("To run the bench: iverilog -o " + bench + " " + Shell.quote(out.resolve(name + "_rtl.v"))
                    + " " + Shell.quote(out.resolve(name + "_tb.v")) + " && vvp " + bench);
        }
        return status == Main.FAILURE ? status : Main.DONE;
    }

    /** An export gets the thorough check, as a front does. */
    private static Evaluation verified(ResolvedDesign subject, Evaluation found) {
        Entry verifier = requireNonNull(subject.space().catalog().verifier());
        return found.status() == Status.FAILED || found.status() == Status.FAULTY
                ? found
                : found.and(new DesignEvaluator(subject.space(), List.of(verifier)).evaluate(found.design()));
    }

    private static List<String> about(ResolvedDesign subject, Evaluation found) {
        Design design = found.design();
        MeasurementConditions conditions = subject.space().conditions();
        List<String> lines = new ArrayList<>(List.of("Design " + design.id() + ", written by fpdse: " + design.unit()
                + (design.type() instanceof IntegerType
                        ? ""
                        : " with " + design.format().exponent() + " exponent and "
                                + design.format().fraction() + " fraction bits")));
        design.settings().forEach((key, value) -> lines.add("  - " + key + ": " + value));
        design.distinctChoices().forEach((slot, choice) -> lines.add("  - " + slot + ": " + choice));
        lines.add("");
        lines.add("Figures on " + technology(conditions) + ", for the workload "
                + Names.list(conditions.workloads().stream()
                        .map(spec -> spec.choice().type())
                        .toList()));
        Column.of(subject.space()).stream()
                .filter(metric -> !metric.name().isEmpty() && found.figures().containsKey(metric.column()))
                .forEach(metric ->
                        lines.add("  - " + metric.column() + ": " + Numbers.print(found.figure(metric.column()))));
        for (WorkloadSpec spec : conditions.workloads()) {
            spec.choice().parameters().forEach((key, value) -> {
                if (spec.choice().type().equals("tensors")
                        && key.matches("scale_[ab]")
                        && Double.parseDouble(value) != 1) {
                    lines.add("That workload multiplies the values of " + key.substring(key.length() - 1) + " by "
                            + value + " before it encodes them. Do the same, and divide y by that factor.");
                }
            });
        }
        found.warnings().forEach(warning -> lines.add("Warning: " + warning));
        if (found.status() != Status.OK) {
            lines.add("This design is " + found.status() + ": " + found.reason());
        }
        return lines;
    }

    /** An FPGA has no figure for power, so only a clock gives it a frequency. */
    private static String technology(MeasurementConditions conditions) {
        String frequency = " at " + Numbers.print(conditions.frequencyMhz()) + " MHz";
        if (conditions.target().isFpga()) {
            return conditions.target() + (conditions.clockMhz() > 0 ? frequency : "");
        }
        return Names.list(conditions.library().stream()
                        .map(file -> Path.of(file).getFileName())
                        .toList())
                + frequency;
    }
}
