package fpdse.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a figure that an {@link Evaluator} reports. Less is better. */
@Documented
@Repeatable(Metric.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Metric {
    /** The name for objectives and constraints. A figure without one is only reported. */
    String name() default "";

    /** The name in CSV and JSON. */
    String column();

    /** Such as {@code ns}. It is empty for a ratio or a count. */
    String unit() default "";

    /** One line for {@code fpdse components} and the schema. */
    String summary();

    /** Whether it is an objective of a space that names none. */
    boolean usual() default false;

    /**
     * What a target must have for this figure to exist: {@code cells}, {@code luts}, {@code carry-chains} or {@code dsps}.
     * On other targets it has no column, and cannot be an objective or a constraint.
     */
    String hardware() default "";

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Several {
        /** The metrics, in the order of their columns. */
        Metric[] value();
    }
}
