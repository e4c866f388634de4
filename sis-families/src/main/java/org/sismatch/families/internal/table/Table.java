package org.sismatch.families.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;

/**
 * The rows of a text table or a sheet, without its titles, comments, blank rows and empty margins. The first rows are
 * held as a sample, from which a reader judges the layout; the others stream.
 */
public final class Table implements Rows {
    private static final int SAMPLE_ROWS = 300;
    private static final int SAMPLE_CELLS = 50_000;
    private static final int LEAST_SAMPLE_ROWS = 4;

    private final GraphFormat.Input input;
    private final TableSettings settings;
    private final Dialect dialect;
    private final Rows rows;
    private final List<Row> sample = new ArrayList<>();
    private final BitSet afterGap = new BitSet();
    private int titles;
    private boolean complete;
    private int margin;
    private int usualSize;
    private int width;
    private int served;
    private @Nullable Row paddedBlank;
    private @Nullable Extent extent;

    private Table(GraphFormat.Input input, TableSettings settings, Dialect dialect) throws IOException {
        this.input = input;
        this.settings = settings;
        this.dialect = dialect;
        rows = dialect.rows().open();
    }

    /** Opens a table that has at least one row. */
    public static Table open(GraphFormat.Input input, TableSettings settings) throws IOException {
        return open(input, settings, Dialect.of(input, settings));
    }

    /** Opens the table of a graph; null for the empty matrix, []. */
    public static @Nullable Table ofGraph(GraphFormat.Input input, TableSettings settings) throws IOException {
        Dialect dialect = Dialect.of(input, settings);
        if (settings.guessesSeparator()) {
            ForeignText.refuse(input.name(), dialect.head());
        }
        dialect.refuseAdjacencyLists(input, settings);
        if (dialect.isEmptyList()) {
            return null;
        }
        Table table = open(input, settings, dialect);
        try {
            table.refuseStrays();
        } catch (InputException stray) {
            table.close();
            throw stray;
        }
        return table;
    }

    /** Opens rows that another notation gave, which have no titles, and a decimal point. */
    public static Table of(GraphFormat.Input input, String flag, Rows.Opener rows) throws IOException {
        TableSettings settings = new TableSettings(TableSettings.AUTO, "point", TableSettings.AUTO, 0, flag);
        return open(input, settings, new Dialect(rows, Separator.NONE, false, ""));
    }

    /** The same table from its start. */
    public Table again() throws IOException {
        return open(input, settings, dialect);
    }

    private static Table open(GraphFormat.Input input, TableSettings settings, Dialect dialect) throws IOException {
        Table table = new Table(input, settings, dialect);
        try {
            table.readSample();
            table.measure();
            return table;
        } catch (IOException | RuntimeException failure) {
            table.close();
            throw failure;
        }
    }

    public TableSettings settings() {
        return settings;
    }

    /** The first rows, or all of a small table. */
    public List<Row> sample() {
        return sample.subList(titles, sample.size());
    }

    /** For rows in brackets that are not Python's list of tuples, what stands before them, such as "A = np.array". */
    public Optional<String> arrayName() {
        return sample().get(0).origin() == Row.Origin.LIST ? NestedList.arrayName(dialect.head()) : Optional.empty();
    }

    /** The number of columns, up to the last that has any content. */
    public int width() {
        return width;
    }

    /** The number of rows, a header included. This may take a pass over the input. */
    public long height() throws IOException {
        return extent().height();
    }

    public Numbers numbers() {
        return numbers(dialect.rows());
    }

    /** The next row that is not blank, starting with those of the sample. */
    @Override
    public @Nullable Row next() throws IOException {
        if (titles + served < sample.size()) {
            return sample.get(titles + served++);
        }
        Row row = complete ? null : nextFilled();
        if (row != null) {
            row.margin(margin);
            served++;
        }
        return row;
    }

    /** Refuses a row that has more or fewer cells than the others. */
    public void checkShape(Row row) {
        int size = row.size();
        if (size == width) {
            if (size >= usualSize || !row.isEmpty(width - 1) || dialect.isSheet()) {
                return;
            }
            // The other rows end in a separator, so this one's empty last cell is its own trailing separator.
            size--;
        } else if (row.filled() <= width && (size > width || dialect.isSheet())) {
            return;
        }
        if (dialect.isSheet()) {
            throw stray(row);
        }
        if (dialect.separator() == Separator.SPACE
                && row.size() > 1
                && row.line() > sample().get(0).line()) {
            ForeignText.refuseSecondHeader(sample().get(0), row);
        }
        int cells = size > width ? row.filled() : size;
        throw new InputException("the rows are ragged: " + row.place() + " has " + cells
                + (cells == 1 ? " cell" : " cells") + ", but the table has " + width
                + (width == 1 ? " column" : " columns"));
    }

    /** Whether a blank line stands above the last row given, and none above the row before it. */
    public boolean followsGap() {
        return served > 1 && afterGap.get(titles + served - 1) && !afterGap.get(titles + served - 2);
    }

    /** The first row so far that has nothing but separators. */
    public Optional<Row> paddedBlank() {
        return Optional.ofNullable(paddedBlank);
    }

    /** Whether the rows of a text are written with columns that have no content at all. */
    public boolean hasEmptyMargins() {
        return !dialect.isSheet() && dialect.separator() != Separator.BAR && (margin > 0 || usualSize > width);
    }

    /** A title right above the table that would also pass for a named row with only empty cells. */
    public Optional<Row> titleShapedLikeRow() {
        return Optional.ofNullable(titles > 0 && !afterGap.get(titles) ? sample.get(titles - 1) : null)
                .filter(title -> title.filled() == margin + 1 && (dialect.isSheet() || title.size() >= margin + width));
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }

    Separator separator() {
        return dialect.separator();
    }

    Numbers numbers(Rows.Opener evidence) {
        return new Numbers(
                input, settings, new Dialect(evidence, dialect.separator(), dialect.isSheet(), dialect.head()));
    }

    /** Names a second block of columns, or a remark beside the table, as the cause of what would go wrong later. */
    private void refuseStrays() {
        List<Row> body = sample();
        if (dialect.separator() == Separator.SPACE) {
            // The first header may have passed for a title, over a narrower last block.
            ForeignText.refuseWrapped(sample.subList(Math.max(0, titles - 1), sample.size()));
            ForeignText.refuseWrapped(body);
        }
        int last = width - 1;
        List<Row> reaching = new ArrayList<>();
        boolean apart = true;
        for (Row row : body) {
            if (!row.isEmpty(last)) {
                reaching.add(row);
            }
            apart &= last > 1 && row.isEmpty(last - 1);
        }
        if (last > 1
                && !reaching.isEmpty()
                && 2 * reaching.size() <= body.size()
                && (apart || body.get(0).isEmpty(last))
                && reaching.stream().allMatch(row -> CellKind.of(row, last) == CellKind.TEXT)) {
            throw stray(reaching.get(0));
        }
    }

    private static InputException stray(Row row) {
        return row.refusal(row.filled() - 1, "lies beside the table; move it above the table, or remove it");
    }

    private void readSample() throws IOException {
        long cells = 0;
        while (!complete && sample.size() < (cells < SAMPLE_CELLS ? SAMPLE_ROWS : LEAST_SAMPLE_ROWS)) {
            Row row = nextFilled();
            complete = row == null;
            if (row != null) {
                sample.add(row.copy());
                cells += row.size();
            }
        }
        if (sample.isEmpty()) {
            throw new InputException(
                    "the input is empty, apart from blank lines and comments, which start with #, // or %");
        }
        titles = dialect.head().isEmpty() && !dialect.isSheet()
                ? 0
                : Titles.count(sample, afterGap, dialect.separator() == Separator.SPACE);
        for (Row title : sample.subList(0, titles)) {
            String words = IntStream.range(title.indent(), Math.min(title.filled(), title.indent() + 20))
                    .mapToObj(title::text)
                    .collect(Collectors.joining(" "));
            input.note("skipped " + title.place() + " as a title: " + Row.quote(words));
        }
        if (titles > 0
                && paddedBlank != null
                && paddedBlank.line() < sample().get(0).line()) {
            paddedBlank = null;
        }
        if (dialect.separator() == Separator.BITS) {
            input.note("each digit was read as a cell");
        }
    }

    private void measure() throws IOException {
        List<Row> body = sample();
        Map<Integer, Integer> votes = new HashMap<>();
        boolean headed = body.size() > 1 && CellKind.of(body.get(0), body.get(0).filled() - 1) == CellKind.TEXT;
        for (Row row : body.subList(headed && body.get(0).size() < body.get(1).size() ? 1 : 0, body.size())) {
            int count = votes.merge(row.size(), 1, Integer::sum);
            usualSize = count > votes.getOrDefault(usualSize, 0) ? row.size() : usualSize;
        }
        margin = body.stream().mapToInt(Row::indent).min().orElseThrow();
        width = body.stream().mapToInt(this::reach).max().orElseThrow();
        if (!complete && (margin > 0 || width < usualSize)) {
            margin = extent().margin();
            width = extent().width();
        }
        width = Math.max(1, width - margin);
        usualSize -= margin;
        body.forEach(row -> row.margin(margin));
    }

    /** How far a row shows the table to reach. One that is longer than usual is ragged, and shows nothing. */
    private int reach(Row row) {
        return dialect.isSheet() || row.filled() <= usualSize ? row.filled() : 0;
    }

    private Extent extent() throws IOException {
        if (complete) {
            return new Extent(sample().size(), margin, width);
        }
        if (extent == null) {
            long seen = 0;
            int least = Integer.MAX_VALUE;
            int most = 0;
            try (Rows all = dialect.rows().open()) {
                for (Row row = all.next(); row != null; row = all.next()) {
                    if (!isBlank(row) && ++seen > titles) {
                        least = Math.min(least, row.indent());
                        most = Math.max(most, reach(row));
                    }
                }
            }
            extent = new Extent(seen - titles, least, most);
        }
        return extent;
    }

    private @Nullable Row nextFilled() throws IOException {
        Row row = rows.next();
        for (; row != null && isBlank(row); row = rows.next()) {
            afterGap.set(Math.max(sample.size(), titles + served));
            if (paddedBlank == null && row.filled() == 0 && (row.size() > 1 || dialect.isSheet())) {
                paddedBlank = row.copy();
            }
        }
        return row;
    }

    /** The rule under a Markdown header counts as blank. */
    private static boolean isBlank(Row row) {
        int first = row.indent();
        if (first == row.size()) {
            return true;
        }
        char start = row.chars()[row.start(first)];
        return (start == '-' || start == ':')
                && IntStream.range(first, row.filled())
                        .allMatch(cell -> row.text(cell).matches(":?-{3,}+:?|:-++:?|-++:"));
    }

    private record Extent(long height, int margin, int width) {}
}
