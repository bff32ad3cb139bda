package fpdse.internal.run;

import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.DesignEvaluator;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.RecordedAssembly;
import fpdse.internal.assembly.Structures;
import fpdse.internal.catalog.Absence;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.MeasurementConditions;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.space.SpaceWriter;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.internal.yaml.Binding;
import fpdse.plugin.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One design with the conditions to measure it under: what a DESIGN on the command line names.
 *
 * @param recorded what its run found, if it comes from one and is measured as it was there
 */
public record ResolvedDesign(Space space, Design design, List<String> warnings, Optional<Evaluation> recorded) {
    /** Reads a space file with one point, or {@code RUN_FOLDER:ID}. */
    public static ResolvedDesign resolve(SpaceReader reader, String reference) {
        int colon = reference.lastIndexOf(':');
        if (colon > 0
                && !Files.exists(Path.of(reference))
                && Files.isDirectory(Path.of(reference.substring(0, colon)))) {
            return stored(reader, Path.of(reference.substring(0, colon)), reference.substring(colon + 1));
        }
        if (Files.isDirectory(Path.of(reference))) {
            throw new InputException(reference + ": this is a folder. Name a design of a run as " + reference
                    + ":ID, with an id from its front.csv");
        }
        return of(reader.read(Path.of(reference)));
    }

    /** The one design of a space. */
    public static ResolvedDesign of(Space space) {
        DesignSpace designs = new DesignSpace(space);
        if (designs.size() != 1 || designs.evolves()) {
            throw new InputException(
                    space.place() + ": this is a space of " + (designs.evolves() ? "evolved" : designs.size())
                            + " designs, and one is needed. Give each key a single value, or name a design of a run as RUN_FOLDER:ID");
        }
        return new ResolvedDesign(
                space,
                new Structures(space.catalog())
                        .complete(designs.design(designs.point(0)), (locus, structure, size) -> ""),
                space.notes(),
                Optional.empty());
    }

    /** The designs that a space marks for comparison, by label. They are measured under that space's conditions, and on its target. */
    public static Map<String, Design> references(Space space) {
        Map<String, Design> designs = new LinkedHashMap<>();
        space.references().forEach((label, file) -> {
            Space own = new SpaceReader(space.catalog()).readDesign(Path.of(file), space.target());
            MeasurementConditions conditions = space.conditions();
            if (!own.conditions().offered().contains(conditions.operation())
                    || (own.units().get(0).offers().dotProduct() && !conditions.dot())) {
                throw new InputException(own.place() + ": the reference " + Names.quote(label)
                        + " cannot do the operation of the space that names it");
            }
            designs.put(label, of(own).design());
        });
        return designs;
    }

    private static ResolvedDesign stored(SpaceReader reader, Path folder, String id) {
        try (StoredRun run = StoredRun.open(folder)) {
            Manifest manifest = Editions.pin(run.manifest(), reader.catalog());
            Evaluation found = run.find(id);
            Optional<TargetEntry> other =
                    reader.target().filter(target -> !target.name().equals(manifest.target()));
            if (other.isPresent()) {
                return onAnotherTarget(
                        reader,
                        other.get(),
                        manifest,
                        found.design(),
                        folder + ":" + found.design().id());
            }
            Space space = reader.parse(
                    Binding.write(manifest.space()),
                    folder.resolve(Runner.SPACE_FILE).toString());
            if (reader.replacesLibrary()) {
                return new ResolvedDesign(space, found.design(), List.of(), Optional.empty());
            }
            List<String> warnings = manifest.changedFiles(Manifest.hashes(space)).stream()
                    .map(change -> "figures may differ from those in " + folder + ": " + change)
                    .toList();
            return new ResolvedDesign(space, found.design(), warnings, Optional.of(found));
        }
    }

    /** The run's library, wires, objectives and constraints belong to its own target, and are left behind. */
    private static ResolvedDesign onAnotherTarget(
            SpaceReader reader, TargetEntry target, Manifest manifest, Design design, String label) {
        Catalog catalog = reader.catalog();
        design.choices()
                .forEach((key, choice) -> Absence.ofChoice(choice.type(), catalog.slot(key), catalog, target)
                        .ifPresent(cause -> {
                            throw new InputException(label + ": " + cause);
                        }));
        Map<String, Object> conditions = new LinkedHashMap<>(manifest.space());
        conditions.keySet().removeAll(List.of("library", "wire_ff"));
        Space space = reader.parse(SpaceWriter.designFile(conditions, design), label);
        return new ResolvedDesign(space, design, List.of(), Optional.empty());
    }

    public Assembly assemble() {
        return Assembly.of(space.catalog(), design);
    }

    public RecordedAssembly assembleWithWords() {
        return RecordedAssembly.of(space.catalog(), design);
    }

    public Evaluation evaluate() {
        return new DesignEvaluator(space).evaluate(design);
    }

    /** Says how today's figures differ from the record's, if they do. */
    public Optional<String> departures(Evaluation today) {
        List<String> changed = recorded.stream()
                .flatMap(found -> found.figures().entrySet().stream())
                .filter(was -> !was.getValue().equals(today.figures().getOrDefault(was.getKey(), was.getValue())))
                .map(was -> was.getKey() + " was " + Numbers.print(was.getValue()) + " and is "
                        + Numbers.print(today.figure(was.getKey())))
                .toList();
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of("today's figures differ from the run's record: " + String.join("; ", changed));
    }
}
