package org.sismatch.cli.internal.option;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sismatch.Sis;
import org.sismatch.api.InputException;
import org.sismatch.result.PluginInfo;

/**
 * One combination of {@code --family} and {@code -n}.
 *
 * @param spec the family with all its parameters
 */
public record FamilySize(String spec) {
    private static final Pattern SIZE = Pattern.compile("(?<=[:,])\\s*n\\s*=([^,]*)(,|$)");

    /** A size is added as a parameter, so the family itself judges it. */
    private static FamilySize of(String family, String n) {
        return new FamilySize(family + (family.contains(":") ? "," : ":") + "n=" + n);
    }

    /** Each family at each size. Where some families take a size, one that has no n or gives its own comes once. */
    static List<FamilySize> all(List<String> families, List<String> sizes, Sis sis) {
        if (sizes.size() > 1) {
            sizes.forEach(size -> Typed.whole("each number in -n", size, Long.MIN_VALUE, Long.MAX_VALUE));
        }
        List<String> sized = families.size() == 1
                ? families
                : families.stream().filter(family -> lacksSize(family, sis)).toList();
        return families.stream()
                .flatMap(family -> !sizes.isEmpty() && (sized.isEmpty() || sized.contains(family))
                        ? sizes.stream().map(size -> of(family, size.strip()))
                        : Stream.of(new FamilySize(family)))
                .distinct()
                .toList();
    }

    /** The spec without its n. */
    public String family() {
        return n().isEmpty() ? spec : SIZE.matcher(spec).replaceFirst("").replaceFirst("[:,]$", "");
    }

    /** Its n, if it names one that is a whole number. */
    public Optional<Long> n() {
        Matcher size = SIZE.matcher(spec);
        try {
            return size.find()
                    ? Optional.of(Typed.whole("n", size.group(1), Long.MIN_VALUE, Long.MAX_VALUE))
                    : Optional.empty();
        } catch (InputException notWhole) {
            return Optional.empty();
        }
    }

    /** Refuses a misspelt name now, where it would otherwise be missed only after the other families' runs. */
    private static boolean lacksSize(String family, Sis sis) {
        String label = family.split(":", 2)[0].strip();
        List<PluginInfo> named = sis.plugins("families").values().stream()
                .flatMap(List::stream)
                .filter(known -> known.name().equals(label.substring(label.lastIndexOf('/') + 1)))
                .toList();
        if (named.isEmpty()) {
            sis.family(family);
        }
        return !SIZE.matcher(family).find()
                && named.stream()
                        .flatMap(known -> known.parameters().stream())
                        .anyMatch(parameter -> parameter.name().equals("n"));
    }
}
