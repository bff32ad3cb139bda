package fpdse.cli.internal.module;

import com.google.common.collect.Collections2;
import com.google.common.collect.Streams;
import fpdse.evaluators.internal.sim.Planes;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.internal.hdl.ImportedModule;
import fpdse.internal.space.Formats;
import fpdse.internal.text.Names;
import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.FloatType;
import fpdse.number.Format;
import fpdse.number.HubType;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.Operators;
import fpdse.number.PortTypes;
import fpdse.number.Ports;
import fpdse.number.Request;
import fpdse.number.Rounding;
import fpdse.number.RoundingRule;
import fpdse.plugin.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to understand a module, and how well its results bear that out.
 *
 * @param order for each of a, b and c, the module's operand, counted in the order of their declaration
 * @param near the share of ordinary results that are within two ULPs of the operation's
 * @param exact the share that are its very bits, rounded to nearest or toward zero
 */
record Reading(
        Operator operation, NumberType operands, NumberType result, List<Integer> order, double near, double exact) {
    private static final int TRIALS = 128;

    /** Tries every operation, format and order of operands that the ports allow. Of equally good ones, the more usual wins. */
    static Reading best(ImportedModule module) {
        List<Integer> widths = ImportedModule.OPERANDS.stream()
                .flatMap(port -> Stream.ofNullable(module.inputs().get(port)))
                .toList();
        int resultWidth = module.outputs().getOrDefault("y", 0);
        Simulator gates = new Simulator(module.plain());
        List<Reading> readings = new ArrayList<>();
        for (List<Integer> order : Collections2.orderedPermutations(
                IntStream.range(0, widths.size()).boxed().toList())) {
            int width = widths.get(order.get(0));
            boolean fits = (widths.size() < 2 || widths.get(order.get(1)) == width)
                    && (widths.size() < 3 || widths.get(order.get(2)) == resultWidth);
            for (Operator operation : fits ? operations(widths.size()) : List.<Operator>of()) {
                for (NumberType operands : types(width)) {
                    types(resultWidth).stream()
                            .filter(result -> operation.equals(Operators.CONVERT)
                                    ? !result.equals(operands)
                                    : width == resultWidth
                                            ? result.equals(operands) && !(result instanceof IntegerType)
                                            : result instanceof FloatType && operands instanceof FloatType)
                            .forEach(result -> readings.add(tried(gates, operation, operands, result, order)));
                }
            }
        }
        return readings.stream()
                .max(Comparator.comparingDouble(reading -> reading.near + reading.exact))
                .orElseThrow(() -> new InputException(module.place() + ": no operation has operands of "
                        + Names.list(widths) + " bits and a result of " + resultWidth + ". Write its space by hand"));
    }

    private static List<Operator> operations(int operands) {
        return Stream.concat(Stream.of(Operation.values()), Stream.of(Operators.DIV, Operators.SQRT, Operators.CONVERT))
                .filter(operation -> operation.operands() == operands)
                .toList();
    }

    private static List<NumberType> types(int width) {
        List<Format> fields = IntStream.rangeClosed(2, 11)
                .filter(exponent -> width - 1 - exponent >= 1 && width - 1 - exponent <= 52)
                .mapToObj(exponent -> new Format(exponent, width - 1 - exponent))
                .toList();
        return Streams.<NumberType>concat(
                        Formats.PRESETS.values().stream().filter(type -> type.width() == width),
                        fields.stream().map(format -> new FloatType(format, FloatType.SpecialCodes.IEEE)),
                        fields.stream().map(HubType::new),
                        Stream.of(new IntegerType(width, true), new IntegerType(width, false)))
                .distinct()
                .toList();
    }

    private static Reading tried(
            Simulator gates, Operator operation, NumberType operands, NumberType result, List<Integer> order) {
        Contract ideal = Contracts.ideal(
                new PortTypes(operands, operands, result, 1), RoundingRule.of(List.of(Rounding.values())));
        Ports ports = ideal.ports();
        RandomGenerator random = new SplittableRandom(1);
        double scale = operands instanceof IntegerType || result instanceof IntegerType ? 16 : 1;
        long[][] words = new long[3][TRIALS];
        Map<String, long[][]> inputs = new HashMap<>();
        operation.controls().forEach(control -> inputs.put(control, Stimulus.held(1, 1)));
        for (int which = 0; which < order.size(); which++) {
            Encoding encoding = ports.operand(which);
            Arrays.setAll(
                    words[which],
                    trial -> encoding.encode(Exact.of(operation.admissible(Math.scalb(
                            random.nextDouble(1, 2) * (random.nextBoolean() ? scale : -scale),
                            random.nextInt(-2, 2))))));
            inputs.put(
                    ImportedModule.OPERANDS.get(order.get(which)),
                    Planes.pack(words[which], TRIALS, encoding.format().width()));
        }
        long[] given = gates.results(new Stimulus(TRIALS, inputs));
        BiFunction<Rounding, Integer, Allowed> allowed = (mode, trial) ->
                ideal.allowed(Request.of(operation, mode, words[0][trial], words[1][trial], words[2][trial]));
        double near = share(trial ->
                Math.abs(given[trial] - allowed.apply(Rounding.RNE, trial).word()) <= 2);
        double exact = Stream.of(Rounding.RNE, Rounding.RTZ)
                .mapToDouble(mode -> share(trial -> allowed.apply(mode, trial).hasWord(given[trial], result.format())))
                .max()
                .orElse(0);
        return new Reading(operation, operands, result, order, near, exact);
    }

    private static double share(IntPredicate holds) {
        return (double) IntStream.range(0, TRIALS).filter(holds).count() / TRIALS;
    }
}
