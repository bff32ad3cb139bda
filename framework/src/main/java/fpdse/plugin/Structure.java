package fpdse.plugin;

import java.util.random.RandomGenerator;

/**
 * How the search evolves a structure too varied to list, such as a prefix graph. Genes are one line of text, stored
 * whole with the design. Every method returns legal genes, and takes its randomness from the generator alone.
 */
public interface Structure {
    /** A starting point. */
    String sample(int size, RandomGenerator random);

    /** A near neighbour. */
    String mutate(String genes, int size, RandomGenerator random);

    /**
     * The one spelling of these genes at this size. The empty text must be accepted, as the plainest structure.
     *
     * @throws IllegalArgumentException with a message for the user, if the text is malformed
     */
    String fit(String genes, int size);
}
