package org.sismatch.internal.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sismatch.api.Estimator;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.api.Ordering;
import org.sismatch.api.Plugin;
import org.sismatch.api.Proposal;
import org.sismatch.api.Statistic;
import org.sismatch.api.TableStatistic;
import org.sismatch.request.Method;

/** The contracts, in the order in which they are listed. */
public enum PluginKind {
    FAMILY("family", "families", GraphFamily.class),
    ORDERING("ordering", "orderings", Ordering.class),
    PROPOSAL("proposal", "proposals", Proposal.class),
    STATISTIC("statistic", "statistics", Statistic.class),
    FORMAT("format", "formats", GraphFormat.class),
    TABLE_STATISTIC("table-statistic", "table-statistics", TableStatistic.class),
    ESTIMATOR("estimator", "estimators", Estimator.class);

    private final String singular;
    private final String plural;
    private final Class<? extends Plugin> contract;

    PluginKind(String singular, String plural, Class<? extends Plugin> contract) {
        this.singular = singular;
        this.plural = plural;
        this.contract = contract;
    }

    /** The kind that a user typed, in the singular or the plural. */
    public static PluginKind named(String typed) {
        List<String> known = new ArrayList<>();
        for (PluginKind kind : values()) {
            if (typed.equals(kind.singular) || typed.equals(kind.plural)) {
                return kind;
            }
            known.add(kind.plural);
        }
        throw new InputException(Spelling.unknown("kind", "kinds", typed, known));
    }

    public static PluginKind of(Class<? extends Plugin> contract) {
        for (PluginKind kind : values()) {
            if (kind.contract == contract) {
                return kind;
            }
        }
        throw new IllegalArgumentException(contract + " is no contract");
    }

    /** The names that the engine answers to where a plugin of this kind is named. They win over a plugin's. */
    public List<String> builtInNames() {
        return this == ESTIMATOR
                ? Arrays.stream(Method.values())
                        .filter(method -> method != Method.PLUGIN)
                        .map(Method::toString)
                        .toList()
                : List.of();
    }

    public String singular() {
        return singular;
    }

    public String plural() {
        return plural;
    }

    public Class<? extends Plugin> contract() {
        return contract;
    }
}
