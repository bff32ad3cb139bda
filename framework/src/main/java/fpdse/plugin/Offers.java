package fpdse.plugin;

import fpdse.number.Operation;
import fpdse.number.Operator;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The operations of a {@link Unit}, its main one first. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Offers {
    /** The operations. A space that names none gets the first. */
    Operation[] value() default {};

    /** Further operations, after those of {@link #value}. Each class needs a constructor without arguments. */
    Class<? extends Operator>[] operators() default {};

    /** For a unit with both mul and square: the share of squares in a workload that does not state one. */
    double squareShare() default 0;

    /** Whether it builds any {@code Precision}: the small encodings, and a result format other than the operands'. */
    boolean mixedPrecision() default false;

    /** Whether its {@code FMA} takes several terms, and so is a dot product. */
    boolean dotProduct() default false;

    /** Whether its words are HUB numbers, so that a space may say {@code encoding: hub}, and need not. */
    boolean hub() default false;

    /** Whether it builds any {@code PortTypes}, with HUB numbers and integers on either side. */
    boolean anyTypes() default false;

    /** Whether it {@linkplain fpdse.netlist.Loop#iterate iterates}, and so takes {@code steps_per_cycle}. */
    boolean iterates() default false;

    /** Whether it is a dot product that keeps {@linkplain fpdse.netlist.Loop#accumulate a running sum}. */
    boolean accumulates() default false;

    /** Whether its factors may be integers, and b may have a format of its own, under {@code format_b}. */
    boolean twoFormats() default false;
}
