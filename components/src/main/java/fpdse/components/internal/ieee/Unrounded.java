package fpdse.components.internal.ieee;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/**
 * What every IEEE datapath hands to the rounder.
 *
 * @param exponent that of the hidden bit: biased, signed, and at least two bits wider than the field. With subnormals it
 *     is at least 1 where the hidden bit is set, and means nothing elsewhere.
 * @param significand the hidden bit, the fraction, and two more bits. The hidden bit is clear only for a subnormal number or a zero.
 * @param sticky whether anything lies below the significand
 */
record Unrounded(Bus exponent, Bus significand, Wire sticky) {}
