package org.sismatch.internal.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a provider came from.
 *
 * @param location a jar, a subfolder of jars or a folder of classes
 * @param bundled whether it is a part of sis
 */
public record Origin(Path location, boolean bundled) {
    /** Qualifies a bundled name in every installation and every release. */
    static final String BUNDLED = "bundled";

    /** The file's name; a build's folder of classes is known only by its path. */
    public String name() {
        Path file = location.getFileName();
        return file == null || file.toString().endsWith("classes") ? location.toString() : file.toString();
    }

    /** Spelt out, since Java takes 15 ms to link the first {@code equals} that a record derives. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin origin && bundled == origin.bundled && location.equals(origin.location);
    }

    @Override
    public int hashCode() {
        return location.hashCode();
    }

    boolean isCalled(String qualifier) {
        return qualifier.equals(BUNDLED) ? bundled : qualifiers().contains(qualifier);
    }

    /** All that may stand before the slash of {@code jar-name/name}, from the shortest to the whole path. */
    List<String> qualifiers() {
        List<String> qualifiers = new ArrayList<>();
        String stem = String.valueOf(location.getFileName()).replaceFirst("(?i)\\.jar$", "");
        qualifiers.add(stem.replaceFirst("-\\d.*", ""));
        qualifiers.add(stem);
        for (int from = location.getNameCount() - 1; from >= 0; from--) {
            qualifiers.add(location.subpath(from, location.getNameCount()).toString());
        }
        qualifiers.add(location.toString());
        // A colon would start the parameters.
        qualifiers.replaceAll(qualifier -> qualifier.replace(':', '_').strip());
        qualifiers.removeAll(List.of("", BUNDLED));
        if (bundled) {
            qualifiers.add(0, BUNDLED);
        }
        return qualifiers;
    }
}
