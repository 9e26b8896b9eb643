package io.walras.tables;

/**
 * A period as rows are narrowed to it.
 *
 * @param index its position in the table of periods
 * @param year as a whole number's text, or blank
 */
public record Moment(int index, String name, String year, String season) {}
