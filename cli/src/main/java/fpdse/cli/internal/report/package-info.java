/** Self-contained HTML pages: the report of a run, and the figures of a paper. */
@NullMarked
package fpdse.cli.internal.report;

import org.jspecify.annotations.NullMarked;
