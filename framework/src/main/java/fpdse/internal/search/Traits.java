package fpdse.internal.search;

import io.jenetics.Chromosome;
import io.jenetics.util.ISeq;

/** The one chromosome of a design. */
record Traits(ISeq<Trait> genes) implements Chromosome<Trait> {
    @Override
    public Trait get(int index) {
        return genes.get(index);
    }

    @Override
    public int length() {
        return genes.length();
    }

    @Override
    public Chromosome<Trait> newInstance(ISeq<Trait> newGenes) {
        return new Traits(newGenes);
    }

    @Override
    public Chromosome<Trait> newInstance() {
        return new Traits(genes.map(Trait::newInstance));
    }
}
