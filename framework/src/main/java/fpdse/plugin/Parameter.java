package fpdse.plugin;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a setting of a unit, a component or a workload, which it reads from its {@link Parameters}. */
@Documented
@Repeatable(Parameter.Several.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Parameter {
    /** Its key in a space file, and in {@link Parameters}. */
    String name();

    /** One line for {@code fpdse components} and the schema. */
    String summary();

    /** The type of its value. */
    Kind kind() default Kind.INTEGER;

    /** The value where the space gives none. Without one, a number or a file is required. */
    String fallback() default "";

    /** Whether a number may be left out although it has no fallback. Its text is then empty. */
    boolean optional() default false;

    /** For {@link Kind#TEXT}: the values that it may take, if not any. */
    String[] choices() default {};

    /** For a number: the lowest value that it may take. */
    double min() default Double.NEGATIVE_INFINITY;

    /** For a number: the highest value that it may take. */
    double max() default Double.POSITIVE_INFINITY;

    /** For {@link Kind#STRUCTURE}: a class with a constructor without arguments. */
    Class<? extends Structure> structure() default Structure.class;

    /** The types of value. */
    enum Kind {
        /** A whole number. */
        INTEGER,
        /** A real number. */
        NUMBER,
        /** Any text, or one of the {@link Parameter#choices choices}. */
        TEXT,
        /** For workloads: a path relative to the space file. A run records a hash of its content. */
        FILE,
        /** For components: genes that the search evolves, unless the space fixes them. */
        STRUCTURE
    }

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Several {
        /** The parameters, in the order of their declaration. */
        Parameter[] value();
    }
}
