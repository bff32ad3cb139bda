package fpdse.evaluators.internal.mapping.technology;

import fpdse.evaluators.internal.liberty.FlipFlop;
import java.util.Optional;

/**
 * What lies beyond a unit's ports: on each side the user's flip-flops, or else a fixed delay in ns.
 *
 * @param source the flip-flop that drives each input
 * @param sink the flip-flop that stores each output
 */
public record PortConditions(
        Optional<FlipFlop> source, double inputDelay, Optional<FlipFlop> sink, double outputDelay) {}
