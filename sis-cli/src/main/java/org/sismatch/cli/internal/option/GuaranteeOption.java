package org.sismatch.cli.internal.option;

import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import org.sismatch.request.Settings;
import picocli.CommandLine.Option;

/** Asks for an error that is proven. */
public final class GuaranteeOption {
    @Option(
            names = "--guarantee",
            paramLabel = "P",
            description = "Prove that the estimate is within --error of the truth with this probability, such as 95%%.")
    private @Nullable String guarantee;

    public Settings applyTo(Settings settings) {
        if (guarantee == null) {
            return settings;
        }
        double probability = Typed.fraction("--guarantee", guarantee);
        // A small one is more likely the chance of failure.
        if (!(probability >= 0.5 && probability < 1)) {
            throw new InputException(
                    "--guarantee must be at least 50% and below 100%, such as 95% or 0.95, but is '" + guarantee + "'");
        }
        return settings.withGuarantee(probability);
    }
}
