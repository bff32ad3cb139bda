package fpdse.evaluators.internal.fpga;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.internal.text.Numbers;
import fpdse.netlist.HardBlock;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** AMD's 7 series, which has LUTs of six inputs, carry chains in fours, and the DSP48E1. */
final class Xilinx7 implements Family {
    private static final int CARRY_BITS = 4;

    /** Those of cells are an Artix-7's, from the specify blocks of Yosys's models. That of a net is ABC9's guess, which no router has checked. */
    private static final Delays DELAYS = new Delays(
            ImmutableDoubleArray.of(0.127, 0.238, 0.407, 0.472, 0.631, 0.642),
            0.3,
            0,
            new Delays.Carry(0.114 / CARRY_BITS, 0.380, 0.290, 0.400, 0, 0.150),
            new Delays.Register(0.303, 0.050, 0.050),
            new Delays.Dsp(2.823, 1.325));

    /** It multiplies and adds, with none of its registers in use. */
    private static final String DSP =
            "DSP48E1 #(.AREG(0), .ACASCREG(0), .BREG(0), .BCASCREG(0), .CREG(0), .DREG(0), .ADREG(0), .MREG(0), .PREG(0),\n"
                    + "      .INMODEREG(0), .OPMODEREG(0), .ALUMODEREG(0), .CARRYINREG(0), .CARRYINSELREG(0))";

    @Override
    public String name() {
        return "xilinx7";
    }

    @Override
    public Delays delays() {
        return DELAYS;
    }

    @Override
    public Primitive.Kind carries() {
        return Primitive.Kind.MUX_CARRY;
    }

    @Override
    public void write(Primitive cell, Instances out) {
        int width = cell.inputs().length();
        switch (cell.kind()) {
            case LUT ->
                out.add(
                        "LUT" + width + " #(.INIT(" + Instances.table(cell, width) + "))",
                        cell,
                        out.lutPins(cell, width));
            case DSP -> out.add(DSP, cell, dspPins(cell, out));
            default ->
                out.add(
                        "FDRE",
                        cell,
                        ImmutableMap.of(
                                "C",
                                Pipeline.CLOCK,
                                "CE",
                                out.input(cell, 1),
                                "R",
                                "1'b0",
                                "D",
                                out.input(cell, 0),
                                "Q",
                                out.output(cell, 0)));
        }
    }

    private static Map<String, String> dspPins(Primitive cell, Instances out) {
        return ImmutableMap.<String, String>builder()
                .put("A", "{6'd0, " + Instances.bus(HardBlock.WIDTH_A, bit -> out.input(cell, bit)) + "}")
                .put(
                        "B",
                        "{1'b0, " + Instances.bus(HardBlock.WIDTH_B, bit -> out.input(cell, HardBlock.WIDTH_A + bit))
                                + "}")
                .put(
                        "C",
                        "{1'b0, "
                                + Instances.bus(
                                        HardBlock.WIDTH_C,
                                        bit -> out.input(cell, HardBlock.WIDTH_A + HardBlock.WIDTH_B + bit))
                                + "}")
                .put("D", "25'd0")
                .put("INMODE", "5'd0")
                .put("OPMODE", "7'b0110101")
                .put("ALUMODE", "4'd0")
                .put("CARRYIN", "1'b0")
                .put("CARRYINSEL", "3'd0")
                .put("P", Instances.bus(cell.outputs().length(), bit -> out.output(cell, bit)))
                .buildOrThrow();
    }

    @Override
    public void write(List<Primitive> chain, Instances out) {
        for (int from = 0; from < chain.size(); from += CARRY_BITS) {
            List<Primitive> bits = chain.subList(from, Math.min(chain.size(), from + CARRY_BITS));
            Primitive first = bits.get(0);
            String carry = out.input(first, Primitive.CARRY_IN);
            IntFunction<String> inputs =
                    pin -> Instances.bus(CARRY_BITS, bit -> bit < bits.size() ? out.input(bits.get(bit), pin) : "1'b0");
            IntFunction<String> outputs = pin -> Instances.bus(
                    CARRY_BITS, bit -> bit < bits.size() ? out.output(bits.get(bit), pin) : out.wire(first));
            out.add(
                    "CARRY4",
                    first,
                    ImmutableMap.of(
                            "CI", from == 0 ? "1'b0" : carry,
                            "CYINIT", from == 0 ? carry : "1'b0",
                            "S", inputs.apply(0),
                            "DI", inputs.apply(1),
                            "O", outputs.apply(Primitive.SUM),
                            "CO", outputs.apply(Primitive.CARRY_OUT)));
        }
    }

    @Override
    public String constraintsExtension() {
        return "xdc";
    }

    @Override
    public String constraints(double periodNs, boolean clocked) {
        String period = Numbers.print(periodNs, 6);
        return "# For Vivado, out of context. Within a design, the clock of your own registers takes its place.\n"
                + (clocked
                        ? "create_clock -name clk -period " + period + " [get_ports " + Pipeline.CLOCK + "]\n"
                        : "set_max_delay " + period + " -from [all_inputs] -to [all_outputs]\n");
    }

    @Override
    public String synthesis() {
        return "synth_xilinx -family xc7 -flatten -noiopad -noclkbuf -abc9";
    }

    @Override
    public List<String> router() {
        return List.of();
    }
}
