package fpdse.cli.internal;

import fpdse.cli.internal.text.Shell;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.space.SpaceReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that maps a design. */
final class TargetOptions {
    @Option(
            names = "--target",
            paramLabel = "NAME",
            description = "cells, or a family of FPGAs such as xilinx7 or ice40, in place of the space's target.")
    private @Nullable String target;

    @Option(
            names = "--library",
            paramLabel = "FILE",
            description = "A Liberty file, or a built-in library, in place of the space's. May be repeated.")
    private List<String> library = new ArrayList<>();

    /** A reader that puts these flags in the place of what a space says. */
    SpaceReader reader(Catalog catalog) {
        return new SpaceReader(catalog, library, target);
    }

    /** The flags as they would be typed again, each after a space. */
    String typed() {
        return (target == null ? "" : " --target " + Shell.quote(target))
                + library.stream()
                        .map(name -> " --library " + Shell.quote(name))
                        .collect(Collectors.joining());
    }
}
