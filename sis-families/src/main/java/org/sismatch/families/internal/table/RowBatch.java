package org.sismatch.families.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Some consecutive rows held at once, in storage that is used again for the next ones. */
public final class RowBatch {
    private static final int MAX_ROWS = 128;
    private static final int MAX_CHARS = 1 << 16;

    private final List<Row> rows = new ArrayList<>();
    private int size;

    /** Takes the next rows; false if there are none. */
    public boolean refill(Rows source) throws IOException {
        size = 0;
        for (int chars = 0; size < MAX_ROWS && chars < MAX_CHARS; size++) {
            Row row = source.next();
            if (row == null) {
                break;
            }
            if (size == rows.size()) {
                rows.add(new Row(row.origin()));
            }
            rows.get(size).become(row);
            chars += row.end(row.size()) + row.size();
        }
        return size > 0;
    }

    public int size() {
        return size;
    }

    public Row get(int index) {
        return rows.get(index);
    }
}
