package fpdse.evaluators.internal.verilog;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import com.google.common.primitives.ImmutableIntArray;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.internal.words.LiveBits;
import fpdse.internal.words.Word;
import fpdse.internal.words.WordGraph;
import fpdse.internal.words.WordRules;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The statements of one module of word operations, stage after stage in the order of the data's flow. A word without a name that is
 * read once is written into its reader. Every operand has its full width, so no value depends on its context.
 */
final class RtlBody {
    /** A longer expression gets a line of its own. */
    private static final int LONGEST_INLINE = 72;

    private static final int LINE = 120;

    private final LiveBits live;
    private final Runs runs;
    private final Identifiers identifiers;
    private final ToIntFunction<Word> stages;
    private final ToIntFunction<String> exits;
    private final Function<WordGraph, String> modules;
    private final StringBuilder text = new StringBuilder();

    /** By word: how often it is read, with a read of a part or from a later stage counted twice. */
    private final Multiset<Word> reads = HashMultiset.create();

    /** By bit, the last stage that reads it. */
    private final int[] lastReads;

    private final Map<Word, Expression> inlined = new HashMap<>();
    private final Map<Word, Vector> vectors = new LinkedHashMap<>();
    private final Map<Word, String> stems = new HashMap<>();
    private final List<Vector> declared = new ArrayList<>();
    private final Map<Integer, String> functions = new TreeMap<>();
    private String heading = "";

    /** The exits are the stages in which the outputs are needed. The last function gives the name of a module that the words use. */
    RtlBody(
            LiveBits live,
            Identifiers identifiers,
            ToIntFunction<Word> stages,
            ToIntFunction<String> exits,
            Function<WordGraph, String> modules) {
        this.live = live;
        this.identifiers = identifiers;
        this.stages = stages;
        this.exits = exits;
        this.modules = modules;
        runs = new Runs(live);
        lastReads = new int[live.graph().size()];
        live.words()
                .forEach(word -> live.operands(word).forEach(operand -> countReads(operand, stages.applyAsInt(word))));
        live.graph().outputs().forEach((port, literals) -> countReads(literals.toArray(), exits.applyAsInt(port)));
    }

    private void countReads(int[] literals, int stage) {
        for (Runs.Run run : runs.of(literals)) {
            if (!run.isConstant()) {
                Word word = live.graph().wordOf(run.first());
                reads.add(word, runs.isWhole(run) && stages.applyAsInt(word) == stage ? 1 : 2);
                run.literals().forEach(literal -> lastReads[literal >> 1] = Math.max(lastReads[literal >> 1], stage));
            }
        }
    }

    void append(String lines) {
        text.append(lines);
        heading = "";
    }

    /** The words of one stage, and the outputs that leave it. */
    void stage(int stage) {
        for (Word word : live.words()) {
            if (stages.applyAsInt(word) != stage) {
                continue;
            }
            if (word.kind() == Word.Kind.INPUT) {
                declare(word, Syntax.identifier(word.name()));
            } else if (word.kind() == Word.Kind.MODULE) {
                instantiate(word);
            } else {
                define(word, expression(word));
            }
        }
        Map<String, ImmutableIntArray> outputs = Maps.filterKeys(
                live.graph().outputs(), port -> HandshakeVerilog.isWritten(port) && exits.applyAsInt(port) == stage);
        text.append(outputs.isEmpty() ? "" : "\n");
        outputs.forEach((port, literals) -> statement("assign " + Syntax.identifier(port) + " = "
                + read(literals.toArray(), false).text()));
    }

    private void define(Word word, Expression value) {
        // A product takes its width from the wire that it is given to.
        if (word.name().isEmpty()
                && reads.count(word) == 1
                && word.kind() != Word.Kind.PRODUCT
                && value.text().length() <= LONGEST_INLINE) {
            inlined.put(word, value);
        } else {
            head(word);
            statement("wire " + declare(word, identifiers.fresh(wish(word))).declaration() + " = " + value.text());
        }
    }

    private void instantiate(Word word) {
        head(word);
        Vector result = declare(word, identifiers.fresh(wish(word)));
        List<Word> ports = word.body().words().stream()
                .filter(inner -> inner.kind() == Word.Kind.INPUT)
                .toList();
        statement("wire " + result.declaration());
        statement(modules.apply(word.body()) + " "
                + identifiers.fresh(word.body().name()) + " ("
                + Streams.zip(
                                ports.stream(),
                                live.operands(word).stream(),
                                (port, operand) -> "." + port.name() + "("
                                        + read(operand, false).text() + "), ")
                        .collect(Collectors.joining())
                + "." + Iterables.getOnlyElement(word.body().outputs().keySet()) + "(" + result.name() + "))");
    }

    @CanIgnoreReturnValue
    private Vector declare(Word word, String name) {
        Vector vector = new Vector(name, live.literals(word));
        vectors.put(word, vector);
        stems.put(word, word.kind() == Word.Kind.INPUT ? word.name() : name);
        declared.add(vector);
        return vector;
    }

    /** A word without a name is called after its part and its operation. */
    private static String wish(Word word) {
        if (!word.name().isEmpty()) {
            return word.name();
        }
        String what = switch (word.kind()) {
            case SUM, DIFFERENCE, PRODUCT, LEADING_ZEROS -> word.kind().name().toLowerCase(Locale.ROOT);
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_SIGNED -> "shifted";
            case MUX -> "selected";
            case MODULE -> "result";
            default -> word.width() == 1 ? "flag" : "bits";
        };
        return word.place().part().isEmpty()
                ? what
                : Syntax.prefix(word.place().part().replaceFirst("/.*", "")) + "_" + what;
    }

    private void head(Word word) {
        String next = word.place().comment().isEmpty()
                ? word.place().part().replaceFirst("/.*", "")
                : word.place().comment();
        if (!next.isEmpty() && !next.equals(heading)) {
            text.append("\n  ").append(Syntax.comment("-- " + next));
            heading = next;
        }
    }

    private Expression expression(Word word) {
        boolean numbers = word.kind().isModular()
                || List.of(Word.Kind.EQUAL, Word.Kind.GREATER, Word.Kind.AT_LEAST)
                        .contains(word.kind());
        List<int[]> literals = live.operands(word);
        List<Expression> operands =
                literals.stream().map(operand -> read(operand, numbers)).toList();
        Expression first = operands.get(0);
        return switch (word.kind()) {
            case INPUT, NAME, MODULE -> first;
            case AND -> Expression.binary("&", operands);
            case OR -> Expression.binary("|", operands);
            case XOR -> Expression.binary("^", operands);
            case MUX -> Expression.choice(operands.get(2), first, operands.get(1));
            case ANY -> first.reduced("|");
            case ALL -> first.reduced("&");
            case EQUAL -> Expression.binary("==", operands);
            case GREATER -> Expression.binary(">", operands);
            case AT_LEAST -> Expression.binary(">=", operands);
            case SUM -> sum(operands, literals.get(literals.size() - 1));
            case DIFFERENCE -> Expression.binary("-", operands);
            case PRODUCT -> Expression.binary("*", Lists.transform(operands, Expression::selfDetermined));
            case SHIFT_LEFT -> Expression.binary("<<", operands);
            case SHIFT_RIGHT -> Expression.binary(">>", operands);
            case SHIFT_SIGNED ->
                Expression.atom("$unsigned("
                        + Expression.binary(
                                        ">>>",
                                        List.of(Expression.atom("$signed(" + first.text() + ")"), operands.get(1)))
                                .text()
                        + ")");
            case LEADING_ZEROS ->
                Expression.atom(functions.computeIfAbsent(
                                literals.get(0).length, width -> identifiers.fresh("leading_zeros_of_" + width))
                        + "(" + first.text() + ")");
        };
    }

    /** A constant comes last, and one with its top bit set is taken away as a small number. */
    private static Expression sum(List<Expression> terms, int[] last) {
        if (last.length == 1 || !WordRules.isConstant(last) || last[last.length - 1] == 0) {
            return Expression.binary("+", terms);
        }
        BigInteger magnitude = BigInteger.ONE.shiftLeft(last.length).subtract(WordRules.value(last));
        Expression rest = terms.size() == 2 ? terms.get(0) : Expression.binary("+", terms.subList(0, terms.size() - 1));
        return Expression.binary("-", List.of(rest, Expression.constant(magnitude, last.length, true)));
    }

    private Expression read(int[] literals, boolean isNumber) {
        List<Runs.Run> pieces = runs.of(literals);
        return Expression.concatenation(pieces.stream()
                .map(run -> read(run, isNumber && pieces.size() == 1))
                .toList());
    }

    private Expression read(Runs.Run run, boolean isNumber) {
        int length = run.literals().length();
        if (run.isConstant()) {
            return Expression.constant(WordRules.value(run.literals().toArray()), length, isNumber);
        }
        Word word = live.graph().wordOf(run.first());
        Expression plain = inlined.containsKey(word)
                ? inlined.get(word)
                : requireNonNull(vectors.get(word)).read(run.first(), run.isRepeat() ? 1 : length);
        return ((run.first() & 1) == 1 ? plain.not() : plain).repeated(run.isRepeat() ? length : 1);
    }

    /** Stores what later stages read of each signal. The block opens with the line that is given. */
    void registers(int rank, String always) {
        List<String> assignments = new ArrayList<>();
        for (Word word : List.copyOf(vectors.keySet())) {
            int[] stored = IntStream.of(requireNonNull(vectors.get(word)).literals())
                    .filter(literal -> lastReads[literal >> 1] >= rank)
                    .toArray();
            if (stored.length > 0) {
                Vector register = new Vector(identifiers.fresh(stems.get(word) + "_q" + rank), stored);
                statement("reg " + register.declaration());
                assignments.add(
                        "  " + register.name() + " <= " + read(stored, false).text());
                vectors.put(word, register);
                declared.add(register);
            }
        }
        text.append(always);
        assignments.forEach(this::statement);
        text.append("  end\n");
    }

    /** The functions, and all that was written. */
    String finish() {
        List<String> unread =
                declared.stream().flatMap(vector -> vector.unread().stream()).toList();
        if (!unread.isEmpty()) {
            text.append("\n  // What nothing reads. Linters know the name.\n");
            statement("wire " + identifiers.fresh("unused") + " = &{1'b0, " + String.join(", ", unread) + "}");
        }
        return functions.entrySet().stream()
                        .map(function -> leadingZeros(function.getValue(), function.getKey()))
                        .collect(Collectors.joining())
                + text;
    }

    /** Its own names are capitalised, so that they hide none of the module's. */
    private static String leadingZeros(String name, int width) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(width - 1);
        return """

          function [%3$d:0] %1$s(input [%2$d:0] Value);
            integer I;
            begin
              %1$s = %4$d'd0;
              for (I = 0; I <= %2$d; I = I + 1)
                if (Value[I]) %1$s = %4$d'd%2$d - I[%3$d:0];
            end
          endfunction
        """.formatted(name, width - 1, bits - 1, bits);
    }

    /** Breaks a long one at spaces. */
    private void statement(String code) {
        String rest = "  " + code + ";";
        for (int at = rest.lastIndexOf(' ', LINE);
                rest.length() > LINE && at > LINE / 2;
                at = rest.lastIndexOf(' ', LINE)) {
            text.append(rest, 0, at).append('\n');
            rest = "     " + rest.substring(at);
        }
        text.append(rest).append('\n');
    }
}
