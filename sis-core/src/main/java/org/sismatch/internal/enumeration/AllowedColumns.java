package org.sismatch.internal.enumeration;

import org.sismatch.api.Graph;

/** The columns that each row of a block may take, by places, whether the block lists those or the ones that it may not. */
record AllowedColumns(Graph graph, boolean listsExclusions) {
    int first(int row) {
        return listsExclusions ? 0 : graph.firstEdge(row);
    }

    int end(int row) {
        return listsExclusions ? graph.columns() : graph.endEdge(row);
    }

    /** The column at a place, or {@link Completion#NONE} if that is excluded. */
    int column(int row, int place) {
        if (!listsExclusions) {
            return graph.column(place);
        }
        return graph.edge(row, place) < 0 ? place : Completion.NONE;
    }
}
