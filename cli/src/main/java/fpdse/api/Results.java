package fpdse.api;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.run.Outcome;
import java.nio.file.Path;
import java.util.List;

/** What a search found. */
public final class Results {
    /** One design of the front. */
    public static final class Row {
        private final Evaluation found;

        private Row(Evaluation found) {
            this.found = found;
        }

        /** The design's id, which commands take as {@code RUN:ID}. */
        public String id() {
            return found.design().id();
        }

        /** The text under one of the CSV columns that describe a design, such as {@code fraction} or {@code adder}. Empty where it does not apply. */
        public String choice(String column) {
            return found.design().cell(column);
        }

        /**
         * The number under a metric's CSV column, such as {@code area_um2}, or {@code luts} on an FPGA.
         *
         * @throws IllegalStateException if the design has no such figure
         */
        public double figure(String column) {
            return found.figure(column);
        }

        @Override
        public String toString() {
            return id() + ": " + found.design().describe();
        }
    }

    private final Outcome outcome;

    Results(Outcome outcome) {
        this.outcome = outcome;
    }

    /** The run folder, with the CSV files and the report. */
    public Path folder() {
        return outcome.folder();
    }

    /** What the designs are built from: {@code cells}, or a family of FPGAs. */
    public String target() {
        return outcome.manifest().target();
    }

    /** The number of designs that were evaluated. */
    public long evaluated() {
        return outcome.evaluated();
    }

    /** In the order of {@code front.csv}. It is empty if no design is feasible. */
    public List<Row> front() {
        return outcome.front().stream().map(Row::new).toList();
    }
}
