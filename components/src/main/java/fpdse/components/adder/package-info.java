/** Integer adders. */
@NullMarked
package fpdse.components.adder;

import org.jspecify.annotations.NullMarked;
