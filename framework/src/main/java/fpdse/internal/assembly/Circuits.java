package fpdse.internal.assembly;

import fpdse.internal.loop.LoopMode;
import fpdse.internal.space.Design;
import fpdse.internal.words.WordGraph;
import fpdse.netlist.Circuit;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Circuits that record their words or fold their loop. That constructor is no part of the public interface. */
public final class Circuits {
    private Circuits() {}

    /** For the gates of a design that are built. */
    public static Circuit forHardware(Design design) {
        return create(null, new LoopMode(design.stepsPerCycle(), true));
    }

    public static Circuit create(@Nullable WordGraph words, LoopMode loops) {
        try {
            Constructor<Circuit> constructor = Circuit.class.getDeclaredConstructor(WordGraph.class, LoopMode.class);
            constructor.setAccessible(true);
            return constructor.newInstance(words, loops);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
