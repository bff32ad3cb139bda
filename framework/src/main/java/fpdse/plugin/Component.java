package fpdse.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names and describes a unit, a choice for a slot, a workload or an evaluator. Help, error hints and the schema all
 * come from here.
 *
 * <p>Guice builds the class through its {@code @Inject} constructor. A unit or a choice may ask for the {@code PortTypes}, the {@code Precision}
 * or just the operands' {@code Format},
 * the {@code Circuit}, its {@link Parameters}, any {@link Slot}, and helper classes that do the same. A workload may ask
 * for its {@link Parameters}, and an evaluator for the {@link Setup}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Component {
    /** Lower-case letters, digits and hyphens. */
    String name();

    /** One line for {@code fpdse components} and the schema. */
    String summary();

    /**
     * Rules of the form {@code slot=choice} or {@code slot=choice|choice}. Each binds only units that have the slot, and is
     * also met by a choice that {@link #keeps} the promises of one that it names.
     */
    String[] needs() default {};

    /**
     * Another choice of the same slot, whose promises this one keeps. Wherever {@link #needs} or {@link At#when} names that
     * choice, this one will do too. It does not inherit that choice's own rules.
     */
    String keeps() default "";

    /** What it asks of the choices in other slots, where their names cannot tell. */
    Class<? extends Demand<?>>[] demands() default {};

    /** Whether {@code all} leaves it out, as it must for a choice that changes the ports or loosens the contract. */
    boolean mustBeNamed() default false;

    /** What it cannot build. Such designs are not in a space, and {@code fpdse check} gives the reason. */
    Class<? extends Limit> limit() default Limit.class;

    /**
     * What a target must have for this choice to exist: {@code cells}, {@code luts}, {@code carry-chains} or {@code dsps}.
     * On other targets it is in no space. Only a choice for a slot can need hardware.
     */
    String hardware() default "";
}
