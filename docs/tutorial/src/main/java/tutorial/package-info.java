/** The sources of the page on extending fpdse. */
@NullMarked
package tutorial;

import org.jspecify.annotations.NullMarked;
