/** Text in and out: names, numbers, encodings and messages. */
@NullMarked
package fpdse.internal.text;

import org.jspecify.annotations.NullMarked;
