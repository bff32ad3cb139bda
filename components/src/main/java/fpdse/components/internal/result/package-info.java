/** The gates behind the public normaliser and back end. */
@NullMarked
package fpdse.components.internal.result;

import org.jspecify.annotations.NullMarked;
