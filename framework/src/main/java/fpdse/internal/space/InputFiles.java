package fpdse.internal.space;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.YamlNode;
import fpdse.plugin.InputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Finds the files that a space names.
 *
 * @param mustExist false for a stored space that is only compared, and whose files may have moved
 */
record InputFiles(Function<String, Path> paths, boolean mustExist) {
    String resolve(YamlNode node) {
        String text = node.text();
        return node.locate(() -> resolve(text, "Paths are relative to the space file"));
    }

    String resolve(String text, String advice) {
        try {
            Path path = paths.apply(text);
            if (mustExist && (!Files.isRegularFile(path) || !Files.isReadable(path))) {
                throw new InputException("cannot read " + path + ": "
                        + (Files.exists(path) ? "it is not a readable file" : "no such file. " + advice));
            }
            return path.toString();
        } catch (InvalidPathException e) {
            throw new InputException(Names.quote(text) + " is not a path: " + e.getReason());
        }
    }

    Path folder(YamlNode node) {
        Path folder = Path.of(new InputFiles(paths, false).resolve(node));
        if (mustExist && !Files.isDirectory(folder)) {
            throw node.error(folder + " is not a folder. Paths are relative to the space file");
        }
        return folder;
    }

    /** Whether this is meant as the name of a built-in library, rather than of a file. */
    boolean namesBuiltIn(String text, Catalog catalog) {
        return Names.match(text, catalog.libraries().keySet()).isPresent()
                || (text.matches("[\\w@-]*") && !Files.isRegularFile(paths.apply(text)));
    }
}
