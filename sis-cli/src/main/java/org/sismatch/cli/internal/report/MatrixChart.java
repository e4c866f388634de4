package org.sismatch.cli.internal.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.Margins;
import org.sismatch.cli.internal.output.JsonObject;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.Rounded;
import org.sismatch.cli.internal.output.Words;

/** A matrix as a grid of cells. Where it has too many rows or columns, a cell stands for several neighbours. */
final class MatrixChart {
    private static final int MOST_CELLS_A_SIDE = 120;

    private final Graph graph;
    private final Side rows;
    private final Side columns;

    MatrixChart(Graph graph) {
        this.graph = graph;
        rows = new Side(graph.rows(), graph::rowName);
        columns = new Side(graph.columns(), graph::columnName);
    }

    /** Draws what was read, unless that was only a list of sums. */
    static void addInput(Page page, LoadedGraph loaded) {
        boolean observed = loaded.tables().flatMap(Margins::observed).isPresent();
        if (loaded.isTable() && observed) {
            add(page, loaded.graph(), "The table that gave the sums", "non-zero cell");
        } else if (observed) {
            add(page, loaded.graph(), "The graph that gave the degrees", "edge");
        } else if (loaded.graph().rules().isForbidden()) {
            add(page, loaded.graph(), "What is excluded", "exclusion");
        } else if (loaded.margins().isEmpty()) {
            addPattern(page, loaded.graph());
        } else if (loaded.graph().edges() > 0) {
            add(page, loaded.graph(), "What is allowed", "allowed pair");
        }
    }

    static void addPattern(Page page, Graph graph) {
        add(page, graph, "The matrix", "edge");
    }

    private static void add(Page page, Graph graph, String title, String noun) {
        if (graph.edges() == 0) {
            page.note(title, List.of("It has no " + noun + "s."));
            return;
        }
        MatrixChart matrix = new MatrixChart(graph);
        page.chart(
                title,
                matrix.isBinned()
                        ? matrix.cellSize() + ", and is shaded by its number of " + noun + "s."
                        : "Each " + noun + " is marked in blue.",
                matrix.pattern(noun));
    }

    boolean isBinned() {
        return rows.perCell() > 1 || columns.perCell() > 1;
    }

    String cellSize() {
        return "Each cell covers " + Words.counted(rows.perCell(), "row") + " and "
                + Words.counted(columns.perCell(), "column");
    }

    /** Colours each cell by its edge of the largest value. */
    JsonObject largest(IntToDoubleFunction value, IntFunction<String> tip) {
        return chart(cell -> cell.with(value.applyAsDouble(cell.topEdge), tip.apply(cell.topEdge)), value)
                .put("scale", true);
    }

    private JsonObject pattern(String noun) {
        return chart(cell -> cell.with(cell.edges, patternTip(cell, noun)), edge -> 0)
                .put("scale", isBinned());
    }

    private String patternTip(Cell cell, String noun) {
        return graph.isWeighted() && !isBinned() ? "weight " + weight(cell.topEdge) : Words.counted(cell.edges, noun);
    }

    /** The true weight, where the stored one may be scaled. */
    private String weight(int edge) {
        return Rounded.magnitude(graph.logWeight(edge), 0);
    }

    private JsonObject chart(Function<Cell, List<Object>> describe, IntToDoubleFunction value) {
        return new JsonObject()
                .put("kind", "matrix")
                .put("rows", rows.labels())
                .put("columns", columns.labels())
                .put("cells", cells(value).map(describe).toList());
    }

    private Stream<Cell> cells(IntToDoubleFunction value) {
        int across = columns.cells();
        int columnsPerCell = columns.perCell();
        List<Cell> cells = IntStream.range(0, rows.cells() * across)
                .mapToObj(index -> new Cell(index / across, index % across))
                .toList();
        for (int row = 0; row < graph.rows(); row++) {
            int first = row / rows.perCell() * across;
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                cells.get(first + graph.column(edge) / columnsPerCell).add(edge, value.applyAsDouble(edge));
            }
        }
        return cells.stream().filter(cell -> cell.edges > 0);
    }

    private record Side(int size, IntFunction<String> names) {
        int perCell() {
            return (size - 1) / MOST_CELLS_A_SIDE + 1;
        }

        int cells() {
            return (size - 1) / perCell() + 1;
        }

        /** The last cell may hold fewer than the others. */
        int in(int cell) {
            return Math.min(perCell(), size - cell * perCell());
        }

        /** Each cell's first name, and its last if it has several. */
        List<List<String>> labels() {
            return IntStream.range(0, cells())
                    .mapToObj(cell -> IntStream.of(cell * perCell(), cell * perCell() + in(cell) - 1)
                            .distinct()
                            .mapToObj(index -> Html.name(names.apply(index)))
                            .toList())
                    .toList();
        }
    }

    private static final class Cell {
        private final int row;
        private final int column;
        private int edges;
        private int topEdge;
        private double top;

        Cell(int row, int column) {
            this.row = row;
            this.column = column;
        }

        void add(int edge, double value) {
            if (edges++ == 0 || value > top) {
                topEdge = edge;
                top = value;
            }
        }

        List<Object> with(double shade, String tip) {
            return List.of(column, row, Double.valueOf(Words.significant(shade, 5)), tip);
        }
    }
}
