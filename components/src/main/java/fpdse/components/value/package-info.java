/** What the {@link fpdse.components.block building blocks} hand to each other: operands, exponents and magnitudes, as wires. */
@NullMarked
package fpdse.components.value;

import org.jspecify.annotations.NullMarked;
