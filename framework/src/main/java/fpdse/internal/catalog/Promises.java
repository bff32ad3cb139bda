package fpdse.internal.catalog;

import fpdse.internal.text.Names;
import fpdse.number.FloatType;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.plugin.InputException;
import fpdse.plugin.Keeps;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds whose promises a choice keeps: those that it names, and those that its slot's {@link Keeps} methods tell. */
final class Promises {
    /** Rules hold for all formats at once. So a choice is asked in these three, and counts as whatever it is in any. */
    private static final List<Precision> PRECISIONS = Stream.of(
                    FloatType.ieee(4, 3), FloatType.ieee(5, 10), FloatType.ieee(11, 52))
            .map(Precision::of)
            .toList();

    private record Question(Class<?> type, Map<String, String> values) {}

    private final Specimens specimens;
    private final Naming naming;
    private final Map<Question, Entry> answers = new ConcurrentHashMap<>();

    Promises(Specimens specimens, Naming naming) {
        this.specimens = specimens;
        this.naming = naming;
    }

    void check(SlotEntry slot) {
        checkClaims(slot);
        checkQuestions(slot);
    }

    /** Refuses a {@link Keeps} that could not be asked, or that names no choice of its slot. */
    private void checkQuestions(SlotEntry slot) {
        for (Method method : slot.type().getMethods()) {
            Keeps keeps = method.getAnnotation(Keeps.class);
            if (keeps != null
                    && (method.getReturnType() != boolean.class
                            || method.getParameterCount() > 0
                            || !Stream.of(keeps.ifTrue(), keeps.ifFalse())
                                    .map(name -> naming.of(slot.type(), slot.name(), name))
                                    .allMatch(slot.choices()::containsKey))) {
                throw new InputException(slot.type().getName() + "." + method.getName()
                        + ": @Keeps needs a boolean method without arguments, and two of the choices "
                        + Names.list(slot.choices().keySet()));
            }
        }
    }

    /** Refuses a promise that names no choice of the slot, or one that in turn names a third. */
    private static void checkClaims(SlotEntry slot) {
        for (Entry choice : slot.choices().values()) {
            for (String name : choice.promises()) {
                Entry kept = slot.choices().get(name);
                String claim = choice.type().getName() + " cannot keep the promises of " + Names.quote(name) + ": ";
                if (kept == null) {
                    throw new InputException(claim
                            + Names.unknown(name, slot.name(), slot.choices().keySet()));
                }
                if (!choice.promises().containsAll(kept.promises())) {
                    throw new InputException(claim + "that choice keeps another's. Name the other instead");
                }
            }
        }
    }

    /** The entry with all the promises that it keeps under these values of its parameters. */
    Entry complete(SlotEntry slot, Entry choice, Map<String, String> values) {
        if (choice.isBuiltIn()) {
            return choice; // Rules were written with every built-in in mind.
        }
        return answers.computeIfAbsent(
                new Question(choice.type(), values), question -> choice.alsoKeeping(ask(slot, choice, values)));
    }

    private Set<String> ask(SlotEntry slot, Entry choice, Map<String, String> values) {
        Set<String> kept = new HashSet<>();
        for (Method method : slot.type().getMethods()) {
            if (method.isAnnotationPresent(Keeps.class)) {
                for (Precision precision : PRECISIONS) {
                    specimens
                            .of(choice, values, PortTypes.of(precision))
                            .flatMap(specimen -> answer(method, specimen))
                            .ifPresent(name -> kept.add(naming.of(slot.type(), slot.name(), name)));
                }
            }
        }
        return kept;
    }

    /** Empty if the choice throws. A design that has it will then fail with that exception. */
    private static Optional<String> answer(Method method, Object specimen) {
        Keeps keeps = method.getAnnotation(Keeps.class);
        try {
            return Optional.of((Boolean) method.invoke(specimen) ? keeps.ifTrue() : keeps.ifFalse());
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }
}
