package org.sismatch.request;

import java.util.Locale;

/** How a result is obtained. A later release may add methods, so a switch over them needs a default. */
public enum Method {
    /** Exact where that is cheap, and otherwise the estimator that wins a short race; for each block by itself. */
    AUTO,
    /** Exact, or refused with the predicted cost. */
    EXACT,
    /** Sequential importance sampling with one ordering and one proposal. */
    SIS,
    /** A sweep that keeps many partial matchings, merges the equal ones and thins the rest. */
    MERGED,
    /** Importance sampling that keeps two edges of each vertex, and sums over both by contracting them. */
    CONTRACTION,
    /** The worm chain: a Markov chain on near-perfect matchings, whose cost is polynomial where it mixes. */
    WORM,
    /** The switch chain, which swaps the columns of two rows. It does not count, and declines where it may miss matchings. */
    SWITCH,
    /** Rejection under an upper bound on the permanent. It only counts, and always {@linkplain Settings#withGuarantee with a guarantee}. */
    REJECTION,
    /** A plugin's {@link org.sismatch.api.Estimator}, which only counts. It is {@linkplain Settings#withMethod(String) set by its own name}. */
    PLUGIN;

    /** {@return the name in lower case, which for a built-in method is typed after {@code --method}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
