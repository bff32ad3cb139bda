package fpdse.evaluators.internal.pipeline;

import fpdse.evaluators.internal.mapping.technology.Environment;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.internal.space.Implementation;

/**
 * The time in ns that a stage loses before its first gate and after its last.
 *
 * @param input and {@code output}: those at the unit's ports
 * @param launch and {@code capture}: those at a rank of its own registers
 */
public record StageOverheads(double input, double launch, double capture, double output) {
    /** The delay, in FO4s, of the multiplexer with which a register holds its value in a stall. */
    private static final double HOLDING_DELAY = 1.5;

    static StageOverheads of(Technology technology, Implementation.Handshake handshake) {
        Environment environment = technology.environment();
        boolean registers = technology.hasFlipFlops();
        double holding = handshake == Implementation.Handshake.READY ? HOLDING_DELAY * environment.fo4() : 0;
        return new StageOverheads(
                environment.inputDelay(),
                registers ? technology.clockToOutput() : 0,
                registers ? technology.setupTime() + holding : 0,
                technology.outputMargin());
    }

    public double of(int stage, int stages) {
        return (stage == 0 ? input : launch) + (stage == stages - 1 ? output : capture);
    }
}
