package fpdse.components.internal.specials;

import fpdse.plugin.Component;
import fpdse.plugin.Slot;

/** Says whether a word stands for exactly 1. Zero and infinity are special under every choice. */
@Slot(name = "specials", summary = "Which HUB words are special")
public interface Specials {
    boolean exactOne();

    /** Only zero and infinity. */
    @Component(name = "plain", summary = "Zero and infinity")
    final class Plain implements Specials {
        @Override
        public boolean exactOne() {
            return false;
        }
    }

    /** The encoding of the FPHUB cores from the University of Málaga. */
    @Component(
            name = "fphub",
            summary = "Also an exact 1, as in the FPHUB cores",
            needs = {"ordering=comparator", "injector=truncate"})
    final class Fphub implements Specials {
        @Override
        public boolean exactOne() {
            return true;
        }
    }
}
