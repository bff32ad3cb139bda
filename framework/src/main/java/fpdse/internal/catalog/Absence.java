package fpdse.internal.catalog;

import fpdse.internal.text.Names;
import java.util.List;
import java.util.Optional;

/** Words the message when a choice or a metric is asked for on a target that lacks its hardware. */
public final class Absence {
    private Absence() {}

    /** Empty unless the text spells a choice that only other targets have. */
    public static Optional<String> ofChoice(String text, SlotEntry slot, Catalog catalog, TargetEntry target) {
        return Names.match(text, slot.choices().keySet())
                .map(slot::choice)
                .filter(choice -> !target.has(choice.hardware()))
                .map(choice -> "the " + slot.name() + " " + Names.quote(choice.name())
                        + where(choice.hardware(), catalog, target) + ". Choices here: "
                        + Names.list(
                                slot.choicesOn(target).stream().map(Entry::name).toList()));
    }

    /** Empty unless the text spells the name or the column of a metric that only other targets have. */
    public static Optional<String> ofMetric(String text, Catalog catalog, TargetEntry target) {
        return catalog.evaluators().values().stream()
                .flatMap(evaluator -> evaluator.metrics().stream())
                .filter(metric -> !text.isBlank()
                        && Names.match(text, List.of(metric.name(), metric.column()))
                                .isPresent())
                .findFirst()
                .filter(metric -> !target.has(metric.hardware()))
                .map(metric -> "the metric " + Names.quote(text) + where(metric.hardware(), catalog, target)
                        + (target.isFpga() ? ". Use luts, dsps, registers or delay" : ". Use area"));
    }

    private static String where(String hardware, Catalog catalog, TargetEntry target) {
        return " does not exist on the target " + target + ", only on " + Names.list(catalog.targetsWith(hardware));
    }
}
