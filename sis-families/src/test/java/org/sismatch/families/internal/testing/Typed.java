package org.sismatch.families.internal.testing;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.Weighting;

/** An input held in memory. */
public final class Typed implements GraphFormat.Input {
    private final String name;
    private final byte[] bytes;
    private final boolean pattern;
    private final Set<String> notes = new LinkedHashSet<>();

    private boolean isEdgeList;
    private Weighting weighting = Weighting.PLAIN;

    public Typed(String name, byte[] bytes, boolean pattern) {
        this.name = name;
        this.bytes = bytes.clone();
        this.pattern = pattern;
    }

    public static Typed of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Typed of(byte[] bytes) {
        return new Typed("", bytes, false);
    }

    public Typed named(String fileName) {
        return new Typed(fileName, bytes, pattern);
    }

    public Typed weighted(Weighting rule) {
        Typed copy = new Typed(name, bytes, pattern);
        copy.weighting = rule;
        return copy;
    }

    @Override
    public Weighting weighting() {
        return weighting;
    }

    public Typed asPattern() {
        return new Typed(name, bytes, true);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public boolean pattern() {
        return pattern;
    }

    @Override
    public void note(String remark) {
        notes.add(remark);
    }

    @Override
    public void markAsEdgeList() {
        isEdgeList = true;
    }

    public boolean isEdgeList() {
        return isEdgeList;
    }

    public String notes() {
        return String.join("\n", notes);
    }
}
