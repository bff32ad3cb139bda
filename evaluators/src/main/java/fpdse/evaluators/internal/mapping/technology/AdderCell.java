package fpdse.evaluators.internal.mapping.technology;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.Truth;
import java.util.Optional;

/** A full adder cell, either of whose outputs may be inverted. */
public record AdderCell(Drive drive, int sumPin, boolean sumInverted, boolean carryInverted, float delay) {
    static Optional<AdderCell> of(Drive drive, Environment environment) {
        int a = Truth.input(0);
        int b = Truth.input(1);
        int c = Truth.input(2);
        Cell cell = drive.cell;
        for (int sumPin = 0; cell.outputs().size() == 2 && cell.inputs().size() == 3 && sumPin < 2; sumPin++) {
            int sum = cell.outputs().get(sumPin).truth() ^ a ^ b ^ c;
            int carry = cell.outputs().get(1 - sumPin).truth() ^ ((a & b) | (c & (a | b)));
            if ((sum == 0 || sum == Truth.TRUE) && (carry == 0 || carry == Truth.TRUE)) {
                return Optional.of(new AdderCell(
                        drive, sumPin, sum != 0, carry != 0, drive.meanDelay(2 * environment.sinkLoad())));
            }
        }
        return Optional.empty();
    }
}
