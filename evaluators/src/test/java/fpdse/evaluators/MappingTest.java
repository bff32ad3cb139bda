package fpdse.evaluators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableList;
import fpdse.evaluators.internal.cost.GlitchSimulator;
import fpdse.evaluators.internal.cost.Transitions;
import fpdse.evaluators.internal.mapping.DeadlineMapper;
import fpdse.evaluators.internal.mapping.Forms;
import fpdse.evaluators.internal.mapping.Mapper;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import fpdse.number.CoreError;
import fpdse.number.Format;
import fpdse.number.HubContract;
import fpdse.number.Operation;
import fpdse.number.Ports;
import fpdse.number.Result;
import fpdse.number.Rounding;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MappingTest {
    private static final Ports PORTS = new HubContract(new Format(4, 4), false, Set.of(), CoreError.NONE).ports();
    static final Netlist SAMPLE = Samples.randomCircuit(1);

    private static final String INVERTING_ADDER = Snippets.cell("adder", 7, "A B C", "!(A B + A C + B C)", "!(A^B^C)");

    /** Without adders or multiplexers; with inverting ones only; with complex gates, a half adder and a buffer. */
    private static final ImmutableList<Technology> LIBRARIES = ImmutableList.of(
            technology(),
            technology(INVERTING_ADDER, Snippets.cell("mux", 3, "A B S", "!(S A + !S B)")),
            technology(
                    Snippets.cell("aoi", 2.5, "A B C", "!(A B + C)"),
                    Snippets.cell("oai", 3, "A B C D", "!((A+B)(C+D))"),
                    Snippets.cell("xor", 3, "A B", "A^B"),
                    Snippets.cell("half", 3.5, "A B", "A^B", "A B"),
                    Snippets.cell("full", 8, "A B C", "A^B^C", "A B + A C + B C"),
                    Snippets.cell("buffer", 1.5, "A", "A")));

    private static Technology technology(String... cells) {
        return new Technology(
                Snippets.read(Snippets.library(Snippets.INVERTER, Snippets.NAND, String.join("", cells))));
    }

    /** On all 64 values of a, by the cells' own truth tables. */
    static void assertEquivalent(Netlist netlist, MappedNetlist mapped) {
        Vectors vectors = new Vectors(PORTS, 64);
        LongStream.range(0, 64).forEach(a -> vectors.add(Operation.ADD, Rounding.RNE, a, 0, 0));
        List<Result> expected = new Simulator(netlist).answers(vectors);
        for (int a = 0; a < 64; a++) {
            int[] nets = new int[mapped.nets()];
            nets[1] = 1;
            for (int bit = 0; bit < 6; bit++) {
                nets[mapped.inputs().get("a").get(bit)] = (a >> bit) & 1;
            }
            for (Instance instance : mapped.instances()) {
                int row = IntStream.range(0, instance.cell().inputs().size())
                        .map(pin -> nets[instance.input(pin)] << pin)
                        .sum();
                for (int pin = 0; pin < instance.cell().outputs().size(); pin++) {
                    nets[instance.output(pin)] =
                            (instance.cell().outputs().get(pin).truth() >> row) & 1;
                }
            }
            List<Integer> y = mapped.outputs().get("y");
            assertEquals(
                    expected.get(a).code(),
                    IntStream.range(0, y.size())
                            .mapToLong(bit -> (long) nets[y.get(bit)] << bit)
                            .sum());
        }
    }

    @Property(seed = "4", tries = 40)
    void mappingKeepsTheFunction(@ForAll long seed) {
        Netlist netlist = Samples.randomCircuit(seed);
        for (Technology technology : LIBRARIES) {
            for (Implementation.Mapping mapping : Implementation.Mapping.values()) {
                Mapped mapped = Mapper.map(technology, Logic.combinational(netlist), mapping);
                assertEquivalent(netlist, mapped.netlist());
                assertEquivalent(
                        netlist,
                        new DeadlineMapper(
                                        technology,
                                        Logic.combinational(netlist),
                                        new Forms(technology, netlist).get(Forms.GATES))
                                .map(0.9 * mapped.delay(), true)
                                .mapped()
                                .netlist());
            }
        }
    }

    static MappedNetlist map(Technology technology, Netlist netlist) {
        return Mapper.map(technology, Logic.combinational(netlist), Implementation.Mapping.BALANCED)
                .netlist();
    }

    private static Netlist circuit(int inputs, Function<Bus, Bus> body) {
        Circuit circuit = new Circuit();
        circuit.output("y", body.apply(circuit.input("a", inputs)));
        return circuit.build();
    }

    private static List<String> cells(Technology technology, Netlist netlist) {
        return map(technology, netlist).instances().stream()
                .map(instance -> instance.cell().name())
                .toList();
    }

    @Test
    void complexAndInvertingCellsAreUsed() {
        assertEquals(
                List.of("aoi"),
                cells(
                        LIBRARIES.get(2),
                        circuit(
                                3,
                                a -> Bus.join(
                                        a.bit(0).and(a.bit(1)).or(a.bit(2)).not()))));
        assertEquals(
                List.of("mux"),
                cells(
                        LIBRARIES.get(1),
                        circuit(
                                3,
                                a -> Bus.join(
                                        a.bit(0).select(a.bit(1), a.bit(2)).not()))));
    }

    /** Both orders of a parity of twelve bits share no gate, and no window of resubstitution spans them. */
    @Test
    void theLeastAreaComputesNothingTwiceAndKeepsWhatSeldomSwitches() {
        Function<Netlist, List<Instance>> smallest =
                netlist -> Mapper.map(LIBRARIES.get(2), Logic.combinational(netlist), Implementation.Mapping.AREA)
                        .netlist()
                        .instances();
        Netlist never = circuit(12, a -> {
            Wire up = Wire.ZERO;
            Wire down = Wire.ZERO;
            for (int bit = 0; bit < 12; bit++) {
                up = up.xor(a.bit(bit));
                down = down.xor(a.bit(11 - bit));
            }
            return Bus.join(up.xor(down));
        });
        assertEquals(List.of(), smallest.apply(never));

        Netlist seldom =
                circuit(60, a -> Bus.join(a.low(30).all().and(a.high(30).any().not())));
        assertTrue(smallest.apply(seldom).size() >= 20);
    }

    @Test
    void highFanOutIsBuffered() {
        Netlist wide = circuit(201, a -> a.low(200).and(a.top()).not());
        assertTrue(cells(LIBRARIES.get(2), wide).contains("buffer"));
        // Unbuffered, 200 sinks of 0.003 pF would take 6 ns.
        assertTrue(new Timing(map(LIBRARIES.get(2), wide)).delay() < 2);
    }

    @Test
    void anArcFromOneOutputToAnotherAddsUp() {
        int sum = INVERTING_ADDER.lastIndexOf("related_pin");
        String chained = INVERTING_ADDER.substring(0, sum)
                + INVERTING_ADDER.substring(sum).replace("A B C", "Y");
        Netlist adder = circuit(
                3,
                a -> Bus.join(a.bit(0).majority(a.bit(1), a.bit(2)), a.bit(0).xor(a.bit(1), a.bit(2)))
                        .not());
        assertEquals(List.of("adder"), cells(technology(chained), adder));
        // The driver adds 0.03 and gives a slew of 0.13. Each arc takes 0.1, 0.08 for its load, and a tenth of its
        // slew.
        assertEquals(0.03 + 0.193, new Timing(map(technology(INVERTING_ADDER), adder)).delay(), 1e-9);
        assertEquals(0.03 + 0.193 + 0.1993, new Timing(map(technology(chained), adder)).delay(), 1e-9);
    }

    /** An estimator that propagated probabilities would give the parity of eight inputs eight times their activity. */
    @Test
    void activityIsSimulatedAndCountsGlitches() {
        Transitions steps = new Transitions(new Vectors(PORTS, 256), new Vectors(PORTS, 256));
        for (int a = 0; a < 256; a++) {
            steps.before().add(Operation.ADD, Rounding.RNE, 0, 0, 0);
            steps.after().add(Operation.ADD, Rounding.RNE, a, 0, 0);
        }
        ToDoubleFunction<Netlist> activity = netlist -> {
            MappedNetlist mapped = map(technology(Snippets.cell("xor", 3, "A B", "A^B")), netlist);
            return new GlitchSimulator(mapped, new Timing(mapped))
                    .activity(steps)[mapped.outputs().get("y").get(0)];
        };
        Function<Bus, Bus> fold = bits -> bits.low(bits.width() / 2).xor(bits.high(bits.width() / 2));
        assertEquals(0.5, activity.applyAsDouble(circuit(8, fold.andThen(fold).andThen(fold))));
        double chain = activity.applyAsDouble(circuit(
                8,
                a -> Bus.join(
                        IntStream.range(0, 8).mapToObj(a::bit).reduce(Wire::xor).orElseThrow())));
        assertTrue(chain > 1 && chain <= 4, () -> "a chain glitches, but not beyond its inputs' transitions: " + chain);
    }
}
