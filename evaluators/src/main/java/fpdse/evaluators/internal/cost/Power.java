package fpdse.evaluators.internal.cost;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.mapping.Ties;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Power in mW: that of charging the nets which the cells drive and the registers' clock pins, that spent inside the cells, and leakage.
 *
 * @param byPart the total for each part of the netlist that has cells
 */
public record Power(double switching, double internal, double leakage, Map<String, Double> byPart) {
    public double total() {
        return switching + internal + leakage;
    }

    /** The activity is each net's mean number of transitions in one operation. */
    public static Power of(MappedNetlist netlist, Timing timing, double[] activity, double frequencyMhz) {
        // One pJ an operation at one MHz is a thousandth of a mW.
        double rate = frequencyMhz / 1000;
        double switching = 0;
        double internal = 0;
        double leakage = 0;
        double[] parts = new double[netlist.parts().size()];
        for (Instance instance : netlist.instances()) {
            Cell cell = instance.cell();
            double charging = 0;
            double inside = 0;
            for (int pin = 0; pin < cell.inputs().size(); pin++) {
                inside += activity[instance.input(pin)]
                        * cell.inputs().get(pin).energy().at(timing.slew(instance.input(pin)), 0);
            }
            for (int pin = 0; pin < cell.outputs().size(); pin++) {
                int net = instance.output(pin);
                charging += activity[net] * timing.load(net) * cell.voltage() * cell.voltage() / 2;
                inside += activity[net] * transitionEnergy(instance, pin, timing, activity);
            }
            if (instance.isRegister()) {
                charging += cell.inputs().get(FlipFlop.CLOCK).capacitance() * cell.voltage() * cell.voltage();
            }
            switching += rate * charging;
            internal += rate * inside;
            leakage += cell.leakage();
            parts[instance.part()] += rate * (charging + inside) + cell.leakage();
        }
        return new Power(switching, internal, leakage, named(netlist, parts));
    }

    /** With the leakage of the netlist's tie cells. */
    public Power plus(Ties ties, MappedNetlist netlist) {
        Map<String, Double> parts = new LinkedHashMap<>(byPart);
        double leaked = leakage;
        for (Ties.Tie tie : ties.all()) {
            leaked += tie.cell().leakage();
            parts.merge(netlist.parts().get(tie.part()), tie.cell().leakage(), Double::sum);
        }
        return new Power(switching, internal, leaked, parts);
    }

    /** An output's transitions are put down to its inputs, by how often each toggles and how often that gets through. */
    private static double transitionEnergy(Instance instance, int pin, Timing timing, double[] activity) {
        Cell.Output output = instance.cell().outputs().get(pin);
        if (instance.isRegister()) {
            return output.energies().get(FlipFlop.CLOCK).at(0, timing.load(instance.output(pin)));
        }
        double energy = 0;
        double weights = 0;
        for (int input = 0; input < output.energies().size(); input++) {
            double weight = activity[instance.input(input)] * Truth.share(Truth.sensitivity(output.truth(), input));
            energy += weight
                    * output.energies()
                            .get(input)
                            .at(timing.slew(instance.input(input)), timing.load(instance.output(pin)));
            weights += weight;
        }
        return weights == 0 ? 0 : energy / weights;
    }

    static Map<String, Double> named(MappedNetlist netlist, double[] byPart) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int part = 0; part < byPart.length; part++) {
            if (byPart[part] != 0) {
                named.merge(netlist.parts().get(part), byPart[part], Double::sum);
            }
        }
        return named;
    }
}
