package org.sismatch.internal.task.count;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sismatch.api.Ordering;
import org.sismatch.api.Proposal;
import org.sismatch.api.SamplerSpec;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.request.Method;
import org.sismatch.request.Samplers;
import org.sismatch.request.Settings;

/** One row of a comparison: a method, with the ordering and the proposal that it is given. */
record ComparedSampler(String method, Optional<String> order, Optional<String> proposal) {
    /** Every combination, in the order given. Refuses a name or a parameter that fits no graph. */
    static List<ComparedSampler> all(Samplers samplers, Catalog catalog) {
        List<String> methods = new ArrayList<>(samplers.methods());
        if (methods.isEmpty()
                || (!samplers.orders().isEmpty() && methods.stream().noneMatch(method -> takes(method, Recipe.ORDER)))
                || (!samplers.proposals().isEmpty()
                        && methods.stream().noneMatch(method -> takes(method, Recipe.PROPOSAL)))) {
            methods.add(Method.SIS.toString());
        }
        Set<ComparedSampler> all = new LinkedHashSet<>();
        for (String typed : methods) {
            Settings named = Settings.defaults().withMethod(typed);
            List<String> orders = takes(typed, Recipe.ORDER) ? samplers.orders() : List.of();
            List<String> proposals = takes(typed, Recipe.PROPOSAL) ? samplers.proposals() : List.of();
            if (named.method() == Method.SIS && orders.isEmpty()) {
                orders = catalog.all(Ordering.class).stream()
                        .map(Selection::spec)
                        .toList();
            }
            if (named.method() == Method.SIS && proposals.isEmpty()) {
                proposals = List.of(catalog.bundled(Proposal.class, SamplerSpec.DEFAULT.proposal())
                        .spec());
            }
            for (Optional<String> proposal : eachOrNone(proposals)) {
                eachOrNone(orders).forEach(order -> all.add(new ComparedSampler(named.methodSpec(), order, proposal)));
            }
        }
        all.forEach(sampler -> AllMethods.LIST.check(Recipe.of(sampler.applyTo(Settings.defaults()), catalog)));
        return List.copyOf(all);
    }

    Settings applyTo(Settings settings) {
        Settings named = settings.withMethod(method);
        Settings ordered = order.map(named::withOrder).orElse(named);
        return proposal.map(ordered::withProposal).orElse(ordered);
    }

    /** Such as "greedy with uniform", "merged with frontier" or "worm". */
    @Override
    public String toString() {
        return Stream.of(Optional.of(method).filter(name -> !name.equals(Method.SIS.toString())), order, proposal)
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" with "));
    }

    private static boolean takes(String spec, String parameter) {
        Method method = Settings.defaults().withMethod(spec).method();
        return AllMethods.LIST.estimators().stream()
                .anyMatch(estimator ->
                        estimator.method() == method && estimator.parameters().contains(parameter));
    }

    private static List<Optional<String>> eachOrNone(List<String> specs) {
        return specs.isEmpty()
                ? List.of(Optional.empty())
                : specs.stream().map(Optional::of).toList();
    }
}
