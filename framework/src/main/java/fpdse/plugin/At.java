package fpdse.plugin;

import com.google.inject.BindingAnnotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Qualifies one injected use of a {@link Slot}. */
@Documented
@BindingAnnotation
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface At {
    /** The name of the place, which a space can then set apart from the others as {@code slot@place}. */
    String value() default "";

    /**
     * A rule such as {@code slot=choice}, as in {@link Component#needs}. Where it does not hold, this use is no part of the
     * design and is not called.
     */
    String when() default "";
}
