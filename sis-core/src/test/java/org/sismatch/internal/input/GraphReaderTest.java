package org.sismatch.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.GraphFormat.Fit;
import org.sismatch.api.InputException;
import org.sismatch.api.Weighting;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.plugin.Standing;
import org.sismatch.request.GraphSource;
import org.sismatch.result.PluginException;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class GraphReaderTest {
    private static final String TABLE = "2,1,0\n0,1,1\n1,0,1\n";
    private static final List<Selection<GraphFormat>> BUNDLED = ServiceLoader.load(GraphFormat.class).stream()
            .map(provider -> select(provider.get(), "bundled.jar"))
            .toList();
    private static final GraphReader READER = guessing(BUNDLED);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plain", "gzip", "bzip2", "xz"})
    void unpacksFilesAndStreamsByTheirContent(String method) throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(pack(method, TABLE.substring(0, 6)));
        members.write(pack(method, TABLE.substring(6)));
        Path file = Files.write(folder.resolve("data"), members.toByteArray());
        assertThat(READER.read(GraphSource.of(file)).graph()).hasToString("3 x 3, 6 edges");
        assertThat(READER.read(GraphSource.of(stream(members.toByteArray()))).graph())
                .hasToString("3 x 3, 6 edges");
    }

    @Test
    void aPackedFileKeepsItsInnerName() throws IOException {
        Path file = Files.write(folder.resolve("g.edges.gz"), pack("gzip", "1 2\n2 1\n"));
        assertThat(READER.read(GraphSource.of(file)).format()).isEqualTo("edges");
    }

    @Test
    void aLongStreamCanBeReadAgain() {
        byte[] bytes = new byte[5_000_003];
        new SplittableRandom(1).nextBytes(bytes);
        List<byte[]> readings = Source.read(
                GraphSource.of(stream(bytes)),
                source -> List.of(source.open().readAllBytes(), source.open().readAllBytes()));
        assertThat(readings).allMatch(reading -> Arrays.equals(reading, bytes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip", "bzip2", "xz"})
    void aDamagedArchiveIsRefusedOrIntact(String method) throws IOException {
        byte[] whole = pack(method, TABLE);
        for (int at = 10; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            assertThatThrownBy(() -> READER.read(GraphSource.of(stream(cut))))
                    .hasMessageContaining("damaged or end early");
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x10;
            try {
                assertThat(READER.read(GraphSource.of(stream(flipped))).graph()).hasToString("3 x 3, 6 edges");
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("damaged");
            }
        }
    }

    @Test
    void aStreamThatFailsOnceIsNotTakenToHaveEnded() {
        InputStream failing = new SequenceInputStream(text("1 1 1 1\n".repeat(1 << 13)), new InputStream() {
            private boolean failed;

            @Override
            public int read() {
                return -1;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (failed) {
                    return -1;
                }
                failed = true;
                throw new IOException("broken pipe");
            }
        });
        List<Selection<GraphFormat>> formats = new ArrayList<>(BUNDLED);
        formats.add(
                0,
                select(
                        new Stranger(
                                input -> input.open().readAllBytes().length > 0 ? Fit.NONE : Fit.LIKELY,
                                () -> Graph.of(new double[0][])),
                        "stranger.jar"));
        assertThatThrownBy(() -> guessing(formats).read(GraphSource.of(failing)))
                .hasMessageContaining("broken pipe");
    }

    @Test
    void anArchiveThatUnpacksTooFarIsRefused() throws IOException {
        byte[] member = pack("gzip", "1 ".repeat(1 << 19));
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (int count = 0; count < 200; count++) {
            members.write(member);
        }
        assertThatThrownBy(() -> READER.read(GraphSource.of(stream(members.toByteArray()))))
                .hasMessageContaining("unpack past the limit");
    }

    @Test
    void namesWhatIsWrongWithAPath() throws IOException {
        Path empty = Files.createFile(folder.resolve("nothing"));
        assertThatThrownBy(() -> READER.read(GraphSource.of(empty))).hasMessage(empty + ": the input is empty");
        assertThatThrownBy(() -> READER.read(GraphSource.of(folder))).hasMessageContaining("a folder");
        assertThatThrownBy(() -> READER.read(GraphSource.of(folder.resolve("gone"))))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("no such file");
    }

    @Test
    void anAmbiguousInputNamesBothFlags() {
        assertThatThrownBy(() -> READER.read(GraphSource.of(text("1,2\n2,1\n"))))
                .hasMessageContainingAll("--format table", "--format edges");
    }

    @Test
    void aBetterFitWinsAndPatternAppliesToIt() {
        Reading reading = beside(new Stranger(input -> Fit.LIKELY, () -> Graph.of(new double[][] {{7}})), true);
        assertThat(reading.format()).isEqualTo("stranger");
        assertThat(reading.graph().isWeighted()).isFalse();
    }

    @Test
    void anEqualOrBrokenFitChangesNothing() {
        Reading tied = beside(new Stranger(input -> Fit.POSSIBLE, throwing(new IllegalStateException())), false);
        Reading broken = beside(
                new Stranger(
                        input -> {
                            throw new IllegalStateException();
                        },
                        throwing(new IllegalStateException())),
                false);
        assertThat(List.of(tied.format(), broken.format())).containsOnly("table");
        assertThat(tied.notes()).containsExactly("--format stranger fits as well");
        assertThat(broken.notes()).singleElement().asString().contains("stranger.jar");
    }

    @Test
    void aFormatIsBlamedForItsFaultsButNotForTheDisk() {
        assertThatThrownBy(
                        () -> beside(new Stranger(input -> Fit.CERTAIN, throwing(new IllegalStateException())), false))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("stranger.jar");
        Supplier<Graph> unreadable = throwing(new UncheckedIOException(new IOException("bad sector")));
        assertThatThrownBy(() -> beside(new Stranger(input -> Fit.CERTAIN, unreadable), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bad sector");
    }

    @Test
    void aFormatBundledLaterTakesNoFileFromAThirdParty() {
        Selection<GraphFormat> added =
                select(new Stranger(input -> Fit.CERTAIN, () -> Graph.of(new double[][] {{1}})), "added.jar");
        for (Fit fit : Fit.values()) {
            List<Selection<GraphFormat>> formats = new ArrayList<>(BUNDLED);
            formats.add(added);
            formats.add(select(new Stranger(input -> fit, () -> Graph.of(new double[][] {{1, 1}})), "stranger.jar"));

            assertThat(guessing(formats)
                            .read(GraphSource.of(text("\1\0\0\2")))
                            .graph()
                            .columns())
                    .isEqualTo(fit == Fit.NONE ? 1 : 2);
        }
    }

    private static GraphReader guessing(List<Selection<GraphFormat>> formats) {
        return new GraphReader(formats, false, "", format -> switch (format.source()) {
            case "bundled.jar" -> Standing.ORIGINAL;
            case "added.jar" -> Standing.ADDED;
            default -> Standing.THIRD_PARTY;
        });
    }

    @Test
    void onlyZerosMayFollowGzip() throws IOException {
        byte[] whole = pack("gzip", TABLE);
        byte[] padded = Arrays.copyOf(whole, whole.length + 40);
        assertThat(READER.read(GraphSource.of(stream(padded))).graph()).hasToString("3 x 3, 6 edges");
        for (int at = whole.length; at < padded.length; at++) {
            byte[] added = Arrays.copyOf(whole, at + 1);
            added[at] = '1';
            assertThatThrownBy(() -> READER.read(GraphSource.of(stream(added))))
                    .hasMessageContaining("follow the end of the gzip");
        }
    }

    @Test
    void aTarArchiveGivesItsOnlyFileOrTheOneNamedLikeItsFolder() throws IOException {
        assertThat(READER.read(tar("a.txt", "._a.txt")).notes()).containsExactly("read 'a.txt' from the archive");
        assertThat(READER.read(tar("m/m_b.mtx", "m/m.mtx")).graph()).hasToString("2 x 2, 0 edges");
        assertThatThrownBy(() -> READER.read(tar("a.mtx", "b.mtx"))).hasMessageContaining("'a.mtx', 'b.mtx'");
    }

    @Test
    void aThirdPartyKeepsTheArchivesThatItReads() throws IOException {
        List<Selection<GraphFormat>> formats = new ArrayList<>(BUNDLED);
        Judge judge = input -> input.open().read() == 0xfd ? Fit.POSSIBLE : Fit.NONE;
        formats.add(select(new Stranger(judge, () -> Graph.of(new double[][] {{1}})), "stranger.jar"));

        assertThat(guessing(formats)
                        .read(GraphSource.of(stream(pack("xz", TABLE))))
                        .format())
                .isEqualTo("stranger");
        assertThat(guessing(formats).read(tar("a.txt")).format()).isEqualTo("matrix-market");
    }

    @Test
    void theHostWeighsForAFormatThatDoesNotUnlessZerosMayBeLost() {
        GraphReader full = guessing(List.of(select(
                new Stranger(input -> Fit.CERTAIN, () -> Graph.of(new double[][] {{3, 2}})), "stranger.jar")));
        GraphReader sparse = guessing(List.of(select(
                new Stranger(input -> Fit.CERTAIN, () -> Graph.of(new double[][] {{3, 0}})), "stranger.jar")));

        assertThat(full.read(GraphSource.of(text(TABLE)).withWeighting(Weighting.COST))
                        .graph()
                        .logWeight(0))
                .isEqualTo(-3);
        assertThat(sparse.read(GraphSource.of(text(TABLE)).withWeighting(Weighting.SQUARED))
                        .graph()
                        .weight(0))
                .isEqualTo(9);
        assertThatThrownBy(() -> sparse.read(GraphSource.of(text(TABLE)).withWeighting(Weighting.LOG)))
                .hasMessageContaining("entry of 0");
    }

    /** The k-th file holds an empty matrix of order k. */
    private static GraphSource tar(String... paths) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
            for (int order = 1; order <= paths.length; order++) {
                byte[] content =
                        pack("plain", "%%MatrixMarket matrix coordinate real general\n" + order + " " + order + " 0\n");
                TarArchiveEntry entry = new TarArchiveEntry(paths[order - 1]);
                entry.setSize(content.length);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
        return GraphSource.of(stream(bytes.toByteArray()));
    }

    private static <T> Supplier<T> throwing(RuntimeException fault) {
        return () -> {
            throw fault;
        };
    }

    private static Reading beside(GraphFormat stranger, boolean pattern) {
        List<Selection<GraphFormat>> formats = new ArrayList<>(BUNDLED);
        formats.add(select(stranger, "stranger.jar"));
        return guessing(formats).read(pattern ? GraphSource.of(text(TABLE)).asPattern() : GraphSource.of(text(TABLE)));
    }

    private static Selection<GraphFormat> select(GraphFormat format, String jar) {
        return new Selection<>(format, Arguments.of(format, Map.of()), format.name(), jar);
    }

    private static byte[] pack(String method, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = switch (method) {
            case "gzip" -> new GZIPOutputStream(bytes);
            case "bzip2" -> new BZip2CompressorOutputStream(bytes);
            case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
            default -> bytes;
        }) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static InputStream text(String text) {
        return stream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static InputStream stream(byte[] bytes) {
        return new ByteArrayInputStream(bytes);
    }

    private interface Judge {
        Fit fit(GraphFormat.Input input) throws IOException;
    }

    private record Stranger(Judge judge, Supplier<Graph> graph) implements GraphFormat {
        @Override
        public String name() {
            return "stranger";
        }

        @Override
        public String description() {
            return "A third party's format";
        }

        @Override
        public Fit fit(Input input) throws IOException {
            return judge.fit(input);
        }

        @Override
        public Graph read(Input input, Arguments arguments) {
            return graph.get();
        }
    }
}
