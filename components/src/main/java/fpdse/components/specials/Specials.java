package fpdse.components.specials;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Keeps;
import fpdse.plugin.Slot;

/** Finds the HUB word that stands for exactly 1, if one does. Zero and infinity are special under every choice. */
@Slot(name = "specials", summary = "Which HUB words are special")
public interface Specials {
    /** The bit below the fraction, given a word without its sign: 1, except in the word for exactly 1. */
    Wire implicit(Bus magnitude);

    /** Whether the word whose magnitude has only its top bit set means exactly 1. */
    @Keeps(ifTrue = "fphub", ifFalse = "plain")
    boolean exactOne();
}
