package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.result.Draws;
import org.sismatch.result.Result;

/** Draws the tilings of a board as pictures, with an empty line between them. */
final class DrawPictures extends DrawWriter {
    private static final Pattern CELL = Pattern.compile("r([1-9]\\d{0,6})c([1-9]\\d{0,6})");

    private final int[] lineOf;
    private final int[] placeOf;
    private final int width;
    private boolean first = true;

    /** The cells are the graph's rows, in reading order. */
    DrawPictures(Graph graph, boolean weighted, PrintWriter out) {
        super(graph, weighted, out);
        lineOf = new int[graph.rows()];
        placeOf = new int[graph.rows()];
        for (int cell = 0; cell < graph.rows(); cell++) {
            Matcher name = CELL.matcher(graph.rowName(cell));
            if (name.matches()) {
                lineOf[cell] = Integer.parseInt(name.group(1)) - 1;
                placeOf[cell] = Integer.parseInt(name.group(2)) - 1;
            }
        }
        width = Arrays.stream(placeOf).max().orElse(0) + 1;
    }

    /** A third party's format may have taken the name. */
    static boolean suits(LoadedGraph loaded) {
        Graph graph = loaded.graph();
        return loaded.format().filter("board"::equals).isPresent()
                && graph.rules().isPairs()
                && IntStream.range(0, graph.rows()).mapToObj(graph::rowName).allMatch(CELL.asMatchPredicate());
    }

    @Override
    String head(Result accuracy) {
        return "";
    }

    @Override
    void append(Draws.Draw draw, StringBuilder picture) {
        picture.append(first ? "" : "\n");
        first = false;
        int[] mates = draw.columns();
        int cell = 0;
        for (int line = 0; cell < mates.length; line++) {
            for (int place = 0; place < width; place++) {
                boolean isCell = cell < mates.length && lineOf[cell] == line && placeOf[cell] == place;
                picture.append(isCell ? half(cell, mates[cell++]) : '.');
            }
            picture.append('\n');
        }
        if (weighted) {
            picture.append("log_weight ").append(logWeight(draw)).append('\n');
        }
    }

    private char half(int cell, int mate) {
        if (mate < 0) {
            return 'o';
        }
        return lineOf[mate] == lineOf[cell] ? (mate > cell ? '<' : '>') : (mate > cell ? '^' : 'v');
    }
}
