/** Units and cores from a user's own Verilog. */
@NullMarked
package fpdse.components.internal.imported;

import org.jspecify.annotations.NullMarked;
