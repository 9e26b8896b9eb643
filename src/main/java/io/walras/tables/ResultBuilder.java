package io.walras.tables;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fills a result table row by row. */
public final class ResultBuilder {
    private final String name;
    private final List<Buffer> buffers;
    private int size;

    public ResultBuilder(TableSchema schema) {
        name = schema.name();
        buffers = schema.columns().stream().map(Buffer::new).toList();
    }

    /** Takes a number for each column of numbers and a string for each other one, in the schema's order. */
    public void add(Object... cells) {
        if (cells.length != buffers.size()) {
            throw new IllegalArgumentException(name + " has " + buffers.size() + " columns, not " + cells.length);
        }
        for (int i = 0; i < cells.length; i++) {
            buffers.get(i).set(size, cells[i]);
        }
        size++;
    }

    public ResultTable build() {
        return new ResultTable(
                name, buffers.stream().map(buffer -> buffer.build(size)).toList());
    }

    private static final class Buffer {
        private final Column column;
        private final Map<String, Integer> dictionary = new LinkedHashMap<>();
        private int[] codes = {};
        private double[] values = {};

        Buffer(Column column) {
            this.column = column;
        }

        void set(int row, Object cell) {
            if (column.isNumber()) {
                values = row < values.length ? values : Arrays.copyOf(values, 2 * row + 16);
                values[row] = ((Number) cell).doubleValue();
            } else {
                codes = row < codes.length ? codes : Arrays.copyOf(codes, 2 * row + 16);
                Integer known = dictionary.putIfAbsent((String) cell, dictionary.size());
                codes[row] = known == null ? dictionary.size() - 1 : known;
            }
        }

        ResultColumn build(int size) {
            return column.isNumber()
                    ? new ResultColumn.Figures(column.name(), Arrays.copyOf(values, size))
                    : new ResultColumn.Labels(
                            column.name(), List.copyOf(dictionary.keySet()), Arrays.copyOf(codes, size));
        }
    }
}
