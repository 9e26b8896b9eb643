package io.walras.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills a result table row by row. Cells are collected in blocks, so that a long table is copied only once. */
public final class ResultBuilder {
    private static final int BLOCK = 1024;

    private final String name;
    private final Buffer[] buffers;
    private int size;

    public ResultBuilder(ResultSchema schema) {
        name = schema.name();
        buffers = schema.columns().stream()
                .map(column -> column.isNumber() ? new FigureBuffer(column.name()) : new LabelBuffer(column.name()))
                .toArray(Buffer[]::new);
    }

    /** Takes a number for each column of numbers and a string for each other one, in the schema's order. */
    public void add(Object... cells) {
        if (cells.length != buffers.length) {
            throw new IllegalArgumentException(name + " has " + buffers.length + " columns, not " + cells.length);
        }
        for (int i = 0; i < cells.length; i++) {
            buffers[i].add(size % BLOCK, cells[i]);
        }
        size++;
    }

    public ResultTable build() {
        return new ResultTable(
                name, Stream.of(buffers).map(buffer -> buffer.build(size)).toList());
    }

    private static <T> T join(List<T> blocks, T whole, int size) {
        for (int start = 0; start < size; start += BLOCK) {
            System.arraycopy(blocks.get(start / BLOCK), 0, whole, start, Math.min(BLOCK, size - start));
        }
        return whole;
    }

    private sealed interface Buffer {
        void add(int placeInBlock, Object cell);

        ResultColumn build(int size);
    }

    private static final class FigureBuffer implements Buffer {
        private final String name;
        private final List<double[]> blocks = new ArrayList<>();
        private double[] block = {};

        FigureBuffer(String name) {
            this.name = name;
        }

        @Override
        public void add(int placeInBlock, Object cell) {
            if (placeInBlock == 0) {
                block = new double[BLOCK];
                blocks.add(block);
            }
            block[placeInBlock] = ((Number) cell).doubleValue();
        }

        @Override
        public ResultColumn build(int size) {
            return new ResultColumn.Figures(name, join(blocks, new double[size], size));
        }
    }

    private static final class LabelBuffer implements Buffer {
        private final String name;
        private final Map<String, Integer> codes = new HashMap<>();
        private final List<String> dictionary = new ArrayList<>();
        private final List<int[]> blocks = new ArrayList<>();
        private int[] block = {};
        private @Nullable Object last;
        private int lastCode;

        LabelBuffer(String name) {
            this.name = name;
        }

        @Override
        public void add(int placeInBlock, Object cell) {
            if (placeInBlock == 0) {
                block = new int[BLOCK];
                blocks.add(block);
            }
            if (!cell.equals(last)) {
                last = cell;
                lastCode = code((String) cell);
            }
            block[placeInBlock] = lastCode;
        }

        private int code(String label) {
            Integer known = codes.get(label);
            if (known != null) {
                return known;
            }
            codes.put(label, dictionary.size());
            dictionary.add(label);
            return dictionary.size() - 1;
        }

        @Override
        public ResultColumn build(int size) {
            return new ResultColumn.Labels(name, List.copyOf(dictionary), join(blocks, new int[size], size));
        }
    }
}
