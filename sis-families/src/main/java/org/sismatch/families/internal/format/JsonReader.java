package org.sismatch.families.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.table.Literal;
import org.sismatch.families.internal.table.NetworkxRows;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.Table;
import org.sismatch.families.internal.table.TableSettings;

/** One reading of a dictionary. It finds which shape that has, and hands its rows to the reader of matrices or of edges. */
final class JsonReader {
    private final GraphFormat.Input input;
    private final String flag;
    private final String lists;
    private final String rule;
    private final Literal root;
    private final List<Literal> values = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    JsonReader(GraphFormat.Input input, String flag, String lists, String rule) throws IOException {
        this.input = input;
        this.flag = flag;
        this.lists = lists;
        this.rule = rule;
        Literal outer = Literal.dictionary(input);
        Literal inner = outer.size() == 1 ? outer.child(0) : null;
        Literal first = inner == null || !inner.isDictionary() ? null : inner.child(0);
        root = inner != null && first != null && !first.isDictionary() ? inner : outer;
    }

    Graph read() throws IOException {
        Set<String> seen = new HashSet<>();
        List<Integer> tables = new ArrayList<>();
        for (int item = 0; item < root.size(); item++) {
            if (!seen.add(root.keys().text(item))) {
                throw refusal(item, "is given twice");
            }
            Literal value = root.child(item);
            if (value != null && !value.isDictionary() && !value.isFlat()) {
                tables.add(item);
            }
        }
        if (tables.size() > 1) {
            throw refusal(tables.get(1), "holds a second list of lists; keep one matrix or edge list in the file");
        }
        if (tables.size() == 1) {
            return readTable(tables.get(0));
        }
        for (int item = 0; item < root.size(); item++) {
            Literal value = root.child(item);
            if (value == null) {
                throw refusal(item, "must hold a list of columns, or a dictionary of columns and weights");
            }
            values.add(value);
        }
        if (root.size() == 1 && root.find("matrix") == 0 && values.get(0).size() == 0) {
            return Graph.builder(0, 0).build();
        }
        if (lists.equals(TableSettings.AUTO)
                && root.size() > 1
                && EdgeLayout.headsEnd(root.keys().text(0))
                && EdgeLayout.headsEnd(root.keys().text(1))) {
            return readColumnsOfEdges();
        }
        return holdsEntries() ? readRowsOfEntries() : readAdjacency();
    }

    /** Such as {"matrix": [[1, 0], [1, 1]]}, perhaps with lists of names beside it, or {"edges": [["a", "b"]]}. */
    private Graph readTable(int item) throws IOException {
        Literal table = Objects.requireNonNull(root.child(item));
        for (int at = 0; at < table.size(); at++) {
            Literal row = table.child(at);
            if (row == null || row.isDictionary() || !row.isFlat() || row.size() == 0) {
                throw refusal(
                        item, "must hold rows that are lists of plain items; write a node-link graph as an edge list");
            }
            rows.add(row.cells());
        }
        if (root.size() > 1) {
            input.note("read the key " + Row.quote(root.keys().text(item)));
        }
        Row rowNames = names("rows", "index", "row_names", "rownames");
        Row columnNames = names("columns", "cols", "column_names", "colnames");
        boolean isMatrix = item == root.find("matrix", "a", "weights", "costs", "cost") || rowNames != null;
        Guess guess = item == root.find("edges", "links", "pairs", "edgelist")
                ? Guess.EDGES
                : isMatrix ? Guess.MATRIX : Guess.of(table());
        if (guess == Guess.EITHER) {
            boolean tuples = Objects.requireNonNull(table.child(0)).isTuple();
            if (tuples || !Guess.arrayIsMatrix(input, table(), root.keys().text(item))) {
                throw refusal(item, "may hold a matrix or an edge list; call it \"matrix\" or \"edges\"");
            }
            input.note("the list of lists was read as a matrix; if it lists edges, call it \"edges\"");
        }
        if (guess == Guess.EDGES) {
            return edges(TableSettings.AUTO).read();
        }
        if ((rowNames != null && rowNames.size() != rows.size())
                || (columnNames != null && columnNames.size() != rows.get(0).size())) {
            throw refusal(item, "does not have one row and one column for each of the names beside it");
        }
        for (int at = 0; rowNames != null && at < rows.size(); at++) {
            rows.set(at, rows.get(at).after(rowNames.text(at)));
        }
        if (columnNames != null) {
            rows.add(0, rowNames == null ? columnNames : columnNames.after(""));
        }
        return new MatrixReader(input, table(), columnNames == null ? "no" : "yes", rowNames == null ? "no" : "yes")
                .read();
    }

    /** Such as {"source": ["a", "a"], "target": ["x", "y"]}, as a data frame is written. */
    private Graph readColumnsOfEdges() throws IOException {
        int edges = values.get(0).size();
        if (values.stream().anyMatch(value -> value.size() != edges || !value.isFlat())) {
            throw refusal(
                    0,
                    "seems to head a column of edges, but the lists differ in length; if it names a row, use " + flag
                            + "lists=columns");
        }
        for (int at = 0; at < edges; at++) {
            int edge = at;
            rows.add(Row.of(
                    root.keys().line(),
                    values.stream().map(value -> value.cells().text(edge)).toArray(String[]::new)));
        }
        input.note(
                "the keys were read as the header of an edge list; if they name rows, use " + flag + "lists=columns");
        return edges(TableSettings.AUTO).read();
    }

    /** Lists of numbers are entries if one could not name columns, and name columns if their lengths differ. */
    private boolean holdsEntries() {
        if (!lists.equals(TableSettings.AUTO)) {
            return lists.equals("entries");
        }
        if (values.isEmpty() || values.stream().anyMatch(value -> value.isDictionary() || value.hasQuotedItems())) {
            return false;
        }
        if (!values.stream().allMatch(JsonReader::mayNameColumns)) {
            return true;
        }
        if (values.stream().allMatch(value -> value.size() == values.get(0).size())) {
            throw new InputException(
                    "the dictionary is ambiguous: its lists may name each row's columns or hold its entries; use "
                            + flag + "lists=columns or " + flag + "lists=entries");
        }
        return false;
    }

    private static boolean mayNameColumns(Literal list) {
        return IntStream.range(0, list.size())
                        .mapToLong(list.cells()::digits)
                        .filter(number -> number >= 0)
                        .distinct()
                        .count()
                == list.size();
    }

    private Graph readRowsOfEntries() throws IOException {
        for (int item = 0; item < root.size(); item++) {
            if (values.get(item).isDictionary()) {
                throw refusal(item, "must hold a list of entries");
            }
            rows.add(values.get(item).cells().after(root.keys().text(item)));
        }
        input.note("the lists were read as rows of entries; if they name columns, use " + flag + "lists=columns");
        return new MatrixReader(input, table(), "no", "yes").read();
    }

    /** Such as {"Ana": ["Mon", "Tue"]}, {"Ana": {"Mon": 2}} or {"Ana": {"Mon": {"weight": 2}}}. */
    private Graph readAdjacency() throws IOException {
        boolean weighted = values.stream().anyMatch(value -> value.isDictionary() && value.size() > 0);
        for (int item = 0; item < root.size(); item++) {
            Literal value = values.get(item);
            String name = root.keys().text(item);
            for (int at = 0; at < value.size(); at++) {
                Literal attributes = value.child(at);
                if (weighted != value.isDictionary()
                        || (attributes != null && !(weighted && attributes.isDictionary()))) {
                    throw refusal(
                            item,
                            "must hold a list of columns, or a dictionary of columns and weights, like the other keys");
                }
                String cell = attributes == null ? value.cells().text(at) : NetworkxRows.weight(attributes, input);
                long line = value.cells().line();
                rows.add(weighted ? Row.of(line, name, value.keys().text(at), cell) : Row.of(line, name, cell));
            }
        }
        return edges("names").withRows(root.keys()).read();
    }

    private EdgeListReader edges(String ids) throws IOException {
        input.markAsEdgeList();
        return new EdgeListReader(input, table(), "no", ids, rule);
    }

    private @Nullable Row names(String... keys) {
        Literal names = root.child(root.find(keys));
        return names == null || names.isDictionary() || !names.isFlat() ? null : names.cells();
    }

    /** The rows are in memory, so their table needs no closing. */
    private Table table() throws IOException {
        return Table.of(input, flag, () -> {
            Iterator<Row> rest = rows.iterator();
            return () -> rest.hasNext() ? rest.next() : null;
        });
    }

    private InputException refusal(int item, String problem) {
        return new InputException("the key " + Row.quote(root.keys().text(item)) + " " + problem);
    }
}
