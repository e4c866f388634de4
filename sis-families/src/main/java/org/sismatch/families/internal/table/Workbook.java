package org.sismatch.families.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;

/** The rows of one sheet of an xlsx workbook. No other class touches the libraries, so they load only for one. */
final class Workbook implements Rows {
    private static final int MAX_BYTES = 1 << 30;
    private static final long FREE_BYTES = 100L << 20;
    private static final int MAX_RATIO = 100;

    private final ReadableWorkbook book;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<String, Boolean> showsDate = new HashMap<>();
    private final Row row = new Row(Row.Origin.SHEET);
    private org.dhatim.fastexcel.reader.@Nullable Row ahead;

    private Workbook(byte[] bytes, int sheet) throws IOException {
        book = open(bytes);
        rows = book.getSheet(sheet).orElseThrow().openStream().iterator();
    }

    static Rows.Opener sheet(GraphFormat.Input input, TableSettings settings) throws IOException {
        byte[] bytes;
        try (InputStream in = input.open()) {
            bytes = in.readNBytes(MAX_BYTES);
        }
        if (bytes.length == MAX_BYTES) {
            throw new InputException("the workbook is past the limit of 1 GiB; save it as CSV");
        }
        int sheet = guarded(() -> {
            checkUnpackedSize(bytes);
            return choose(bytes, input, settings);
        });
        return () -> guarded(() -> new Workbook(bytes, sheet));
    }

    @Override
    public @Nullable Row next() {
        return guarded(this::advance) ? row : null;
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    /** A sheet leaves its blank rows out; one blank row stands for each such gap. */
    private boolean advance() {
        if (ahead == null && !rows.hasNext()) {
            return false;
        }
        org.dhatim.fastexcel.reader.Row cells = ahead == null ? rows.next() : ahead;
        boolean gap = ahead == null && row.line() > 0 && cells.getRowNum() > row.line() + 1;
        ahead = gap ? cells : null;
        row.begin(gap ? row.line() + 1 : cells.getRowNum());
        for (int column = 0; !gap && column < cells.getCellCount(); column++) {
            row.add(text(cells.getCell(column)));
        }
        return true;
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR || value == null) {
            String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
            if (raw.isEmpty() && cell.getFormula() != null && value == null) {
                throw new InputException(row.place(cell.getColumnIndex())
                        + ": the formula has no stored value; open the workbook in a spreadsheet and save it");
            }
            return raw;
        }
        if (value instanceof BigDecimal && isDate(cell)) {
            LocalDateTime date = cell.asDate();
            return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? date.toLocalDate().toString()
                    : date.toString();
        }
        return value.toString();
    }

    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null && id >= 14 && id <= 22)
                || (format != null
                        && showsDate.computeIfAbsent(
                                format,
                                key -> key.replaceAll("\"[^\"]*+\"|\\[[^]]*+]|\\\\.", "")
                                        .matches("(?i).*(?:yy|d|h:).*")));
    }

    private static int choose(byte[] bytes, GraphFormat.Input input, TableSettings settings) throws IOException {
        try (ReadableWorkbook book = open(bytes)) {
            List<Sheet> sheets = book.getSheets().toList();
            if (settings.sheet() > sheets.size()) {
                throw new InputException("there is no sheet " + settings.sheet() + ": the last is " + sheets.size());
            }
            if (settings.sheet() > 0) {
                return settings.sheet() - 1;
            }
            List<Sheet> used = new ArrayList<>();
            for (Sheet sheet : sheets) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE && (sheets.size() == 1 || hasRowOf(1, sheet))) {
                    used.add(sheet);
                }
            }
            if (used.isEmpty()) {
                throw new InputException("the workbook is empty");
            }
            Sheet first = used.get(0);
            if (used.size() > 1) {
                // A cover sheet has a single column of remarks.
                for (Sheet sheet : used) {
                    if (hasRowOf(2, sheet)) {
                        first = sheet;
                        break;
                    }
                }
                input.note("read sheet " + (first.getIndex() + 1) + " of " + sheets.size() + ", "
                        + Row.quote(first.getName()) + settings.offer("for another", "sheet=N"));
            }
            return first.getIndex();
        }
    }

    private static boolean hasRowOf(int filled, Sheet sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            return rows.anyMatch(cells -> cells.stream()
                            .filter(cell -> cell != null && !cell.getText().isBlank())
                            .count()
                    >= filled);
        }
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles(bytes), true));
    }

    /** A workbook need not have styles, but the library fails if it is asked for those of one that has none. */
    private static boolean hasStyles(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
                InputStream types = zip.getInputStream(zip.getEntry("[Content_Types].xml"))) {
            // Without its zero bytes, a part in UTF-16 reads like one in UTF-8.
            return new String(types.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("\0", "")
                    .contains("styles+xml");
        }
    }

    /** Counts what really comes out, since the sizes that an archive declares may be false. */
    private static void checkUnpackedSize(byte[] bytes) throws IOException {
        long left = FREE_BYTES + (long) MAX_RATIO * bytes.length;
        byte[] block = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    boolean fits = entry.getSize() <= left;
                    for (int count = 0; fits && count >= 0; count = in.read(block)) {
                        left -= count;
                        fits = left >= 0;
                    }
                    if (!fits) {
                        throw new InputException("the workbook unpacks past the limit of " + (FREE_BYTES >> 20)
                                + " MiB plus " + MAX_RATIO + " times its size; if you trust it, save it as CSV");
                    }
                }
            }
        }
    }

    /** The libraries report damage by exceptions of many kinds. */
    private static <T> T guarded(Callable<T> step) {
        try {
            return step.call();
        } catch (InputException refusal) {
            throw refusal;
        } catch (Exception damage) {
            throw new InputException(
                    "this zip archive is not an xlsx workbook, or is damaged; unpack it, or save it as xlsx or CSV",
                    damage);
        }
    }
}
