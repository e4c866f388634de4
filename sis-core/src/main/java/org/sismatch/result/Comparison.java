package org.sismatch.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Several samplers, run on one graph with one seed. Callers use it and do not implement it. */
public interface Comparison {
    /** {@return the reliable samplers by their rank and their time to a 1% error, and then the others; never empty} */
    List<Entry> ranking();

    /** {@return a sentence for each sampler that was left out, with the reason} */
    List<String> warnings();

    /** {@return the faults of the plugins that broke their contract, whose samplers were left out} */
    List<PluginException> failures();

    /** {@return whether the run was cancelled} */
    boolean interrupted();

    /** How one sampler did. Its {@code toString} is its name, such as "greedy with uniform". */
    interface Entry {
        /** {@return its method, as it is typed} */
        String method();

        /** {@return the ordering that it was given, if any} */
        Optional<String> order();

        /** {@return the proposal that it was given, if any} */
        Optional<String> proposal();

        /** {@return its estimate} */
        Count count();

        /**
         * {@return its place by the time to a 1% error, from 1} Samplers share it if none is faster beyond the error of
         * measurement. An unreliable one has no rank, and nor has any if one got no sample or the run was cancelled.
         */
        OptionalInt rank();

        /** {@return the samples for a 1% standard error, projected from their variance; 0 if exact, NaN if not reliable} */
        double samplesToOnePercent();

        /** {@return the time for its set-up and that many samples, on the run's threads of an idle machine; NaN likewise} */
        double secondsToOnePercent();
    }
}
