package fpdse.components.internal.subnormals;

import fpdse.plugin.Component;
import fpdse.plugin.Slot;

/** Says whether subnormal numbers count as zero. */
@Slot(name = "subnormals", summary = "Whether an IEEE unit underflows gradually")
public interface Subnormals {
    boolean flushes();

    /** As IEEE 754 asks. */
    @Component(name = "full", summary = "Subnormal operands and results, as IEEE 754 asks")
    final class Full implements Subnormals {
        @Override
        public boolean flushes() {
            return false;
        }
    }

    /** Tininess is still detected after rounding. */
    @Component(
            name = "flush",
            summary = "Subnormal operands count as zero; tiny results become zero, with underflow and inexact")
    final class Flush implements Subnormals {
        @Override
        public boolean flushes() {
            return true;
        }
    }
}
