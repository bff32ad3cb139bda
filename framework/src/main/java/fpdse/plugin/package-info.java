/** What a plug-in implements to add units, components, workloads and evaluators. */
@NullMarked
package fpdse.plugin;

import org.jspecify.annotations.NullMarked;
