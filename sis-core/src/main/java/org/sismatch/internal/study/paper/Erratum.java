package org.sismatch.internal.study.paper;

/** Why a printed value differs from the computed one. */
public enum Erratum {
    NONE("No cause is known."),
    LEADING_TERMS("The paper's N* keeps only the leading terms, exp(mu n + sigma sqrt(n)) / Z. The mean and the"
            + " variance of log T also have constant terms, which make the exact N* smaller."),
    ROUNDED_CONSTANTS("The paper evaluates its formulas with rounded constants. They are multiplied by n in an"
            + " exponent, so the error grows with n."),
    RANDOM_VARIANCE("The paper's formula is 5 c (z phi^2)^-(n+1). Its row comes out with c = 0.1191, where its text has"
            + " 0.1911, and with z rounded to 0.3720."),
    FIXED_VARIANCE("The paper's formula is right, but its row comes out with the singularity z rounded to 0.366."),
    GREEDY_VARIANCE("The factor (8 + 17 z + 9 z^2) / 69 in the paper's formula is about a fifth too large, and its row"
            + " comes out with z rounded to 0.3747."),
    END_ROWS("The paper takes 6^(n/3) for Brègman's product, as if the first and the last row had three columns too."
            + " That explains all but 0.8% of the difference.");

    private final String explanation;

    Erratum(String explanation) {
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }
}
