package fpdse.internal.space;

import fpdse.internal.catalog.Naming;
import fpdse.plugin.Candidate;
import fpdse.plugin.Setup;
import java.util.Locale;

/**
 * How a netlist becomes cells and registers.
 *
 * @param stages 1 for a combinational unit, or {@link #AUTO}
 * @param clockMhz the clock to meet, or 0 for none
 */
public record Implementation(Mapping mapping, int stages, Handshake handshake, double clockMhz) {
    /** The fewest stages that meet the clock. */
    public static final int AUTO = 0;

    public static final int MAX_STAGES = 32;
    public static final Implementation DEFAULT = new Implementation(Mapping.BALANCED, 1, Handshake.NONE, 0);

    /** Where on its curve of area and delay a netlist is mapped. */
    public enum Mapping {
        BALANCED,
        AREA,
        SPEED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The control signals beside a pipeline's data. */
    public enum Handshake {
        NONE,
        VALID,
        READY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether it is meant to stand between registers. */
    public boolean isClocked() {
        return clockMhz > 0 || stages != 1;
    }

    public static Implementation of(Candidate candidate, Setup setup) {
        return new Implementation(
                Mapping.valueOf(candidate.mapping().toUpperCase(Locale.ROOT)),
                candidate.stages().orElse(setup.clockMhz().isPresent() ? AUTO : 1),
                Handshake.valueOf(candidate.handshake().toUpperCase(Locale.ROOT)),
                setup.clockMhz().orElse(0));
    }

    public static Implementation of(Design design, double clockMhz) {
        String stages = design.settings().getOrDefault(Settings.STAGES, clockMhz > 0 ? Settings.AUTO : "1");
        return new Implementation(
                Mapping.valueOf(design.cell(Naming.PREFIX + Settings.MAPPING).toUpperCase(Locale.ROOT)),
                stages.equals(Settings.AUTO) ? AUTO : Integer.parseInt(stages),
                Handshake.valueOf(
                        design.cell(Naming.PREFIX + Settings.HANDSHAKE).toUpperCase(Locale.ROOT)),
                clockMhz);
    }
}
