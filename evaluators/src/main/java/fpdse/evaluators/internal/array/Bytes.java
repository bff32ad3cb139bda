package fpdse.evaluators.internal.array;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** The data of one array, mapped into memory outside the heap. Any thread may read it, in any order. */
final class Bytes {
    /** A buffer holds under 2 GiB, so there is one for each GiB. No element spans two, since sizes are powers of two. */
    private static final int SEGMENT_BITS = 30;

    private static final long SEGMENT = 1L << SEGMENT_BITS;

    private final ByteBuffer[] segments;

    /** The mapping outlives the channel. */
    Bytes(FileChannel channel, ArrayHeader header) throws IOException {
        long length = header.end() - header.start();
        segments = new ByteBuffer[Math.toIntExact((length + SEGMENT - 1) / SEGMENT)];
        for (int i = 0; i < segments.length; i++) {
            segments[i] = channel.map(
                            FileChannel.MapMode.READ_ONLY,
                            header.start() + i * SEGMENT,
                            Math.min(SEGMENT, length - i * SEGMENT))
                    .order(header.order());
        }
    }

    /** The unsigned word at an index, where each takes this many bits. */
    long word(long index, int bits) {
        long offset = index * bits / Byte.SIZE;
        ByteBuffer segment = segments[(int) (offset >> SEGMENT_BITS)];
        int at = (int) (offset & (SEGMENT - 1));
        return bits == ArrayHeader.HALF_BYTE
                ? (segment.get(at) >> ((index & 1) * ArrayHeader.HALF_BYTE)) & 0xF
                : Dtype.word(segment, at, bits);
    }
}
