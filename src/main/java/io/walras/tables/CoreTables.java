package io.walras.tables;

import io.walras.tables.Type.Range;
import java.util.List;

/** The tables and columns that give the others their meaning: periods, series, settings and the marks of a variant. */
public final class CoreTables {
    /** In a variant, clears the cell beneath. */
    public static final String BLANK = "(blank)";

    public static final Column REMOVE = Column.flag("remove", "In a variant: drops the row beneath.");

    private static final Range YEARS = Range.whole(-9999, 999_999);

    public static final Column PERIOD = Column.text("period", "The period's name.");
    public static final Column YEAR =
            Column.number("year", YEARS, "", "Its year, for discounting, land and investment.");
    public static final Column SEASON = Column.text("season", "Its season.");
    public static final Column HOURS = Column.number(
                    "hours", Range.POSITIVE, "h", "Its length, which turns MW into MWh.")
            .orElse(1);
    public static final Column WEIGHT = Column.number(
                    "weight", Range.POSITIVE, "", "How many alike periods in a row it stands for.")
            .orElse(1);
    public static final Column REPEATS = Column.number(
                    "repeats", Range.POSITIVE, "", "How often its stretch, such as a typical day, occurs.")
            .orElse(1);
    public static final Column STRETCH = Column.text(
            "stretch",
            "Periods in a row with one name here, and equal repeats, are one stretch. Stocks change by repeats times their change over it.");
    public static final Column PARENT = Column.reference(
                    "parent",
                    "The period before. With this column the periods form a tree, and a blank parent is a root.",
                    "periods")
            .optional();
    public static final Column PROBABILITY = Column.number(
                    "probability", Range.SHARE.aboveLeast(), "", "Its chance, given its parent. Siblings sum to 1.")
            .orElse(1);

    public static final TableSchema PERIODS = TableSchema.of(
                    Sector.BASICS,
                    "periods",
                    "period",
                    "Time, as a chain or as a tree of states. Without it there is one period, named 1.")
            .keyedBy(PERIOD)
            .with(YEAR, SEASON, HOURS, WEIGHT, PARENT, PROBABILITY, REPEATS, STRETCH);

    public static final TableSchema SERIES = TableSchema.of(
                    Sector.BASICS,
                    "series",
                    "row of series",
                    "Numbers by period, a column for each series. A number cell elsewhere may name one.")
            .keyedBy(PERIOD);

    static final Column SETTING = Column.text("setting", "The setting's name.");
    static final Column VALUE = Column.text("value", "Its value; blank for the default.");

    public static final TableSchema SETTINGS = TableSchema.of(
                    Sector.BASICS, "settings", "setting", "Policy switches and other choices.")
            .keyedBy(SETTING)
            .with(VALUE);

    /** Year, season and period, as the optional columns that narrow a row. */
    public static final List<Column> NARROWING = List.of(
            Column.number("year", YEARS, "", "Narrows the row to this year."),
            Column.text("season", "Narrows the row to this season."),
            Column.reference("period", "Narrows the row to this period.", "periods")
                    .optional());

    private CoreTables() {}

    static Column series(String name) {
        return Column.number(name, Range.ANY.orUnlimited(), "", "A series.");
    }
}
