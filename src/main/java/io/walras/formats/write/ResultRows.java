package io.walras.formats.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.walras.formats.csv.FormulaGuard;
import io.walras.tables.Numbers;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultColumn.Labels;
import io.walras.tables.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;

/** Writes the rows of a result table as CSV. There can be millions, so each label is guarded and quoted only once. */
final class ResultRows {
    private static final int BUFFER = 1 << 16;

    private final OutputStream out;
    private final ResultColumn[] columns;
    /** By column and code, filled as the labels are met. */
    private final byte[][][] encoded;

    private final StringWriter quoted = new StringWriter();
    private final CsvWriter quoter = CsvWriter.builder().bufferSize(0).build(quoted);
    private final byte[] buffer = new byte[BUFFER];
    private int filled;

    private ResultRows(ResultTable table, OutputStream out) {
        this.out = out;
        columns = table.columns().toArray(ResultColumn[]::new);
        encoded = table.columns().stream()
                .map(column -> new byte
                        [column instanceof Labels labels ? labels.dictionary().size() : 0][])
                .toArray(byte[][][]::new);
    }

    static void write(ResultTable table, OutputStream out) throws IOException {
        ResultRows rows = new ResultRows(table, out);
        for (int row = 0, size = table.size(); row < size; row++) {
            rows.write(row);
        }
        rows.drain();
    }

    private void write(int row) throws IOException {
        for (int column = 0; column < columns.length; column++) {
            if (filled + Numbers.LONGEST_TEXT >= BUFFER) {
                drain();
            }
            if (columns[column] instanceof Labels labels) {
                append(encode(labels, labels.code(row), encoded[column]));
            } else if (columns[column] instanceof Figures figures) {
                filled = Numbers.format(figures.value(row), buffer, filled);
            }
            buffer[filled++] = (byte) (column == columns.length - 1 ? '\n' : ',');
        }
    }

    private byte[] encode(Labels labels, int code, byte[][] known) {
        if (known[code] == null) {
            quoted.getBuffer().setLength(0);
            quoter.writeRecord(FormulaGuard.guard(labels.dictionary().get(code)), "");
            known[code] = quoted.getBuffer()
                    .substring(0, quoted.getBuffer().lastIndexOf(","))
                    .getBytes(StandardCharsets.UTF_8);
        }
        return known[code];
    }

    private void append(byte[] text) throws IOException {
        if (filled + text.length >= BUFFER) {
            drain();
            out.write(text);
        } else {
            System.arraycopy(text, 0, buffer, filled, text.length);
            filled += text.length;
        }
    }

    private void drain() throws IOException {
        out.write(buffer, 0, filled);
        filled = 0;
    }
}
