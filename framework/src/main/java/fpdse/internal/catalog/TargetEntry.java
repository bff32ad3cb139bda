package fpdse.internal.catalog;

import java.util.List;
import java.util.Set;

/**
 * What designs are built from: standard cells, or a family of FPGAs.
 *
 * @param hardware the words by which choices and metrics say that they need it
 */
public record TargetEntry(String name, String summary, Set<String> hardware) {
    /** The name of the default target, and of the hardware that a Liberty library describes. */
    public static final String CELLS = "cells";

    /** Whether this hardware is more than the plain logic that a target is made of. */
    static boolean isHardBlock(String hardware) {
        return !List.of("", CELLS, "luts").contains(hardware);
    }

    /** Whether it has this hardware. Every target has "", which is what most choices and metrics need. */
    public boolean has(String needed) {
        return needed.isEmpty() || hardware.contains(needed);
    }

    /** Whether its logic is fixed, so that no Liberty library describes it. */
    public boolean isFpga() {
        return !has(CELLS);
    }

    @Override
    public String toString() {
        return name;
    }
}
