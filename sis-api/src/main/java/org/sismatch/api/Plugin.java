package org.sismatch.api;

import java.util.List;

/**
 * What every provider has: a name, a description and typed parameters.
 *
 * <p>A provider is a public class with a public constructor without arguments, registered for {@link
 * java.util.ServiceLoader} under one of {@link GraphFamily}, {@link GraphFormat}, {@link Ordering}, {@link Proposal},
 * {@link Estimator}, {@link Statistic} and {@link TableStatistic}. One instance serves all threads and all runs, so it
 * keeps no state.
 */
public interface Plugin {
    /**
     * Returns the name that users type.
     *
     * @return lower-case letters, digits and hyphens, starting with a letter
     */
    String name();

    /**
     * Returns the line that {@code sis list} shows.
     *
     * @return one line of plain text
     */
    String description();

    /**
     * Returns the parameters that users may set, as in {@code name:key=value,key=value}.
     *
     * @return the parameters, with distinct names; none by default
     */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
