/** The building blocks of an IEEE unit. */
@NullMarked
package fpdse.components.block;

import org.jspecify.annotations.NullMarked;
