package io.walras.tables;

import java.util.List;

/**
 * How a measure is charted. The pages narrow it to the chosen commodity and place, and suit it to the run's periods.
 *
 * @param by the label column that names the series; of several, the first that is not all blank
 * @param topics the groups of charts that it is in; a new name makes a new group
 * @param title blank for the measure's. A column's name in braces stands for its label, {@code {by}} for the name of
 *     the column of series, and {@code {price}} for the sort of price
 * @param per a label column for each of whose labels there is a chart; blank for one chart
 * @param weight the measure by which the prices of one series are averaged; blank for a plain mean
 */
public record ChartSpec(Form form, List<String> by, List<String> topics, String title, String per, String weight) {
    /** The topic of a chart that names none. */
    public static final String MARKETS = "Markets";

    /** The topic that only a run on a scenario tree has. */
    public static final String RISK = "Risk";

    public enum Form {
        /** Series over time that add up. */
        STACK,
        /** Series over time that are read against each other. */
        LINES,
        /** Bars of each series' figure for the whole run. */
        RANKING,
        /** Bars of each season's figure; a stack where there are no seasons. */
        SEASONS,
        /** At each stage of a tree, the chance that a series is above zero. */
        CHANCE,
        /** Each series apart, in its own unit, with a figure for the whole run, for each year or for each period. */
        WINDOWS
    }

    public static ChartSpec of(Form form, String... by) {
        return new ChartSpec(form, List.of(by), List.of(form == Form.CHANCE ? RISK : MARKETS), "", "", "");
    }

    public ChartSpec in(String... groups) {
        return new ChartSpec(form, by, List.of(groups), title, per, weight);
    }

    public ChartSpec titled(String words) {
        return new ChartSpec(form, by, topics, words, per, weight);
    }

    public ChartSpec per(String column) {
        return new ChartSpec(form, by, topics, title, column, weight);
    }

    public ChartSpec weightedBy(Measure measure) {
        return new ChartSpec(form, by, topics, title, per, measure.name());
    }
}
