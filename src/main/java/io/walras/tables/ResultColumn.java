package io.walras.tables;

import java.util.List;
import java.util.stream.IntStream;

/** A column of a result table, held in arrays because a run can have millions of rows. */
public sealed interface ResultColumn {
    String name();

    int size();

    /** The cell as it is written to a file. */
    String text(int row);

    /** These rows alone, in this order. */
    ResultColumn select(int[] rows);

    /** Names, each stored once. */
    final class Labels implements ResultColumn {
        private final String name;
        private final List<String> dictionary;
        private final int[] codes;

        public Labels(String name, List<String> dictionary, int[] codes) {
            this.name = name;
            this.dictionary = dictionary;
            this.codes = codes;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public int size() {
            return codes.length;
        }

        /** The distinct labels, in the order in which the whole table first has them. */
        public List<String> dictionary() {
            return dictionary;
        }

        /** The position of a row's label in the dictionary. */
        public int code(int row) {
            return codes[row];
        }

        @Override
        public String text(int row) {
            return dictionary.get(codes[row]);
        }

        @Override
        public Labels select(int[] rows) {
            return new Labels(
                    name, dictionary, IntStream.of(rows).map(this::code).toArray());
        }
    }

    /** Numbers; NaN is a blank cell. */
    final class Figures implements ResultColumn {
        private final String name;
        private final double[] values;

        public Figures(String name, double[] values) {
            this.name = name;
            this.values = values;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public int size() {
            return values.length;
        }

        public double value(int row) {
            return values[row];
        }

        @Override
        public String text(int row) {
            return Numbers.format(values[row]);
        }

        @Override
        public Figures select(int[] rows) {
            return new Figures(name, IntStream.of(rows).mapToDouble(this::value).toArray());
        }
    }
}
