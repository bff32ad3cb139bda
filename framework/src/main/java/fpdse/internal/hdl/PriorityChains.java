package fpdse.internal.hdl;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import fpdse.internal.words.WordRules;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the counts of leading zeros in a module, so that the {@code detector} slot builds them. People write one as a loop or as a
 * chain of ifs. That comes out as a chain of multiplexers, whose constants count up or down by one.
 */
final class PriorityChains {
    /** A shorter chain is as small as it is. */
    private static final int LEAST_LENGTH = 4;

    private final RawModule module;

    private PriorityChains(RawModule module) {
        this.module = module;
    }

    static void replace(RawModule module) {
        PriorityChains chains = new PriorityChains(module);
        Map<RawModule.Operation, List<RawModule.Operation>> found = new LinkedHashMap<>();
        Set<RawModule.Operation> inner = new HashSet<>();
        for (RawModule.Operation head : List.copyOf(module.operations)) {
            List<RawModule.Operation> chain = inner.contains(head) ? List.of() : chains.from(head);
            if (chain.size() >= LEAST_LENGTH) {
                found.put(head, chain);
                inner.addAll(chain.subList(1, chain.size()));
            }
        }
        found.keySet().removeAll(inner);
        found.values().forEach(chains::replace);
    }

    private OptionalLong constant(RawModule.@Nullable Operation link) {
        if (link == null || link.kind() != RawModule.Kind.MUX || link.width() < 2 || link.width() > 62) {
            return OptionalLong.empty();
        }
        int[] set = module.resolve(link.operands().get(0));
        return WordRules.isConstant(set) ? OptionalLong.of(WordRules.value(set).longValue()) : OptionalLong.empty();
    }

    /** The operation whose whole result a multiplexer passes when it is not selected. */
    private RawModule.@Nullable Operation before(RawModule.Operation link) {
        int[] clear = module.resolve(link.operands().get(1));
        RawModule.Operation driver = module.driver(clear[0] >> 1);
        return driver != null
                        && driver.width() == clear.length
                        && IntStream.range(0, clear.length).allMatch(bit -> clear[bit] == 2 * (driver.first() + bit))
                ? driver
                : null;
    }

    /** The highest priority first. */
    private List<RawModule.Operation> from(RawModule.Operation head) {
        List<RawModule.Operation> chain = new ArrayList<>();
        for (RawModule.Operation link = head; link != null && constant(link).isPresent(); link = before(link)) {
            long distance = constant(link).getAsLong() - constant(head).getAsLong();
            if (Math.abs(distance) != chain.size() || (chain.size() > 1 && (distance > 0) != rises(chain))) {
                break;
            }
            chain.add(link);
        }
        return chain;
    }

    private boolean rises(List<RawModule.Operation> chain) {
        return constant(chain.get(1)).getAsLong() > constant(chain.get(0)).getAsLong();
    }

    private void replace(List<RawModule.Operation> chain) {
        RawModule.Operation head = chain.get(0);
        Expressions in = new Expressions(module, head.place());
        int[] selects = Lists.reverse(chain).stream()
                .mapToInt(link -> link.operands().get(2)[0])
                .toArray();
        int[] zeros = module.add(
                RawModule.Kind.LEADING_ZEROS,
                IntMath.log2(selects.length, RoundingMode.CEILING),
                head.place(),
                selects);
        int[] count = in.of(
                rises(chain) ? RawModule.Kind.SUM : RawModule.Kind.DIFFERENCE,
                head.operands().get(0),
                Expressions.fit(zeros, head.width(), false));
        int[] result = in.select(
                in.any(selects), count, chain.get(chain.size() - 1).operands().get(1));
        IntStream.range(0, head.width()).forEach(bit -> module.replace(2 * (head.first() + bit), result[bit]));
    }
}
