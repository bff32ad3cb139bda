package fpdse.evaluators.internal.liberty;

import fpdse.internal.text.LibertyIncludes;
import fpdse.plugin.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The usable cells of one or more Liberty files.
 *
 * @param cells the combinational ones
 * @param flipFlops in the library's order
 * @param ties the cells without inputs, whose outputs are constants
 * @param place the first file and the line of its library group, for messages about the whole
 * @param timeUnitNs the first file's unit of time, in which other tools read and print their numbers
 * @param loadUnitPf likewise its unit of capacitance
 * @param warnings what the files say that is not applied, or leave to be guessed, each as "file:line: ..."
 * @param faultyGate the warning on the first combinational cell whose function names a pin that it lacks
 * @param faultyFlipFlop the warning on the first flip-flop that is left out for a fault
 */
public record Library(
        List<Cell> cells,
        List<FlipFlop> flipFlops,
        List<Cell> ties,
        String place,
        double timeUnitNs,
        double loadUnitPf,
        List<String> warnings,
        Optional<String> faultyGate,
        Optional<String> faultyFlipFlop) {
    public static Library read(List<Source> sources) {
        return LibraryReader.read(sources);
    }

    /** False if every combinational cell has an area of 0. */
    public boolean hasAreas() {
        return cells.stream().anyMatch(cell -> cell.area() > 0);
    }

    /** The smallest tie cell that has an output of this value. */
    public Optional<Cell> tie(boolean value) {
        return ties.stream()
                .filter(cell -> cell.outputs().stream().anyMatch(pin -> pin.isConstant(value)))
                .min(Comparator.comparingDouble(Cell::area));
    }

    /** Opens a file, and unzips it if its first bytes say so. */
    public static InputStream open(Source source) throws IOException {
        return LibertyIncludes.unzipped(source.open());
    }
}
