package fpdse.evaluators.internal.trace;

import fpdse.internal.space.FormatNames;
import fpdse.internal.text.Names;
import fpdse.number.CoreError;
import fpdse.number.Encoding;
import fpdse.number.FloatType;
import fpdse.number.Format;
import fpdse.number.IeeeContract;
import fpdse.number.Precision;
import fpdse.number.RoundingRule;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Operands written as the bits of a format, in hex, with or without 0x. */
record HexWords(String name, Format format, Encoding encoding) {

    private static final Pattern WORD = Pattern.compile("(?:0[xX])?(\\p{XDigit}{1,16})");

    /** What to add to an error where such words may be its cause. */
    static final String ADVICE = "For words in hex, give the workload their format, as in \"words: binary32\"";

    static HexWords named(String text) {
        FloatType type = FormatNames.type(text, "format of words");
        Precision precision = Precision.of(type);
        return new HexWords(
                text.strip().toLowerCase(Locale.ROOT),
                precision.operand().format(),
                new IeeeContract(precision, false, false, RoundingRule.NEAREST, CoreError.NONE)
                        .ports()
                        .operand(0));
    }

    static boolean couldBe(String cell) {
        return WORD.matcher(cell).matches();
    }

    /** Whether a cell is a word rather than a heading, though "a" and "b" are hex too. */
    boolean isWord(String cell) {
        return couldBe(cell) && (Character.isDigit(cell.charAt(0)) || cell.length() >= (format.width() + 3) / 4);
    }

    double read(Row row, int column, String operand) {
        String cell = row.cell(column);
        Matcher digits = WORD.matcher(cell);
        if (!digits.matches()) {
            throw row.error("the operand " + operand
                    + (cell.isEmpty()
                            ? " is missing"
                            : " must be a word of " + name + " in hex, not " + Names.quote(cell)));
        }
        long word = Long.parseUnsignedLong(digits.group(1), 16);
        String subject = "the operand " + operand + ", ";
        if (Long.SIZE - Long.numberOfLeadingZeros(word) > format.width()) {
            throw row.error(subject + Names.quote(cell) + ", is wider than the " + format.width() + " bits of " + name
                    + (name.equals("tf32") ? ". For tf32 held in 32 bits, give \"words: binary32\"" : ""));
        }
        if (!encoding.isFinite(word)) {
            throw row.error(
                    subject + Names.quote(cell) + ", is NaN or an infinity in " + name + ", but must be finite");
        }
        return Math.copySign(encoding.decode(word).over(0), format.isNegative(word) ? -1 : 1);
    }
}
