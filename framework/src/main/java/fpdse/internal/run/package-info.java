/** Run folders: the record of a search, the files written from it, and the driver that fills it. */
@NullMarked
package fpdse.internal.run;

import org.jspecify.annotations.NullMarked;
