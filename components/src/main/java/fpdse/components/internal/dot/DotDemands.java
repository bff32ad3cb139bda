package fpdse.components.internal.dot;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.overflow.Overflow;
import fpdse.components.rounding.Rounder;
import fpdse.components.subnormals.Subnormals;
import fpdse.number.Precision;
import fpdse.plugin.Component;
import fpdse.plugin.Demand;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a {@link fpdse.number.DotContract} needs of the other slots, to know which result is right. */
final class DotDemands {
    private DotDemands() {}

    static final class ExactCore implements Demand<Multiplier> {
        @Override
        public Class<Multiplier> slot() {
            return Multiplier.class;
        }

        @Override
        public Optional<String> ruleOut(Multiplier core, Precision precision) {
            int width = precision.operand().fraction() + 1;
            return core.approximation(width, width).isExact()
                    ? Optional.empty()
                    : Optional.of("a dot product needs an exact multiplier");
        }
    }

    static final class StatedRounding implements Demand<Rounder> {
        @Override
        public Class<Rounder> slot() {
            return Rounder.class;
        }

        @Override
        public Optional<String> ruleOut(Rounder rounder, Precision precision) {
            return rounder.rule().isExact()
                    ? Optional.empty()
                    : Optional.of("a sum that is rounded many times needs a rounding that states its rule");
        }
    }

    /** A choice whose contract cannot speak for a chain of roundings says so by the accumulations that it needs. */
    private abstract static class SpeaksForAChain<T> implements Demand<T> {
        @Override
        public Optional<String> ruleOut(T choice, Precision precision) {
            return Stream.ofNullable(choice.getClass().getAnnotation(Component.class))
                    .flatMap(component -> Stream.of(component.needs()))
                    .filter(rule -> {
                        List<String> words = Splitter.on(CharMatcher.anyOf("=|"))
                                .trimResults()
                                .splitToList(rule);
                        return words.get(0).equals("accumulation") && !words.contains("chain");
                    })
                    .findFirst()
                    .map(rule ->
                            "a sum that is rounded in every cycle is a chain, so it cannot take a choice that needs "
                                    + rule);
        }
    }

    static final class ChainedOverflow extends SpeaksForAChain<Overflow> {
        @Override
        public Class<Overflow> slot() {
            return Overflow.class;
        }
    }

    static final class ChainedSubnormals extends SpeaksForAChain<Subnormals> {
        @Override
        public Class<Subnormals> slot() {
            return Subnormals.class;
        }
    }
}
