/** What a design is built on: standard cells, or a family of FPGAs. */
@NullMarked
package fpdse.evaluators.internal.targets;

import org.jspecify.annotations.NullMarked;
