package fpdse.plugin;

import fpdse.number.FloatType;
import fpdse.number.NumberType;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;

/** The conditions under which every design of a run is measured. */
public interface Setup {
    /** The space's workloads, in its order. */
    List<Scenario> scenarios();

    /** What designs are built from: {@code cells}, or a family of FPGAs such as {@code xilinx7} or {@code ice40}. */
    default String target() {
        return "cells";
    }

    /** The Liberty files of the cell library. An FPGA has none. */
    List<Source> library();

    /** The rate of operations at which power is reported. */
    double frequencyMhz();

    /** The number of operations in the timed simulation for power. */
    int powerSamples();

    /** How long an outside tool may take over one design. */
    Duration toolTimeout();

    /** Whether an objective or a constraint uses the metric of this name. */
    boolean needs(String metric);

    /** The clock that every design must meet, if the space has {@code clock_mhz}. */
    default OptionalDouble clockMhz() {
        return OptionalDouble.empty();
    }

    /** Whether some design has a fixed number of {@link Candidate#stages stages} above one, or a loop. */
    default boolean asksForRegisters() {
        return false;
    }

    /**
     * The wire capacitance for each sink, by fan-out from 1. The last entry covers the rest. It is empty where the space leaves it to the library, or asks for {@link #halfInputWires}.
     */
    default List<Double> wireFf() {
        return List.of();
    }

    /** Whether each sink's wire is half an input of the library's smallest inverter. */
    default boolean halfInputWires() {
        return false;
    }

    /** The time spent before the unit's inputs. It is empty where the space leaves it to the library. */
    default OptionalDouble inputDelayNs() {
        return OptionalDouble.empty();
    }

    /** The time spent after the unit's outputs. It is empty where the space leaves it to the library. */
    default OptionalDouble outputDelayNs() {
        return OptionalDouble.empty();
    }

    /** The formats in which some design takes its operands as they are, with no scale of its own. */
    default List<FloatType> unscaledFormats() {
        return List.of();
    }

    /** Notes a doubt about the run's inputs, which every design then carries. An evaluator calls it from its constructor. */
    default void warn(String text) {}

    /** The types that one operand may have without a block scale, integers too: 0 is {@code a}, and 1 is {@code b}. */
    default List<NumberType> unscaledTypes(int operand) {
        return List.copyOf(unscaledFormats());
    }
}
