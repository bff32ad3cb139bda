package fpdse.evaluators.internal.array;

import com.google.common.io.ByteStreams;
import fpdse.plugin.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads what {@code numpy.savez} and {@code savez_compressed} write: a zip archive with a {@code .npy} file for each name. */
final class Npz {
    private static final String SUFFIX = ".npy";

    private Npz() {}

    static boolean begins(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).matches("(?s)PK(\3\4|\5\6).*");
    }

    static TensorFile open(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Set<String> names = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .collect(Collectors.toSet());
            if (names.isEmpty()) {
                throw new InputException(file + ": it is a zip archive with no .npy file in it, as PyTorch's own files"
                        + " are. Save the tensors as .npy, .npz or .safetensors");
            }
            return new TensorFile(file, names, name -> unpack(file, name));
        } catch (ZipException e) {
            throw new InputException(file + ": the archive is cut short or damaged: " + e.getMessage());
        }
    }

    /** Rows are read in any order, so the array goes to a temporary file, which lasts as long as its mapping. */
    private static StoredArray unpack(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(name + SUFFIX);
            ArrayHeader header = header(file + ": tensor " + TensorNames.quote(name), zip, entry);
            if (entry.getSize() > header.end()) {
                throw header.error(Npy.SURPLUS);
            }
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                    FileChannel copy = FileChannel.open(
                            Files.createTempFile("fpdse-", SUFFIX),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE)) {
                StoredArray.requireLength(
                        header, ByteStreams.limit(in, header.end()).transferTo(Channels.newOutputStream(copy)));
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw header.error("the archive is damaged: the checksum does not match");
                }
                return new StoredArray(header, new Bytes(copy, header), Optional.empty());
            }
        }
    }

    private static ArrayHeader header(String place, ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = new BufferedInputStream(zip.getInputStream(entry))) {
            return Npy.read(place, in);
        }
    }
}
