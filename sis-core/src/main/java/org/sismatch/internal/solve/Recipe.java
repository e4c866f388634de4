package org.sismatch.internal.solve;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sismatch.api.Estimator;
import org.sismatch.api.InputException;
import org.sismatch.api.Ordering;
import org.sismatch.api.Proposal;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Spec;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;

/**
 * A method by name, with its parameters as they are typed: all that is needed to prepare an estimator again, here or on
 * another machine.
 */
public record Recipe(Method method, Map<String, String> parameters) implements Serializable {
    public static final String ORDER = "order";
    public static final String PROPOSAL = "proposal";
    public static final String STATES = "states";
    public static final String SCALING = "scaling";

    /** The spec of a plugin's estimator. Its own parameters are inside, so they may have any names. */
    public static final String ESTIMATOR = "estimator";

    /** These have flags of their own, in this order. Any other is typed as {@code --method name:key=value}. */
    private static final List<String> FLAGS = List.of(ORDER, PROPOSAL, STATES, SCALING);

    public Recipe {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** What the settings ask for, with plugins under their labels. Refuses a name that no plugin has. */
    public static Recipe of(Settings settings, Catalog catalog) {
        Map<String, String> given = new HashMap<>(
                settings.method() == Method.PLUGIN
                        ? Map.of(
                                ESTIMATOR,
                                catalog.select(Estimator.class, settings.methodSpec())
                                        .spec())
                        : Spec.parse(settings.methodSpec()).values());
        for (String flag : FLAGS) {
            if (given.containsKey(flag)) {
                throw new InputException("write --" + flag + " " + given.get(flag)
                        + " as a flag of its own, not after the method's name");
            }
        }
        settings.order()
                .ifPresent(spec ->
                        given.put(ORDER, catalog.select(Ordering.class, spec).spec()));
        settings.proposal()
                .ifPresent(spec ->
                        given.put(PROPOSAL, catalog.select(Proposal.class, spec).spec()));
        settings.states().ifPresent(states -> given.put(STATES, states.toString()));
        settings.scaling().ifPresent(c -> given.put(SCALING, text(c)));
        return new Recipe(settings.method(), given);
    }

    /** A number as a parameter. A double's own text differs between JDKs. */
    public static String text(double number) {
        BigDecimal typed = new BigDecimal(number, new MathContext(15));
        return (typed.doubleValue() == number ? typed : new BigDecimal(number, MathContext.DECIMAL64))
                .stripTrailingZeros()
                .toPlainString();
    }

    public Optional<String> get(String parameter) {
        return Optional.ofNullable(parameters.get(parameter));
    }

    /** The method as it is typed, without parameters. */
    public String name() {
        return name(flags());
    }

    /** The same of some {@link #flags()}. */
    public static String name(List<String> flags) {
        return flags.get(1).split(":", 2)[0];
    }

    /** The command-line flags that name it. */
    public List<String> flags() {
        return flags(method.toString(), parameters);
    }

    /** The same for a method that this release need not know. */
    public static List<String> flags(String method, Map<String, String> parameters) {
        Map<String, String> others = new TreeMap<>(parameters);
        others.keySet().removeAll(FLAGS);
        String spec = method.equals(Method.PLUGIN.toString())
                ? others.getOrDefault(ESTIMATOR, method)
                : Spec.text(method, others);
        List<String> flags = new ArrayList<>(List.of("--method", spec));
        FLAGS.stream()
                .filter(parameters::containsKey)
                .forEach(flag -> flags.addAll(List.of("--" + flag, parameters.get(flag))));
        return List.copyOf(flags);
    }

    /** A parameter as a message names it. */
    static String spelling(String parameter) {
        return FLAGS.contains(parameter) ? "--" + parameter : "the parameter '" + parameter + "'";
    }

    @Override
    public String toString() {
        return String.join(" ", flags());
    }
}
