/** What the plug-ins offer, read from their own annotations. */
@NullMarked
package fpdse.internal.catalog;

import org.jspecify.annotations.NullMarked;
