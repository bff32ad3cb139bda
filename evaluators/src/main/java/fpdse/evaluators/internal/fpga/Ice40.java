package fpdse.evaluators.internal.fpga;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.internal.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lattice's iCE40 HX, which has LUTs of four inputs, a carry cell beside each, and no DSP block. */
final class Ice40 implements Family {
    /** Those of cells are from the specify blocks of Yosys's models. Those of nets are fitted to nextpnr on an HX8K. */
    private static final Delays DELAYS = new Delays(
            ImmutableDoubleArray.of(0.316, 0.379, 0.400, 0.449),
            0.68,
            0.08,
            new Delays.Carry(0.150, 0.259, 0, 0, 0.259, 0.575),
            new Delays.Register(0.540, 0.020, 0.470),
            new Delays.Dsp(0, 0));

    @Override
    public String name() {
        return "ice40";
    }

    @Override
    public Delays delays() {
        return DELAYS;
    }

    @Override
    public Primitive.Kind carries() {
        return Primitive.Kind.MAJORITY_CARRY;
    }

    @Override
    public void write(Primitive cell, Instances out) {
        if (cell.kind() == Primitive.Kind.LUT) {
            out.add("SB_LUT4 #(.LUT_INIT(" + Instances.table(cell, 4) + "))", cell, out.lutPins(cell, 4));
            return;
        }
        checkArgument(cell.kind() == Primitive.Kind.FLIP_FLOP, "an iCE40 HX has no DSP block");
        Map<String, String> pins = new LinkedHashMap<>(
                ImmutableMap.of("C", Pipeline.CLOCK, "D", out.input(cell, 0), "Q", out.output(cell, 0)));
        if (cell.input(1) != 1) {
            pins.put("E", out.input(cell, 1));
        }
        out.add(pins.containsKey("E") ? "SB_DFFE" : "SB_DFF", cell, pins);
    }

    @Override
    public void write(List<Primitive> chain, Instances out) {
        chain.forEach(cell -> out.add(
                "SB_CARRY",
                cell,
                ImmutableMap.of(
                        "I0",
                        out.input(cell, 0),
                        "I1",
                        out.input(cell, 1),
                        "CI",
                        out.input(cell, Primitive.CARRY_IN),
                        "CO",
                        out.output(cell, Primitive.CARRY_OUT))));
    }

    @Override
    public String constraintsExtension() {
        return "pcf";
    }

    @Override
    public String constraints(double periodNs, boolean clocked) {
        return "# For nextpnr. Add your own pins" + (clocked ? "" : ", and give the clock of your registers this name")
                + ".\nset_frequency " + Pipeline.CLOCK + " " + Numbers.print(1000 / periodNs, 6) + "\n";
    }

    @Override
    public String synthesis() {
        return "synth_ice40";
    }

    @Override
    public List<String> router() {
        return List.of("nextpnr-ice40", "--hx8k", "--package", "ct256");
    }
}
