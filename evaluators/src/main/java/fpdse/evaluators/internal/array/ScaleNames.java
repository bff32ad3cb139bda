package fpdse.evaluators.internal.array;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds by their names the tensors that say what a quantised tensor's codes stand for. */
final class ScaleNames {
    /** What ModelOpt, compressed-tensors, FP8 checkpoints and MXFP4 checkpoints add to a tensor's name. */
    private static final List<String> KNOWN =
            List.of("_scale", "_scale_2", "_scale_inv", "_global_scale", "_zero_point", "_scales", ".scales");

    /** The end of the codes' own name that the names of their scales lack. */
    private static final Pattern CODES = Pattern.compile("(_packed|[._]blocks)$");

    /** Those, and the names in GPTQ, AWQ, bitsandbytes and others, whose layouts are not read. */
    private static final Pattern ANY = Pattern.compile("(?i)scale|zero|absmax|quant_|g_idx|scb$");

    /** These scale a layer's inputs, outputs or cache, and not its weights. */
    private static final Pattern OF_ACTIVATIONS =
            Pattern.compile("^((input|output|act|activation|q|k|v|kv|prob|pre_quant)_|scale_input).*");

    private ScaleNames() {}

    /** Those whose meaning is known. */
    static List<String> known(String tensor, Set<String> names) {
        return KNOWN.stream()
                .map(suffix -> stem(tensor) + suffix)
                .filter(names::contains)
                .toList();
    }

    /** Those that look like scales and belong to no other tensor, in the tensor's own layer or under its name. */
    static List<String> unknown(String tensor, Set<String> names) {
        String layer = tensor.substring(0, tensor.lastIndexOf('.') + 1);
        List<String> neighbours = names.stream()
                .filter(name -> name.startsWith(layer))
                .filter(name -> name.startsWith(tensor + ".") || name.indexOf('.', layer.length()) < 0)
                .toList();
        return neighbours.stream()
                .filter(name -> !name.equals(tensor))
                .filter(name -> ANY.matcher(name.substring(layer.length())).find())
                .filter(name ->
                        !OF_ACTIVATIONS.matcher(name.substring(layer.length())).matches())
                .filter(name -> neighbours.stream()
                        .noneMatch(owner -> known(owner, names).contains(name)))
                .toList();
    }

    private static String stem(String tensor) {
        return CODES.matcher(tensor).replaceFirst("");
    }
}
