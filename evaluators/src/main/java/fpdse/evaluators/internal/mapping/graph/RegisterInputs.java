package fpdse.evaluators.internal.mapping.graph;

import java.util.Arrays;

/**
 * Builds what a plain flip-flop needs before its data pin. A register with an enable gets a multiplexer that holds its value. That
 * is added after all restructuring, and no cell spans it and the logic before it: a cell that did could let an unknown value in
 * that logic spoil the held one.
 */
public final class RegisterInputs {
    private RegisterInputs() {}

    /**
     * A graph whose outputs are the unit's own, and then the registers' data pins.
     *
     * @param inverting whether the flip-flop has only an inverted output, and so must be given the complement
     */
    public static LogicGraph add(LogicGraph source, Logic logic, boolean inverting) {
        if (logic.registers() == 0) {
            return source;
        }
        LogicGraph graph = source.rebuild(
                new LogicGraph(source.size() + 3 * logic.enables().length()), literal -> literal);
        graph.firstHold = graph.size();
        graph.part = Math.max(0, logic.netlist().parts().indexOf(Logic.HANDSHAKE));
        int ports = logic.outputBits();
        int[] outputs = Arrays.copyOf(graph.outputs, ports + logic.registers());
        for (int register = 0; register < logic.registers(); register++) {
            int next = graph.outputs[graph.outputs.length - logic.registers() + register];
            if (!logic.enables().isEmpty() && logic.enables().get(register) != Logic.ALWAYS) {
                int enable = graph.outputs[ports + logic.enables().get(register)];
                int held = graph.inputs[graph.inputs.length - logic.registers() + register];
                next = graph.or(graph.and(enable, next), graph.and(enable ^ 1, held));
            }
            outputs[ports + register] = next ^ (inverting ? 1 : 0);
        }
        graph.outputs = outputs;
        return graph;
    }
}
