package fpdse.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a public interface as a place for interchangeable components. A unit has the slots that it injects. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Slot {
    /** Its key under {@code components} in a space file, and its CSV column. */
    String name();

    /** One line for {@code fpdse components} and the schema. */
    String summary();

    /** Whether a space may set this slot even for units that have no use for it. Otherwise that is an error. */
    boolean common() default false;

    /** Whether its components only arrange other parts, so that the gates made under them keep those parts' names. */
    boolean arranges() default false;

    /**
     * A class that implements the slot around any of its choices, and gives each result its {@link fpdse.netlist.WordForm}. Its one
     * constructor takes the choice. It is used only where RTL is written or verified.
     */
    Class<?> recordedBy() default void.class;
}
