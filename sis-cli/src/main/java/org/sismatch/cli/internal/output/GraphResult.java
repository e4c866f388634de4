package org.sismatch.cli.internal.output;

import java.math.BigInteger;
import java.util.Optional;

/**
 * What a command found for one of its graphs.
 *
 * @param family the family's spec without its n, unless the graph is from a file
 * @param knownCount the count by the family's formula
 */
public record GraphResult<R>(
        LoadedGraph loaded, Optional<String> family, Optional<Long> n, Optional<BigInteger> knownCount, R result) {
    /** The fields that tell one graph's rows from another's. */
    JsonObject addTo(JsonObject json) {
        return json.put("family", family)
                .put("n", n)
                .put("known_count", knownCount.map(BigInteger::toString))
                .put("ln_known_count", knownCount.map(Rounded::log));
    }
}
