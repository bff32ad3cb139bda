package fpdse.netlist;

/** One wire or a bus of them: whatever {@link Bus#join} can concatenate. */
public sealed interface Signal permits Wire, Bus {}
