package fpdse.internal.search;

import com.google.common.collect.Sets;
import fpdse.internal.catalog.Entry;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Family;
import fpdse.internal.space.Formats;
import fpdse.internal.space.Point;
import fpdse.number.NumberType;
import io.jenetics.Genotype;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Translates between points of a space and their genes: the unit, the exponent, the fraction, the encoding, and then the slots and settings. */
final class Genome {
    private static final int UNIT = 0;
    private static final int EXPONENT = 1;
    private static final int FRACTION = 2;
    private static final int ENCODING = 3;
    private static final int SLOTS = 4;

    private final DesignSpace designs;

    private final List<Integer> exponents;
    private final List<Integer> fractions;
    private final List<String> encodings;

    Genome(DesignSpace designs) {
        this.designs = designs;

        FormatAxes axes = FormatAxes.of(designs);
        exponents = axes.exponents();
        fractions = axes.fractions();
        encodings = axes.encodings();
    }

    Genotype<DesignGene> encode(Point point, Map<String, String> structures) {
        List<DesignGene> traits = new ArrayList<>();
        traits.add(new DesignGene(point.family().unit(), designs.space().units().size(), false, Map.of()));
        traits.add(new DesignGene(
                exponents.indexOf(point.format().format().exponent()), exponents.size(), true, Map.of()));
        traits.add(new DesignGene(
                fractions.indexOf(point.format().format().fraction()), fractions.size(), true, Map.of()));
        traits.add(
                new DesignGene(encodings.indexOf(Formats.encoding(point.format())), encodings.size(), false, Map.of()));
        for (int gene = 0; gene < designs.geneCount(); gene++) {
            Map<String, String> own = new TreeMap<>();
            for (Map.Entry<String, String> structure : structures.entrySet()) {
                if (designs.gene(structure
                                .getKey()
                                .substring(0, structure.getKey().indexOf('.')))
                        == gene) {
                    own.put(structure.getKey(), structure.getValue());
                }
            }
            traits.add(new DesignGene(point.options().get(gene), designs.optionCount(gene), false, own));
        }
        return Genotype.of(new DesignChromosome(ISeq.of(traits)));
    }

    /** The legal point nearest to a design, which may come from another space. What it leaves open is drawn. */
    Point nearestTo(Design design, RandomGenerator random) {
        List<DesignGene> genes = new ArrayList<>(
                encode(designs.point(0), Map.of()).chromosome().stream().toList());
        List<String> units = designs.space().units().stream().map(Entry::name).toList();
        set(genes, UNIT, nearest(units, unit -> unit.equals(design.unit()) ? 0 : 1, random), units);
        set(
                genes,
                EXPONENT,
                nearest(exponents, width -> Math.abs(width - design.format().exponent()), random),
                exponents);
        set(
                genes,
                FRACTION,
                nearest(fractions, width -> Math.abs(width - design.format().fraction()), random),
                fractions);
        set(
                genes,
                ENCODING,
                nearest(encodings, kind -> kind.equals(Formats.encoding(design.type())) ? 0 : 1, random),
                encodings);
        for (int gene = 0; gene < designs.geneCount(); gene++) {
            Optional<Choice> had = designs.valueIn(design, gene);
            List<Choice> options = designs.options(gene);
            // A slot that is newer than the design has its default first, if it has it at all.
            set(
                    genes,
                    SLOTS + gene,
                    had.map(choice -> nearest(options, option -> distance(option, choice), random))
                            .orElse(options.get(0)),
                    options);
        }
        return repair(genes, -1, random);
    }

    private static <T> void set(List<DesignGene> genes, int at, T value, List<T> options) {
        genes.set(at, genes.get(at).newInstance(options.indexOf(value)));
    }

    private static int distance(Choice option, Choice wanted) {
        return !option.type().equals(wanted.type())
                ? Integer.MAX_VALUE - 1
                : Sets.difference(
                                option.parameters().entrySet(),
                                wanted.parameters().entrySet())
                        .size();
    }

    /** The positions whose change would change the design at this point. */
    List<Integer> mutable(List<DesignGene> traits, Point point) {
        return IntStream.range(0, traits.size())
                .filter(at -> traits.get(at).options() > 1
                        && (at < SLOTS || point.family().options().get(at - SLOTS) != Family.UNUSED))
                .boxed()
                .toList();
    }

    /**
     * The legal point nearest to some genes. This is what keeps crossover and mutation within the rules.
     *
     * @param favoured the position that was just mutated, and that the others should give way to; or -1
     */
    Point repair(List<DesignGene> traits, int favoured, RandomGenerator random) {
        Family family = nearest(
                designs.families(),
                candidate -> {
                    int distance = candidate.unit() == traits.get(UNIT).option() ? 0 : 1000;
                    for (int gene = 0; gene < designs.geneCount(); gene++) {
                        int fixed = candidate.options().get(gene);
                        distance +=
                                fixed < 0 || fixed == traits.get(SLOTS + gene).option()
                                        ? 0
                                        : SLOTS + gene == favoured ? 100 : 1;
                    }
                    return distance;
                },
                random);
        int exponent = exponents.get(traits.get(EXPONENT).option());
        int fraction = fractions.get(traits.get(FRACTION).option());
        String encoding = encodings.get(traits.get(ENCODING).option());
        NumberType format = nearest(
                family.formats().stream()
                        .mapToObj(designs.space().formats()::get)
                        .toList(),
                candidate -> Math.abs(candidate.format().exponent() - exponent) * (favoured == EXPONENT ? 100 : 1)
                        + Math.abs(candidate.format().fraction() - fraction) * (favoured == FRACTION ? 100 : 1)
                        + (Formats.encoding(candidate).equals(encoding) ? 0 : favoured == ENCODING ? 100 : 1),
                random);
        List<Integer> options = new ArrayList<>();
        for (int gene = 0; gene < designs.geneCount(); gene++) {
            int fixed = family.options().get(gene);
            options.add(fixed == Family.FREE ? traits.get(SLOTS + gene).option() : Math.max(0, fixed));
        }
        return new Point(family, format, options);
    }

    private static <T> T nearest(List<T> candidates, ToIntFunction<T> distance, RandomGenerator random) {
        List<T> best = new ArrayList<>();
        int least = Integer.MAX_VALUE;
        for (T candidate : candidates) {
            int found = distance.applyAsInt(candidate);
            if (found < least) {
                least = found;
                best.clear();
            }
            if (found == least) {
                best.add(candidate);
            }
        }
        return best.get(random.nextInt(best.size()));
    }

    /** The genes of all the structures in a design, by locus. */
    static Map<String, String> structures(Iterable<DesignGene> genes) {
        Map<String, String> structures = new HashMap<>();
        genes.forEach(gene -> structures.putAll(gene.structures()));
        return structures;
    }
}
