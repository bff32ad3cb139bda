package fpdse.evaluators.internal.liberty;

import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import fpdse.plugin.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gathers the cells of one or more files into a library. */
final class LibraryReader {
    private static final int MAX_CELLS = 20_000;

    /** A library group, and the attributes that it had when its first cell was read. */
    private record Part(Header header, Map<String, Group.Attribute> early) {}

    private final Warnings warnings = new Warnings();
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, String> places = new HashMap<>();
    private final List<Cell> cells = new ArrayList<>();

    private final List<FlipFlop> flipFlops = new ArrayList<>();
    private final List<Cell> ties = new ArrayList<>();

    private LibraryReader() {}

    static Library read(List<Source> sources) {
        LibraryReader reader = new LibraryReader();
        List<Group> libraries = new ArrayList<>();
        for (Source source : sources) {
            try (InputStream in = Library.open(source)) {
                libraries.add(new Parser(source.name(), in, reader::add).parse());
            } catch (IOException e) {
                throw new InputException(source.name(), 1, "cannot read it: " + Failures.describe(e));
            }
        }
        return reader.finish(libraries.get(0));
    }

    private void add(Group library, Group cell) {
        if (parts.isEmpty() || !header().library.place().equals(library.place())) {
            parts.add(new Part(new Header(library, warnings), Map.copyOf(library.attributes())));
        }
        String earlier = places.putIfAbsent(cell.name(), cell.place());
        if (earlier != null) {
            throw cell.error("the cell " + Names.quote(cell.name()) + " is already defined at " + earlier);
        }
        if (places.size() > MAX_CELLS) {
            throw cell.error("more cells than the limit of " + MAX_CELLS);
        }
        CellReader.read(header(), cell).ifPresent(cells::add);
        FlipFlopReader.read(header(), cell).ifPresent(flipFlops::add);
        TieReader.read(header(), cell).ifPresent(ties::add);
    }

    private Header header() {
        return parts.get(parts.size() - 1).header();
    }

    private Library finish(Group start) {
        if (parts.isEmpty()) {
            throw start.error("the library has no cells");
        }
        Header first = parts.get(0).header();
        for (Part part : parts) {
            if (cells.isEmpty()) {
                Audit.requireTables(part.header().library);
            }
            Audit.library(part.header(), part.early());
            if (parts.size() > 1) {
                Audit.alike(first, part.header());
            }
        }
        if (cells.stream().anyMatch(cell -> cell.area() > 0)) {
            cells.forEach(this::checkArea);
            flipFlops.forEach(flipFlop -> checkArea(flipFlop.cell()));
        }
        return new Library(
                List.copyOf(cells),
                List.copyOf(flipFlops),
                List.copyOf(ties),
                start.place(),
                first.ns,
                first.pf,
                warnings.lines(),
                warnings.of(Warnings.FAULTY_GATE),
                warnings.of(Warnings.FAULTY_FLIP_FLOP));
    }

    private void checkArea(Cell cell) {
        if (cell.area() == 0) {
            warnings.add(
                    "area",
                    Objects.requireNonNull(places.get(cell.name())),
                    "some cells, such as " + Names.quote(cell.name())
                            + ", have an area of 0, so designs that use them seem too small");
        }
    }
}
