package fpdse.evaluators.internal.liberty;

import fpdse.internal.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a name that a cell's functions use, but that the cell does not define. */
final class UndefinedPins {
    private static final List<String> FF_FUNCTIONS = List.of("clocked_on", "next_state", "clear", "preset");

    private UndefinedPins() {}

    /** The first such name, as a cause for a message. */
    static Optional<String> in(Group cell) {
        Stream<String> ofState = cell.all("ff").stream()
                .flatMap(ff -> FF_FUNCTIONS.stream().flatMap(attribute -> in(cell, ff, attribute)));
        Stream<String> ofOutputs = cell.all("pin").stream().flatMap(pin -> in(cell, pin, "function"));
        return Stream.concat(ofState, ofOutputs).findFirst();
    }

    private static Stream<String> in(Group cell, Group group, String attribute) {
        List<String> defined = names(cell, "pin", "pg_pin", "ff");
        return Expression.names(group, attribute).stream()
                .filter(name -> !defined.contains(name))
                .map(name -> "its " + attribute + ", at " + group.place(attribute) + ", names the pin "
                        + Names.quote(name) + ", which it lacks. Its pins are " + Names.list(names(cell, "pin")));
    }

    private static List<String> names(Group cell, String... types) {
        return Stream.of(types)
                .flatMap(type -> cell.all(type).stream())
                .flatMap(group -> group.names().stream())
                .toList();
    }
}
