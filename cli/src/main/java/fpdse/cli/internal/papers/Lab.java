package fpdse.cli.internal.papers;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.Csv;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.text.Numbers;
import fpdse.internal.yaml.Binding;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment is given to work with.
 *
 * @param samples as the user asked, or null
 */
public record Lab(
        Catalog catalog,
        String name,
        @Nullable Long samples,
        List<String> library,
        Path folder,
        PrintWriter out,
        PrintWriter err) {
    /** A space of these keys. */
    Space space(Map<String, ?> keys) {
        return new SpaceReader(catalog).parse(Binding.write(keys), name);
    }

    /** Writes the experiment's CSV file. */
    void save(List<String> header, List<? extends List<?>> rows) {
        Path file = folder.resolve(name + ".csv");
        Csv.write(
                file,
                header,
                csv -> rows.forEach(row -> csv.row(row.stream()
                        .map(cell -> cell instanceof Double number ? (Object) Numbers.figure(number) : cell)
                        .toList())));
        out.println("\nWrote " + file);
    }
}
