package org.sismatch.cli.internal.option;

import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import picocli.CommandLine.Option;

/** The options that name a method. */
public final class MethodOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 10,
            completionCandidates = MethodNames.class,
            description =
                    "One of ${COMPLETION-CANDIDATES}; or, to count, an estimator from a plugin. Default: auto. With auto:plugins=true, the samplers that your plugins offer race too.")
    private @Nullable String method;

    @Option(
            names = "--order",
            paramLabel = "SPEC",
            order = 11,
            description = "Sample with this ordering, and take no exact shortcut. With --proposal alone: fixed.")
    private @Nullable String order;

    @Option(
            names = "--proposal",
            paramLabel = "SPEC",
            order = 12,
            description = "Sample with this proposal, and take no exact shortcut. With --order alone: uniform.")
    private @Nullable String proposal;

    @Option(
            names = "--states",
            paramLabel = "N",
            order = 13,
            description = "For merged: how many states to keep. Default: chosen by a pilot.")
    private @Nullable String states;

    @Option(
            names = "--scaling",
            paramLabel = "C",
            order = 14,
            description = "For merged: the look-ahead, from 0 (Sinkhorn) to 1 (Bethe). Default: chosen by a pilot.")
    private @Nullable String scaling;

    public Settings applyTo(Settings given) {
        Settings settings = method == null ? given : given.withMethod(method);
        settings = order == null ? settings : settings.withOrder(order);
        settings = proposal == null ? settings : settings.withProposal(proposal);
        settings = states == null
                ? settings
                : settings.withStates((int) Typed.whole("--states", states, 1, Settings.MAX_STATES));
        return scaling == null ? settings : settings.withScaling(Typed.fraction("--scaling", scaling));
    }

    /** For the help and the shell's completion. */
    static final class MethodNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Method.values())
                    .filter(method -> method != Method.PLUGIN)
                    .map(Method::toString)
                    .iterator();
        }
    }
}
