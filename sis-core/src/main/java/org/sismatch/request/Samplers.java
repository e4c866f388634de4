package org.sismatch.request;

import java.util.List;

/**
 * The samplers of a comparison: each of some methods, with each of some orderings and proposals if it takes those.
 * Immutable: each {@code with} method returns a copy.
 */
public final class Samplers {
    private final List<String> methods;
    private final List<String> orders;
    private final List<String> proposals;

    private Samplers(List<String> methods, List<String> orders, List<String> proposals) {
        this.methods = List.copyOf(methods);
        this.orders = List.copyOf(orders);
        this.proposals = List.copyOf(proposals);
    }

    /** {@return every ordering that needs no argument, with the uniform proposal} */
    public static Samplers defaults() {
        return new Samplers(List.of(), List.of(), List.of());
    }

    /**
     * {@return a copy with these methods, as {@link Settings#withMethod(String)} takes them} The method {@code "sis"} is added
     * if there is no other, or none that takes the orderings or the proposals.
     */
    public Samplers withMethods(List<String> specs) {
        return new Samplers(specs, orders, proposals);
    }

    /** {@return a copy with these orderings, such as {@code "greedy"}; none stands for the default} */
    public Samplers withOrders(List<String> specs) {
        return new Samplers(methods, specs, proposals);
    }

    /** {@return a copy with these proposals, such as {@code "bethe:c=0.9"}; none stands for the default} */
    public Samplers withProposals(List<String> specs) {
        return new Samplers(methods, orders, specs);
    }

    /** {@return the methods that were named} */
    public List<String> methods() {
        return methods;
    }

    /** {@return the orderings that were named} */
    public List<String> orders() {
        return orders;
    }

    /** {@return the proposals that were named} */
    public List<String> proposals() {
        return proposals;
    }
}
