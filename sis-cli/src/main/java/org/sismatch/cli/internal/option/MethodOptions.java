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
            completionCandidates = MethodNames.class,
            description =
                    "One of ${COMPLETION-CANDIDATES}; or, to count, an estimator from a plugin. Default: auto. With auto:plugins=true it also tries the samplers of your plugins.")
    private @Nullable String method;

    @Option(
            names = "--order",
            paramLabel = "SPEC",
            description = "Use importance sampling, with the rows in this order. See: sis list orderings")
    private @Nullable String order;

    @Option(
            names = "--proposal",
            paramLabel = "SPEC",
            description = "Use importance sampling, with this rule for picking a row's column. See: sis list proposals")
    private @Nullable String proposal;

    @Option(
            names = "--states",
            paramLabel = "N",
            description = "For --method merged: how many partial matchings to keep. Default: chosen by a pilot run.")
    private @Nullable String states;

    @Option(
            names = "--scaling",
            paramLabel = "C",
            description =
                    "For --method merged or contraction: the look-ahead, from 0 (Sinkhorn) to 1 (Bethe). Default: chosen for the graph.")
    private @Nullable String scaling;

    public Settings applyTo(Settings given) {
        Settings settings = method == null ? given : given.withMethod(method);
        settings = order == null ? settings : settings.withOrder(order);
        settings = proposal == null ? settings : settings.withProposal(proposal);
        settings = states == null ? settings : settings.withStates(Typed.integer("--states", states));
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
