package fpdse.internal.catalog;

import com.google.inject.Key;
import java.util.Optional;

/**
 * One constructor argument that asks for a slot.
 *
 * @param key the slot's name, or {@code slot@place}
 * @param when the rule under which the argument is used at all
 */
public record Use(String slot, String key, Key<?> binding, Optional<Rule> when) {
    /** The slot that a key such as {@code adder@exponent} belongs to. */
    public static String slotOf(String key) {
        int at = key.indexOf('@');
        return at < 0 ? key : key.substring(0, at);
    }
}
