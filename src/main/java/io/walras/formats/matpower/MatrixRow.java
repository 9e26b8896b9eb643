package io.walras.formats.matpower;

import io.walras.tables.BadInputException;
import io.walras.tables.Cell;

/** One row of a matrix or a cell array, which knows the line that it was typed on. */
final class MatrixRow {
    private final Cell at;
    private final double[] numbers;
    private final String text;

    MatrixRow(Cell at, double[] numbers, String text) {
        this.at = at;
        this.numbers = numbers;
        this.text = text;
    }

    Cell at() {
        return at;
    }

    /** The quoted text that the row starts with, if it does. */
    String text() {
        return text;
    }

    /** NaN stands where there is text. They are shared, so copy them to change them. */
    double[] numbers() {
        return numbers;
    }

    /** By its position from 1, as MATPOWER's manual counts. */
    double get(int column) {
        if (column > numbers.length || Double.isNaN(numbers[column - 1])) {
            throw new BadInputException(
                    at.in(String.valueOf(column)),
                    "A number is needed here. Write it out, or save the case again with savecase.");
        }
        return numbers[column - 1];
    }

    int size() {
        return numbers.length;
    }
}
