package org.sismatch.internal.plugin.authoring;

import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.result.PluginException;

/** A contract test of one plugin with one setting. Throws {@link ContractViolation}, or {@link InputException} if declined. */
interface GraphTrial {
    String SEED_DOES_NOT_REPEAT = "a seed does not repeat: two runs with one seed differ. Use no randomness but the"
            + " generator given, and keep nothing in static fields";

    /** The flags that name the setting. */
    String setting();

    void run(Graph graph);

    /** The checks too slow for every graph, above all that of thread safety. */
    void checkConcurrently(Graph graph);

    /** The graph as the plugin would get it from the engine. */
    default Graph asPluginSeesIt(Graph graph) {
        return graph;
    }

    /** Prepares the plugin for another graph, whose failures are not reported against the one on trial. */
    static boolean succeeds(Runnable preparation) {
        try {
            preparation.run();
            return true;
        } catch (InputException | PluginException notTaken) {
            return false;
        }
    }
}
