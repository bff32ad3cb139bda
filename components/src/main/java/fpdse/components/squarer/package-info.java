/** Integer squarer cores. */
@NullMarked
package fpdse.components.squarer;

import org.jspecify.annotations.NullMarked;
