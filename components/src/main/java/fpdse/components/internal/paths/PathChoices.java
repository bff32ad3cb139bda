package fpdse.components.internal.paths;

import fpdse.components.paths.AdderPaths;
import fpdse.plugin.Component;

/** The built-in arrangements of an adder's paths. */
public final class PathChoices {
    private PathChoices() {}

    /** The textbook adder. */
    @Component(name = "single", summary = "One path, with a long shift before the addition and another after it")
    public static final class Single implements AdderPaths {
        @Override
        public <R> R add(Parts<R> parts) {
            return parts.build(Path.WHOLE);
        }
    }

    /** Farmwald's observation, 1981: no sum needs both long shifts. */
    @Component(name = "dual", summary = "A near and a far path side by side, each with one long shift")
    public static final class Dual implements AdderPaths {
        @Override
        public <R> R add(Parts<R> parts) {
            return parts.select(parts.serves(Path.NEAR), parts.build(Path.NEAR), parts.build(Path.FAR));
        }
    }
}
