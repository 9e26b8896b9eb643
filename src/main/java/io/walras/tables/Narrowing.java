package io.walras.tables;

/** What a row is narrowed to; a blank part matches every period. */
public record Narrowing(String year, String season, String period) {
    public static final Narrowing NONE = new Narrowing("", "", "");

    public static final int PERIOD = 4;
    public static final int YEAR = 2;
    public static final int SEASON = 1;

    /** Narrows to some parts of a moment, given as the sum of their bits. */
    public static Narrowing of(Moment moment, int parts) {
        return new Narrowing(
                (parts & YEAR) == 0 ? "" : moment.year(),
                (parts & SEASON) == 0 ? "" : moment.season(),
                (parts & PERIOD) == 0 ? "" : moment.name());
    }

    /** The bits of the parts that are filled. Of two rows that match a period, that with the greater sum wins. */
    public int parts() {
        return (year.isEmpty() ? 0 : YEAR) | (season.isEmpty() ? 0 : SEASON) | (period.isEmpty() ? 0 : PERIOD);
    }
}
