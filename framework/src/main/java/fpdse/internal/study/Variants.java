package fpdse.internal.study;

import com.google.common.collect.Maps;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.Structures;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.Use;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Formats;
import fpdse.internal.space.Settings;
import fpdse.internal.space.Space;
import fpdse.number.Contract;
import fpdse.number.Format;
import fpdse.number.NumberType;
import fpdse.plugin.InputException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Makes one design like another in some of a space's factors. Either may lie outside the space, as a reference does. */
final class Variants {
    private final Space space;
    private final Catalog catalog;
    private final Structures structures;
    private final Map<String, Contract> contracts = new HashMap<>();

    Variants(Space space) {
        this.space = space;
        this.catalog = space.catalog();
        this.structures = new Structures(catalog);
    }

    /** The base with the model's values of these factors, where both have them. Empty if that is no legal design. */
    Optional<Design> like(Design base, Design model, Collection<Factor> factors) {
        Entry unit = catalog.unit(base.unit());
        NumberType type = Formats.type(
                new Format(
                        (factors.contains(Factor.EXPONENT) ? model : base)
                                .format()
                                .exponent(),
                        (factors.contains(Factor.FRACTION) ? model : base)
                                .format()
                                .fraction()),
                Formats.encoding((factors.contains(Factor.ENCODING) ? model : base).type()));
        Map<String, List<Choice>> components = new LinkedHashMap<>();
        for (String key : catalog.keysOf(List.of(unit), space.target())) {
            String gene = space.components().containsKey(key) ? key : Use.slotOf(key);
            boolean taken = factors.contains(new Factor(Factor.Kind.COMPONENT, gene));
            Choice own = choice(base, key)
                    .orElseGet(() -> Choice.of(catalog.slot(key).defaultOn(space.target())));
            components.put(key, List.of(taken ? choice(model, key).orElse(own) : own));
        }
        Map<String, String> settings = new TreeMap<>(base.settings());
        settings.remove(Settings.ENCODING);
        for (Factor factor : factors) {
            if (factor.kind() == Factor.Kind.SETTING && Settings.appliesTo(factor.key(), catalog.unit(model.unit()))) {
                settings.compute(factor.key(), (key, own) -> model.settings().get(key));
            }
        }
        try {
            DesignSpace one =
                    new DesignSpace(space.at(unit, type, components, Maps.transformValues(settings, List::of)));
            return Optional.of(structures.complete(one.design(one.point(0)), (locus, structure, size) -> ""));
        } catch (InputException ruledOut) {
            return Optional.empty();
        }
    }

    private static Optional<Choice> choice(Design design, String key) {
        return Optional.ofNullable(
                design.choices().getOrDefault(key, design.choices().get(Use.slotOf(key))));
    }

    /** The base built as the model is, in each of these factors that leaves its results as they are. */
    Design implementedLike(Design base, Design model, Collection<Factor> factors) {
        Design design = base;
        for (Factor factor : factors) {
            if (factor.kind() == Factor.Kind.COMPONENT || factor.kind() == Factor.Kind.SETTING) {
                design = like(design, model, List.of(factor))
                        .filter(variant -> computeTheSame(base, variant))
                        .orElse(design);
            }
        }
        return design;
    }

    private boolean computeTheSame(Design first, Design second) {
        try {
            return contract(first).equals(contract(second));
        } catch (RuntimeException failedComponent) {
            return false;
        }
    }

    private Contract contract(Design design) {
        return contracts.computeIfAbsent(design.id(), id -> Assembly.contract(catalog, design));
    }
}
