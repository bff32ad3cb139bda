package fpdse.components.internal.paths;

import fpdse.components.paths.AdderPaths;
import fpdse.netlist.Wire;

/** A unit that builds any path from its description, the three named ones too. */
public interface PathBuilder<R> extends AdderPaths.Parts<R> {
    @Override
    R build(AdderPaths.Path path);

    @Override
    Wire serves(AdderPaths.Path path);

    @Override
    default R whole() {
        return build(AdderPaths.Path.WHOLE);
    }

    @Override
    default R near() {
        return build(AdderPaths.Path.NEAR);
    }

    @Override
    default R far() {
        return build(AdderPaths.Path.FAR);
    }
}
