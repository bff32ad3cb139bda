package fpdse.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Decodes text as editors and spreadsheets save it. */
public final class TextFiles {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private static final int HEAD = 1 << 16;

    private TextFiles() {}

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Bytes that are not UTF-8 are Windows-1252.
     *
     * @throws CharacterCodingException if the bytes break the encoding that they announce
     */
    public static String decode(byte[] bytes) throws CharacterCodingException {
        Charset charset = sniff(bytes);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(UTF_8)) {
                throw e;
            }
            int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
            text = new String(bytes, mark, bytes.length - mark, WINDOWS);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Whether {@link #decode} can only guess that these bytes are Windows-1252. */
    public static boolean isGuessed(byte[] bytes) {
        return sniff(bytes).equals(UTF_8) && !Utf8.isWellFormed(bytes);
    }

    /**
     * Like {@link #decode}, for a stream of any length. Its first 64 KiB decide. What is not valid in that encoding later on becomes U+FFFD.
     */
    public static Reader reader(InputStream in) throws IOException {
        InputStream bytes = new BufferedInputStream(in);
        bytes.mark(HEAD);
        // It waits for no more than four bytes, since the stream may be typed by hand.
        byte[] head = bytes.readNBytes(Math.max(4, Math.min(HEAD, bytes.available())));
        bytes.reset();
        Charset charset = sniff(head);
        if (charset.equals(UTF_8)
                && !startsWith(head, 0xEF, 0xBB, 0xBF)
                && UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                        .isError()) {
            charset = WINDOWS;
        }
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset));
        int first = text.read();
        if (first >= 0 && first != 0xFEFF) {
            text.unread(first);
        }
        return text;
    }

    /** The Unicode encoding that the first bytes show, by a mark or by the zeros round an ASCII character. */
    public static Charset sniff(byte[] head) {
        if (startsWith(head, -1, -1, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(head, 0, 0, -1, -1)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(head, 0xFF, 0xFE) || startsWith(head, -1, 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(head, 0xFE, 0xFF) || startsWith(head, 0, -1) ? StandardCharsets.UTF_16BE : UTF_8;
    }

    /** In the pattern, -1 is any byte. */
    private static boolean startsWith(byte[] bytes, int... pattern) {
        return bytes.length >= pattern.length
                && IntStream.range(0, pattern.length).allMatch(i -> pattern[i] < 0 || pattern[i] == (bytes[i] & 0xFF));
    }
}
