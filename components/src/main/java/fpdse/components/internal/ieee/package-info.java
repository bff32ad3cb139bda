/** The IEEE units: each unpacks, computes exactly, and hands the result to the one rounder. */
@NullMarked
package fpdse.components.internal.ieee;

import org.jspecify.annotations.NullMarked;
