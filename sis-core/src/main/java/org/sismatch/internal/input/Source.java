package org.sismatch.internal.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Weighting;
import org.sismatch.request.GraphSource;

/** A file or a stream as a format sees it: unpacked, and open to any number of readings. */
final class Source implements GraphFormat.Input {
    private final String name;
    private final Content content;
    private final GraphSource request;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean isEdgeList;
    private Set<String> everyone = Set.of();
    private Optional<GraphFormat.SignedEntries> signedEntries = Optional.empty();

    private Source(String name, Content content, GraphSource request) {
        this.name = name;
        this.content = content;
        this.request = request;
    }

    /**
     * Lends a file, which may be a pipe, or a stream, which is left open, to a reader. Gzip and bzip2 are unpacked. Every
     * failure to read, and every refusal by the reader, becomes an {@link InputException} that starts with the path.
     */
    static <T> T read(GraphSource request, Use<T> use) {
        Path file = request.file().orElse(null);
        String prefix = file == null ? "" : file + ": ";
        String name = file == null ? "" : String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(gz|bz2)$", "");
        try (Content raw = file == null ? keptOpen(request.stream().orElseThrow()) : content(file);
                Content content = Unpacked.ifPacked(raw)) {
            return use.apply(new Source(name, content, request));
        } catch (IOException failure) {
            throw new InputException(prefix + FileFailure.ofReading(failure), failure);
        } catch (UncheckedIOException failure) {
            throw new InputException(
                    prefix + FileFailure.ofReading(Objects.requireNonNull(failure.getCause())), failure);
        } catch (InputException refusal) {
            throw new InputException(prefix + refusal.getMessage(), refusal);
        }
    }

    /** Whether this is xz or a tar archive. The first release handed these to formats as they are. */
    boolean isWrapped() throws IOException {
        return Unpacked.isXz(content) || isTar(content);
    }

    /** Lends what xz and tar hold to a reader; or this source, if it is neither. */
    <T> T unwrap(Use<T> use) throws IOException {
        if (Unpacked.isXz(content)) {
            try (Content inner = Unpacked.ofXz(content)) {
                return new Source(name.replaceFirst("(?i)\\.xz$", ""), inner, request).untar(use);
            }
        }
        return untar(use);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream open() throws IOException {
        return content.open();
    }

    @Override
    public boolean pattern() {
        return request.isPattern();
    }

    @Override
    public Weighting weighting() {
        return request.weighting();
    }

    @Override
    public Optional<GraphFormat.SignedEntries> signedEntries() {
        return signedEntries;
    }

    void tellEntriesTo(Optional<GraphFormat.SignedEntries> listener) {
        signedEntries = listener;
    }

    @Override
    public MatchingRules rules() {
        return request.rules();
    }

    @Override
    public Set<String> names() {
        return everyone;
    }

    void setNames(List<String> names) {
        everyone = Set.copyOf(names);
    }

    @Override
    public void note(String remark) {
        notes.add(Objects.requireNonNull(remark));
    }

    @Override
    public void markAsEdgeList() {
        isEdgeList = true;
    }

    boolean isEdgeList() {
        return isEdgeList;
    }

    /** The remarks made so far, each once. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    /** The same content with no remarks yet, so that a format's trial leaves no trace. */
    Source fresh() {
        return new Source(name, content, request);
    }

    private <T> T untar(Use<T> use) throws IOException {
        if (!isTar(content)) {
            return use.apply(this);
        }
        TarMember member = TarMember.of(content);
        Source inner = new Source(member.fileName(), member, request);
        inner.note("read " + member + " from the archive");
        return use.apply(inner);
    }

    private static boolean isTar(Content content) throws IOException {
        String start = content.start(265);
        return start.startsWith("ustar\0", 257) || start.startsWith("ustar  \0", 257);
    }

    private static Content content(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException("this is a folder, not a file");
        }
        return Files.isRegularFile(file) ? () -> Files.newInputStream(file) : new Spool(Files.newInputStream(file));
    }

    private static Content keptOpen(InputStream in) {
        return new Spool(new FilterInputStream(in) {
            @Override
            public void close() {}
        });
    }

    /** What is done with a source while it is open. */
    @FunctionalInterface
    interface Use<T> {
        T apply(Source source) throws IOException;
    }
}
