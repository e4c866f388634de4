package org.sismatch.result;

import java.util.Optional;
import java.util.function.Predicate;
import org.sismatch.api.Graph;

/**
 * Random matchings that are ready to be drawn. They are independent, and none is kept in memory. They are exact if
 * they follow their law exactly. The samples and the seconds are those of the set-up and its pilot. The error is an
 * estimated bound on the total variation distance of each draw from its law; for raw weighted draws it is 0, since
 * their weights correct them.
 */
public interface Draws extends Result {

    /**
     * Hands over the draws in order, on the calling thread unless the settings have a grace period. Each call gives the
     * same draws. A budget of time runs from the call that made this object.
     *
     * @param receiver returns whether it wants more
     * @return how many it was given: fewer than were asked for if it declined, the time ran out, or the run was
     *     cancelled, which {@link #interrupted} then tells
     */
    long deliver(Predicate<Draw> receiver);

    /** One matching. */
    interface Draw {
        /** {@return each row's column, from 0; -1 for a row that is left out, and for every row of a dead end} */
        int[] columns();

        /** {@return the logarithm of a raw draw's weight, minus infinity for a dead end; 0 for other draws} */
        double logWeight();

        /**
         * {@return the table or the graph that was drawn, with its entries as weights} It is there only if margins were
         * asked for and the draw is no dead end. Such a draw has no {@link #columns}.
         */
        default Optional<Graph> table() {
            return Optional.empty();
        }
    }
}
