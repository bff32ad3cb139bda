package fpdse.number;

/** Whether blocks of operands share a scale, and of what kind. */
public final class Scales {
    /** Operands have no scale. */
    public static final Scales NONE = new Scales("none", Integer.MAX_VALUE);

    /** E8M0 scales, found as the MX specification does. That can clip a block's largest element. */
    public static final Scales MX_FLOOR = new Scales("mx floor", 32);

    /** E8M0 scales, each the least that clips nothing. */
    public static final Scales MX_CEIL = new Scales("mx ceil", 32);

    /** E4M3 scales, whose sign is ignored. A second scale, for a whole tensor, stays outside the unit. */
    public static final Scales NVFP4 = new Scales("nvfp4", 16);

    private final String name;
    private final int block;

    private Scales(String name, int block) {
        this.name = name;
        this.block = block;
    }

    /** The same in the general form. */
    public static Scales of(Signature.Scaling scaling) {
        return switch (scaling) {
            case NONE -> NONE;
            case MX_FLOOR -> MX_FLOOR;
            case MX_CEIL -> MX_CEIL;
        };
    }

    /** How many consecutive elements share one. */
    public int block() {
        return block;
    }

    /** Whether they are E8M0 words. An integer operand of n bits then stands for itself times 2<sup>2 - n</sup>. */
    public boolean isMx() {
        return equals(MX_FLOOR) || equals(MX_CEIL);
    }

    @Override
    public String toString() {
        return name;
    }
}
