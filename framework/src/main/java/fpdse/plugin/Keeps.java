package fpdse.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a boolean method of a {@link Slot}, without arguments, whose answer tells whose promises a choice keeps. The slot's
 * choices then need no {@link Component#keeps}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Keeps {
    /** The name of a choice of this slot. */
    String ifTrue();

    /** The name of a choice of this slot. */
    String ifFalse();
}
