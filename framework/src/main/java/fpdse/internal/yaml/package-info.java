/** YAML that remembers the line of every value. */
@NullMarked
package fpdse.internal.yaml;

import org.jspecify.annotations.NullMarked;
