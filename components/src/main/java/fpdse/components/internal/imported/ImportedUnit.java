package fpdse.components.internal.imported;

import static java.util.Objects.requireNonNull;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.multiplier.CoreDemands;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.shifter.Shifter;
import fpdse.components.squarer.Squarer;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.PortTypes;
import fpdse.number.Rounding;
import fpdse.number.RoundingRule;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Imported;
import fpdse.plugin.Offers;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The user's own module, with its arithmetic built from the slots. */
@Component(
        name = "verilog",
        summary = "Your own module, from Verilog, SystemVerilog, AIGER or BLIF",
        demands = {CoreDemands.AnyProduct.class, CoreDemands.AnySquare.class})
@Offers(anyTypes = true)
@Parameter(name = Imported.SOURCE, summary = ImportedUnit.SOURCE, kind = Parameter.Kind.TEXT)
@Parameter(
        name = "contract",
        summary = "measure scores it as it is; exact holds it to the format's arithmetic",
        kind = Parameter.Kind.TEXT,
        fallback = "measure",
        choices = {"measure", "exact"})
public final class ImportedUnit implements Datapath {
    static final String SOURCE =
            "Filled in by fpdse: the module's name, and a hash of its files. Give file, and if need be top, parameters, include, ports and tie";

    private final Imported module;
    private final PortTypes types;
    private final boolean exact;
    private final SlotParts parts;

    @Inject
    ImportedUnit(
            Imported module,
            Parameters parameters,
            PortTypes types,
            @At("sum") Adder adder,
            @At("compare") Adder comparator,
            Shifter shifter,
            Detector detector,
            Multiplier multiplier,
            Squarer squarer,
            Summation summation) {
        this.module = module;
        this.types = types;
        this.exact = parameters.text("contract").equals("exact");
        this.parts = new SlotParts(adder, comparator, shifter, detector, multiplier, squarer, summation);
    }

    @Override
    public void build(Circuit circuit) {
        Map<String, Bus> inputs = new HashMap<>();
        module.inputs().forEach((port, width) -> inputs.put(port, circuit.input(port, width)));
        Map<String, Bus> outputs = module.build(inputs, parts);
        Stream.of("y", "flags")
                .filter(outputs::containsKey)
                .forEach(port -> circuit.output(port, requireNonNull(outputs.get(port))));
    }

    @Override
    public Contract contract() {
        int randomBits = module.inputs().getOrDefault("random", 0);
        int codes = 1 << module.inputs().getOrDefault("rm", 0);
        Contract ideal = Contracts.ideal(
                types,
                randomBits > 0
                        ? new RoundingRule(RoundingRule.Kind.STOCHASTIC_EVEN, List.of(), randomBits)
                        : RoundingRule.of(Stream.of(Rounding.values())
                                .filter(mode -> mode.code() < codes)
                                .toList()));
        return exact ? ideal : Contracts.measured(ideal);
    }
}
