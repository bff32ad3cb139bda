package fpdse.internal.space;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.YamlNode;
import fpdse.plugin.InputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the {@code target} key, and refuses what only standard cells have beside an FPGA. */
final class TargetReader {
    private TargetReader() {}

    /**
     * @param other the target from the command line, which replaces the file's
     * @param otherLibrary whether the command line has a library
     */
    static TargetEntry read(SpaceFile file, Catalog catalog, Optional<TargetEntry> other, boolean otherLibrary) {
        YamlNode node = file.target();
        if (node != null && !node.isScalar()) {
            throw node.error("a space has one target, since figures on two cannot be compared. Choices: "
                    + Names.list(catalog.targets().keySet()));
        }
        TargetEntry written = catalog.target(
                node == null
                        ? TargetEntry.CELLS
                        : node.oneOf("target", catalog.targets().keySet()));
        TargetEntry target = other.orElse(written);
        if (target.isFpga()) {
            if (otherLibrary) {
                String cause = "--library gives standard cells, but the target " + target
                        + " is an FPGA. Leave it out, or pass --target cells";
                throw node == null || other.isPresent() ? new InputException(cause) : node.error(cause);
            }
            refuse(file.library(), "library names standard cells", target);
            refuse(file.wireFf(), "wire_ff is the load on standard cells", target);
        }
        return target;
    }

    private static void refuse(@Nullable YamlNode node, String what, TargetEntry target) {
        if (node != null) {
            throw node.error(
                    what + ", but the target " + target + " is an FPGA. Leave it out, or use the target cells");
        }
    }
}
