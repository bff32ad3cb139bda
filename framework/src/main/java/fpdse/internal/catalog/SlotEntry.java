package fpdse.internal.catalog;

import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A slot and its choices by name, in the order of registration. */
public record SlotEntry(String name, String summary, Class<?> type, Map<String, Entry> choices) {
    /** The first choice that every target has. A design's id leaves it out, whatever the target. */
    public Entry fallback() {
        return choices.values().stream()
                .filter(choice -> choice.hardware().isEmpty())
                .findFirst()
                .orElseGet(() -> choices.values().iterator().next());
    }

    /**
     * The default on a target: the first choice that is made for its hard blocks, if there is one. Loading a plug-in never
     * changes the default of a built-in slot.
     */
    public Entry defaultOn(TargetEntry target) {
        Entry fallback = fallback();
        return choicesOn(target).stream()
                .filter(choice -> TargetEntry.isHardBlock(choice.hardware()) && choice.isAmongAll())
                .filter(choice -> choice.isBuiltIn() == fallback.isBuiltIn())
                .findFirst()
                .or(() -> target.has(fallback.hardware())
                        ? Optional.empty()
                        : choicesOn(target).stream().findFirst())
                .orElse(fallback);
    }

    /** The choices whose hardware a target has. */
    public List<Entry> choicesOn(TargetEntry target) {
        return choices.values().stream()
                .filter(choice -> target.has(choice.hardware()))
                .toList();
    }

    public Entry choice(String choice) {
        Entry entry = choices.get(choice);
        if (entry == null) {
            throw new InputException(
                    Names.unknown(choice, name, choices.keySet()) + ". If a plug-in has it, pass --plugin");
        }
        return entry;
    }
}
