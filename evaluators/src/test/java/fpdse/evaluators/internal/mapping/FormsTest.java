package fpdse.evaluators.internal.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.netlist.Bus;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormsTest {
    @Test
    void everyFormKeepsTheFunctionAndThePorts() {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            Netlist netlist = Samples.randomCircuit(seed);
            Forms forms = new Forms(Samples.RICH, netlist);
            for (int number = Forms.SMALLEST; number <= Forms.GATES + 4; number++) {
                Netlist form = forms.get(number).netlist();
                assertEquals(Functions.of(netlist), Functions.of(form));
                assertEquals("y", form.outputs().get(0).name());
            }
        }
    }

    @Test
    void eachPassShortensAChain() {
        Netlist chain = Samples.circuit(64, a -> {
            Wire carry = Wire.ZERO;
            for (int bit = 0; bit < 64; bit += 2) {
                carry = a.bit(bit).majority(a.bit(bit + 1), carry);
            }
            return Bus.join(carry);
        });
        Forms forms = new Forms(Samples.PLAIN, chain);
        List<Double> depths = IntStream.concat(
                        IntStream.of(Forms.GATES), Forms.endsOfPasses().limit(2))
                .mapToObj(number ->
                        (double) Samples.fastestCover(forms.get(number).netlist(), Samples.PLAIN)
                                .delay())
                .toList();
        assertTrue(depths.get(1) < 0.85 * depths.get(0) && depths.get(2) < 0.85 * depths.get(1), depths::toString);
    }
}
