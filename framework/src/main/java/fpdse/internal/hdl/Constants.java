package fpdse.internal.hdl;

import com.google.common.primitives.Ints;
import fpdse.internal.words.WordRules;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Follows tied inputs through a module. What they switch off is then no part of it: a reset, a register's hold path, another mode. */
final class Constants {
    private static final int OPEN = -1;

    private final RawModule module;

    private Constants(RawModule module) {
        this.module = module;
    }

    static void propagate(RawModule module) {
        Constants constants = new Constants(module);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (RawModule.Operation operation : module.operations) {
                changed |= constants.fold(operation);
            }
        }
    }

    private boolean fold(RawModule.Operation operation) {
        boolean changed = false;
        for (int bit = 0; bit < operation.width(); bit++) {
            int own = 2 * (operation.first() + bit);
            int value = module.resolve(own) == own ? value(operation, bit) : OPEN;
            if (value != OPEN && value >> 1 != own >> 1) {
                module.replace(own, value);
                changed = true;
            }
        }
        return changed;
    }

    private int operand(RawModule.Operation operation, int which, int bit) {
        return module.resolve(operation.operands().get(which)[bit]);
    }

    private int value(RawModule.Operation operation, int bit) {
        return switch (operation.kind()) {
            case AND -> gate(operand(operation, 0, bit), operand(operation, 1, bit), 0);
            case OR -> gate(operand(operation, 0, bit), operand(operation, 1, bit), 1);
            case MUX -> choice(operand(operation, 2, 0), operand(operation, 0, bit), operand(operation, 1, bit));
            case REGISTER -> operand(operation, 0, bit) < 2 ? operand(operation, 0, bit) : OPEN;
            case LATCH -> operand(operation, 1, 0) == 1 ? operand(operation, 0, bit) : OPEN;
            case XOR ->
                Math.min(operand(operation, 0, bit), operand(operation, 1, bit)) < 2
                        ? operand(operation, 0, bit) ^ operand(operation, 1, bit)
                        : OPEN;
            case ANY -> any(module.resolve(operation.operands().get(0)));
            case EQUAL ->
                equal(
                        module.resolve(operation.operands().get(0)),
                        module.resolve(operation.operands().get(1)));
            default -> OPEN;
        };
    }

    /** An AND is decided by a 0, and an OR by a 1. */
    private static int gate(int a, int b, int deciding) {
        return a == deciding || b == deciding ? deciding : Math.min(a, b) < 2 ? Math.max(a, b) : OPEN;
    }

    /** Where one side is x, the designer does not care, and the other side will do. */
    private static int choice(int select, int set, int clear) {
        if (select < 2) {
            return select == 1 ? set : clear;
        }
        return set == clear || clear >> 1 == RawModule.UNKNOWN >> 1
                ? set
                : set >> 1 == RawModule.UNKNOWN >> 1 ? clear : OPEN;
    }

    private static int any(int[] value) {
        return Ints.contains(value, 1) ? 1 : WordRules.isConstant(value) ? 0 : OPEN;
    }

    private static int equal(int[] a, int[] b) {
        return IntStream.range(0, a.length).anyMatch(bit -> a[bit] == (b[bit] ^ 1))
                ? 0
                : Arrays.equals(a, b) ? 1 : OPEN;
    }
}
