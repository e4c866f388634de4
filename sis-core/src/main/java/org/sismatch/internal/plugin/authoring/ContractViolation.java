package org.sismatch.internal.plugin.authoring;

import java.util.function.BooleanSupplier;
import org.sismatch.result.PluginException;

/** A plugin's violation of its contract. */
final class ContractViolation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ContractViolation(String message) {
        super(message);
    }

    static void unless(boolean holds, String message) {
        if (!holds) {
            throw new ContractViolation(message);
        }
    }

    /** Repeats a call that has already succeeded, so an exception too is evidence of the given fault. */
    static void unlessStill(BooleanSupplier holds, String message) {
        try {
            unless(holds.getAsBoolean(), message);
        } catch (PluginException thrown) {
            throw new ContractViolation(message + " (" + thrown.getMessage() + ")");
        }
    }
}
