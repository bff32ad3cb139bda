package fpdse.evaluators.internal.array;

import fpdse.internal.space.ShardIndex;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** A file of named tensors. The one array of a {@code .npy} file has the empty name. */
final class TensorFile {
    /** Reads the tensor of one of a file's names. */
    interface Reader {
        StoredArray read(String name) throws IOException;
    }

    private static final int HEAD = 64;

    private final Path path;
    private final SortedSet<String> names;
    private final Reader reader;

    TensorFile(Path path, Set<String> names, Reader reader) {
        this.path = path;
        this.names = new TreeSet<>(names);
        this.reader = reader;
    }

    /** The format is told by the content. */
    static TensorFile open(Path path) {
        Optional<ShardIndex> index = ShardIndex.read(path);
        return index.isPresent() ? sharded(path, index.get().shards()) : single(path);
    }

    private static TensorFile single(Path path) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            in.mark(HEAD);
            byte[] head = in.readNBytes(HEAD);
            in.reset();
            if (Npy.begins(head)) {
                ArrayHeader header = Npy.read(path.toString(), in);
                if (Files.size(path) > header.end()) {
                    throw header.error(Npy.SURPLUS);
                }
                return new TensorFile(path, Set.of(""), name -> StoredArray.map(path, header));
            }
            if (Npz.begins(head)) {
                return Npz.open(path);
            }
            if (!isGzip(head) && Safetensors.begins(head)) {
                return Safetensors.open(path, in);
            }
            throw new InputException(path + ": " + unreadable(head));
        } catch (IOException e) {
            throw cannotRead(path, e);
        }
    }

    private static TensorFile sharded(Path index, Map<String, Path> shards) {
        return new TensorFile(index, shards.keySet(), name -> {
            Path shard = shards.get(name);
            String claim = index + ": it puts the tensor " + TensorNames.quote(name) + " in " + shard;
            if (shard == null || !Files.isRegularFile(shard)) {
                throw new InputException(claim + ", but there is no such file. Keep the shards beside their index");
            }
            TensorFile file = single(shard);
            if (!file.names.contains(name)) {
                throw new InputException(claim + ", which does not hold it");
            }
            return file.read(name);
        });
    }

    private static boolean isGzip(byte[] head) {
        // The length of a safetensors header may start with the first two of these bytes, but hardly with all three.
        return head.length > 2 && head[0] == 0x1F && head[1] == (byte) 0x8B && head[2] == 8;
    }

    private static String unreadable(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (isGzip(head)) {
            return "it is gzipped, but its rows are read in any order. Unzip it first";
        }
        if (text.startsWith("version https://git-lfs")) {
            return "it is a Git LFS pointer. Fetch the file itself with \"git lfs pull\"";
        }
        if (text.stripLeading().startsWith("{")) {
            return "it is not an index of shards, which is whole JSON with a \"weight_map\" from tensors to files";
        }
        return text.isEmpty() ? "the file is empty" : "it is neither a .npy, a .npz nor a .safetensors file";
    }

    private static InputException cannotRead(Path path, IOException failure) {
        return new InputException(path + ": cannot read it: " + Failures.describe(failure));
    }

    /** In alphabetical order. */
    Set<String> names() {
        return names;
    }

    /** Checks a name that the user gave under a key. An empty one stands for the file's only tensor. */
    String choose(String wanted, String key) {
        if (names.isEmpty()) {
            throw new InputException(path + ": it holds no tensors");
        }
        if (names.contains(wanted)) {
            return wanted;
        }
        if (wanted.isEmpty() && names.size() == 1) {
            return names.first();
        }
        if (names.equals(Set.of(""))) {
            throw new InputException(
                    path + ": a .npy file holds one array, which has no name. Leave out " + Names.quote(wanted));
        }
        throw new InputException(path + ": "
                + (wanted.isEmpty() ? TensorNames.unnamed(key, names) : TensorNames.unknown(wanted, names)));
    }

    StoredArray read(String name) {
        try {
            return reader.read(name);
        } catch (IOException e) {
            throw cannotRead(path, e);
        }
    }
}
