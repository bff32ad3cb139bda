package fpdse.evaluators.internal.array;

import com.google.common.base.Splitter;
import fpdse.internal.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A tensor's real values: its stored words, and the scales beside them if it is quantised. */
public final class Tensor {
    /**
     * What the workload says of one tensor. Each text is empty where it says nothing.
     *
     * @param side "a" or "b", with which its keys end
     * @param name its name in the file
     * @param words the format of its words
     * @param scales the names of its scale tensors with spaces between them, or "none"
     */
    public record Request(String side, String name, String words, String scales) {
        String wordsKey() {
            return "words_" + side;
        }

        String scalesKey() {
            return "scale_tensors_" + side;
        }
    }

    private static final String NONE = "none";

    /** How many FP4 codes share a scale in NVFP4, and in MXFP4. */
    private static final int NVFP4_BLOCK = 16;

    private static final int MXFP4_BLOCK = 32;

    private final Request request;
    private final List<String> warnings = new ArrayList<>();
    private final StoredArray codes;
    private final List<Scale> scales;

    /** Opens a tensor in a {@code .npy}, {@code .npz} or {@code .safetensors} file, or through an index of shards. */
    public Tensor(Path path, Request request) {
        this.request = request;
        TensorFile file = TensorFile.open(path);
        String name = file.choose(request.name(), "tensor_" + request.side());
        StoredArray stored = file.read(name);
        if (stored.header().shape().isEmpty()) {
            throw stored.header().error("it is a single number, and has no rows");
        }
        if (!request.words().isEmpty()) {
            stored = stored.as(Dtype.named(request.words()));
        }
        stored.header().requireFormat(request.wordsKey());
        Map<String, StoredArray> beside = new LinkedHashMap<>();
        for (String scale : scaleNames(file, name, stored.header())) {
            beside.put(scale, readScale(file, scale));
        }
        codes = request.words().isEmpty() ? unpacked(stored, name, beside) : stored;
        scales = beside.entrySet().stream()
                .map(scale -> Scale.over(codes.header(), scale.getKey(), scale.getValue()))
                .sorted(Comparator.comparing(Scale::role))
                .toList();
        if (!scales.isEmpty() && request.scales().isEmpty()) {
            warn("its values are taken to be " + codes.header().dtype() + " codes" + arithmetic() + ". To confirm that,"
                    + " give the workload \"" + request.scalesKey() + ": " + String.join(" ", beside.keySet()) + "\"");
        }
    }

    private List<String> scaleNames(TensorFile file, String name, ArrayHeader header) {
        if (!request.scales().isEmpty()) {
            return Names.fold(request.scales()).equals(NONE)
                    ? List.of()
                    : Splitter.onPattern("[\\s,]+")
                            .omitEmptyStrings()
                            .splitToStream(request.scales())
                            .map(scale -> file.choose(scale, request.scalesKey()))
                            .toList();
        }
        List<String> known = ScaleNames.known(name, file.names());
        String key = "\"" + request.scalesKey() + "\"";
        String bare = "\"" + request.scalesKey() + ": " + NONE + "\"";
        if (!header.dtype().isQuantised()) {
            if (!known.isEmpty()) {
                warnings.add(header.place() + ": it holds " + header.dtype() + ", so " + TensorNames.quote(known.get(0))
                        + " beside it is not applied. Name that in " + key + " to apply it, or give " + bare);
            }
            return List.of();
        }
        Optional<String> unknown =
                ScaleNames.unknown(name, file.names()).stream().findFirst();
        if (unknown.isPresent()) {
            throw header.error("it holds quantised codes, and it is not known how " + TensorNames.quote(unknown.get())
                    + " beside it applies to them. Save the real values instead. Or name the tensors that multiply the"
                    + " codes in " + key + ", or give " + bare + " for the bare codes");
        }
        if (known.isEmpty() && (request.words().isEmpty() || !name.isEmpty())) {
            warnings.add(header.place() + ": it holds " + header.dtype() + " with no scale beside it, so its bare"
                    + " values are used. To confirm that, give the workload " + bare
                    + (header.dtype().kind() == Dtype.Kind.INTEGER
                                    && request.words().isEmpty()
                            ? ". If they are the bits of a format, name it in \"" + request.wordsKey() + "\""
                            : ""));
        }
        return known;
    }

    /** A scale in unsigned bytes is E8M0, for which most tools have no type. */
    private static StoredArray readScale(TensorFile file, String name) {
        StoredArray scale = file.read(name);
        Dtype dtype = scale.header().dtype();
        if (dtype.kind() == Dtype.Kind.RAW) {
            throw scale.header().error("this scale holds " + dtype + " of no known format. Save it as float32");
        }
        return Scale.Role.of(name) == Scale.Role.FACTOR && dtype.name().equals("uint8") ? scale.as(Dtype.E8M0) : scale;
    }

    /** Integers with a scale may each hold several codes. NVFP4 and MXFP4 show by their scale's type and count. */
    private StoredArray unpacked(StoredArray stored, String name, Map<String, StoredArray> beside) {
        ArrayHeader header = stored.header();
        if (header.dtype().kind() != Dtype.Kind.INTEGER || beside.isEmpty()) {
            return stored;
        }
        if (header.bits() == Byte.SIZE
                && beside.values().stream().anyMatch(scale -> scalesFp4(header, scale.header()))) {
            return stored.as(Dtype.named("e2m1"));
        }
        boolean centred = beside.keySet().stream().anyMatch(scale -> Scale.Role.of(scale) == Scale.Role.ZERO_POINT);
        if (name.endsWith("_packed")
                || header.bits() > Short.SIZE
                || (header.dtype().name().equals("uint8") && !centred)) {
            throw header.error("it holds " + header.dtype() + " with the scale "
                    + TensorNames.quote(beside.keySet().iterator().next())
                    + ", and how its codes are packed is not known. Save the real values instead"
                    + (header.bits() == Byte.SIZE
                            ? ", or give \"" + request.wordsKey()
                                    + "\" as uint8, or as e2m1, int4 or uint4 for two to a byte"
                            : ""));
        }
        return stored;
    }

    private static boolean scalesFp4(ArrayHeader bytes, ArrayHeader scale) {
        long codes = 2 * bytes.count();
        return (scale.dtype().name().equals("e4m3") && codes == NVFP4_BLOCK * scale.count())
                || (scale.dtype().equals(Dtype.E8M0) && codes == MXFP4_BLOCK * scale.count());
    }

    private void warn(String text) {
        warnings.add(place() + ": " + text);
    }

    private String arithmetic() {
        return (codes.header().bits() == ArrayHeader.HALF_BYTE ? ", two to a byte" : "")
                + scales.stream().map(scale -> ", " + scale.describe()).collect(Collectors.joining());
    }

    StoredArray codes() {
        return codes;
    }

    List<Scale> scales() {
        return scales;
    }

    /** One size or more. */
    public List<Long> shape() {
        return codes.header().shape();
    }

    /** Its file, and its name if it has one. */
    public String place() {
        return codes.header().place();
    }

    /** Its dtype, shape and scales. */
    public String describe() {
        return codes.header().describe() + arithmetic();
    }

    /** What had to be guessed. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
