package fpdse.components.internal.swap;

import fpdse.netlist.Wire;
import fpdse.number.HubArithmetic;
import fpdse.plugin.Component;
import fpdse.plugin.Slot;
import java.util.Set;

/** Decides the order of operands whose exponents are equal. */
@Slot(name = "swap", summary = "When a HUB adder swaps its operands")
public interface Swap {
    /** Whether to swap in a subtraction with d = 0, given the left operand's last stored bit. */
    Wire steer(Wire lastBit);

    Set<HubArithmetic.TieRule> rules();

    /** No swap but by size. */
    @Component(name = "exponent", summary = "On the exponents, and the comparator if there is one")
    final class ByExponent implements Swap {
        @Override
        public Wire steer(Wire lastBit) {
            return Wire.ZERO;
        }

        @Override
        public Set<HubArithmetic.TieRule> rules() {
            return Set.of();
        }
    }

    /** The remedy that the paper's section IV-B offers for operands that come in a known order. */
    @Component(
            name = "lsb-steered",
            summary = "Also in an aligned subtraction when a is odd, so that operand order adds no bias",
            needs = "ordering=lzod")
    final class LsbSteered implements Swap {
        @Override
        public Wire steer(Wire lastBit) {
            return lastBit;
        }

        @Override
        public Set<HubArithmetic.TieRule> rules() {
            return Set.of(HubArithmetic.TieRule.STEERED);
        }
    }
}
