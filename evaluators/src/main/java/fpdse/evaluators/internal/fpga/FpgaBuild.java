package fpdse.evaluators.internal.fpga;

import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.targets.Build;
import fpdse.evaluators.internal.verilog.Syntax;
import fpdse.internal.text.Numbers;
import fpdse.number.Contract;
import fpdse.plugin.Scores;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A design in an FPGA's primitives.
 *
 * @param period that of its constraint file
 */
record FpgaBuild(Family family, Pipeline pipeline, LutMapper.Result mapped, double period) implements Build {
    @Override
    public double delay() {
        return mapped.timing().delay();
    }

    @Override
    public double[] stageDelays() {
        return pipeline.stageDelays(mapped.timing().finishes());
    }

    @Override
    public Map<String, Double> criticalPath() {
        return mapped.timing().criticalPath();
    }

    @Override
    public Logic asGates() {
        return mapped.netlist().asGates();
    }

    @Override
    public void score(Contract contract, Scores scores) {
        LutNetlist netlist = mapped.netlist();
        Map<String, Double> byPart = new LinkedHashMap<>();
        netlist.all(Primitive.Kind.LUT)
                .forEach(lut -> byPart.merge(netlist.parts().get(lut.part()), 1.0, Double::sum));
        scores.put("luts", mapped.luts());
        scores.put("dsps", netlist.all(Primitive.Kind.DSP).size());
        scores.put("registers", mapped.flipFlops());
        scores.detail("luts", byPart);
    }

    @Override
    public String adviceOnMissing(double missed) {
        return mapped.netlist().all(Primitive.Kind.DSP).isEmpty()
                ? ""
                : ". A DSP block takes " + Numbers.print(family.delays().dsp().fromFactor(), 3)
                        + " ns of one stage; a multiplier in LUTs can be cut finer";
    }

    @Override
    public String mappedVerilog(String module) {
        return Syntax.withAnyTimescale(
                Syntax.moduleHead(module, pipeline) + new Instances(mapped.netlist()).write(family) + "endmodule\n");
    }

    @Override
    public String cellModels() {
        return Syntax.withAnyTimescale(family.models());
    }

    @Override
    public Map<String, String> toolFiles(String module) {
        return Map.of(module + "." + family.constraintsExtension(), family.constraints(period, pipeline.stages() > 1));
    }
}
