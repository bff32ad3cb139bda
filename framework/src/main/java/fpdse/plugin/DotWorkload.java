package fpdse.plugin;

/** A workload of whole dot products. Each run of {@link #length} samples holds the pairs a and b of one of them. */
public interface DotWorkload extends Workload {
    /** The number of terms in each dot product. */
    int length();
}
