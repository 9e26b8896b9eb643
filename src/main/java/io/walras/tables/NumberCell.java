package io.walras.tables;

import java.util.List;

/**
 * A cell that holds a number or names a series, or a setting that is a number.
 *
 * @param key that of its row
 * @param value NaN where it names a series
 */
public record NumberCell(Cell cell, List<String> key, Column column, double value) {}
