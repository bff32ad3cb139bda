package fpdse.internal.catalog;

import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.util.Map;

/** A slot and its choices by name, the default first. */
public record SlotEntry(String name, String summary, Class<?> type, Map<String, Entry> choices) {
    public Entry fallback() {
        return choices.values().iterator().next();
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
