package fpdse.internal.space;

import fpdse.internal.yaml.Within;
import fpdse.internal.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** The keys of a space file, as Jackson binds them. Those that take several shapes stay nodes for their own readers. */
public record SpaceFile(
        @Nullable YamlNode name,
        @Nullable YamlNode unit,
        @Nullable YamlNode operation,
        @Nullable YamlNode format,
        @Nullable YamlNode formatB,
        @Nullable YamlNode resultFormat,
        @Nullable YamlNode terms,
        @Nullable YamlNode components,
        @Nullable YamlNode mapping,
        @Nullable YamlNode stages,
        @Nullable YamlNode handshake,
        @Nullable YamlNode stepsPerCycle,
        @Within(min = 1e-6, max = 1e6) @Nullable Double clockMhz,
        @Nullable YamlNode wireFf,
        @Nullable YamlNode inputDelayNs,
        @Nullable YamlNode outputDelayNs,
        @Nullable YamlNode workload,
        @Nullable YamlNode target,
        @Nullable YamlNode library,
        @Nullable YamlNode frequencyMhz,
        @Within(min = 256, max = 65_536) @Nullable Long powerSamples,
        @Nullable YamlNode evaluators,
        @Within(min = 1, max = 1e6) @Nullable Long toolTimeoutS,
        @Nullable YamlNode objectives,
        @Nullable YamlNode constraints,
        @Nullable YamlNode references,
        @Nullable YamlNode search) {

    /** Under {@code search}. */
    public record Search(
            @Nullable YamlNode strategy,

            @Within(min = 1, max = SearchSettings.MAX_BUDGET) @Nullable
            Long budget,

            @Nullable Long seed,
            @Within(min = 4, max = 1000) @Nullable Long population,

            @Within(min = 0, max = SearchSettings.MAX_BUDGET) @Nullable
            Long stall) {}

    /** Under each metric of {@code constraints}. */
    record Bounds(@Nullable Double min, @Nullable Double max) {}

    /** Under {@code format}. */
    record Widths(
            @Nullable YamlNode exponent,
            @Nullable YamlNode fraction,
            @Nullable YamlNode encoding) {}

    /** Wherever whole numbers are listed. */
    record Range(
            @Nullable YamlNode min,
            @Nullable YamlNode max,
            @Within(min = 1, max = 1e9) @Nullable Long step) {}
}
