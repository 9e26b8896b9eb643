package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;

/** A solved run. Making one asserts what must hold of every answer: the check, the accounts and the price terms. */
public record Answer(Outcome outcome) {
    public Answer {
        assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Outcome.Verdict.SOLVED);
        assertThat(measure(outcome, "residual")).isLessThanOrEqualTo(1e-6);
        assertAccountsAddUp(outcome);
        assertPricesAreExplained(outcome);
    }

    public double summary(String measure) {
        return measure(outcome, measure);
    }

    public List<String> warnings() {
        return outcome.findings().stream().map(Problem::describe).toList();
    }

    /** A column's figures in the rows that have all of these labels, in the table's order. */
    public double[] values(String table, String column, String... labels) {
        ResultTable rows = outcome.table(table);
        return IntStream.range(0, rows.size())
                .filter(row -> labelsOf(rows, row).containsAll(List.of(labels)))
                .mapToDouble(rows.figures(column)::value)
                .toArray();
    }

    /** Asserts a column, or with labels a part of it. */
    public Answer has(String table, String column, List<String> labels, double... expected) {
        double size = DoubleStream.of(expected)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        assertThat(values(table, column, labels.toArray(String[]::new)))
                .as("%s of %s %s", column, table, labels)
                .containsExactly(expected, Offset.offset(1e-5 * Math.max(size, 0.1)));
        return this;
    }

    public Answer has(String table, String column, double... expected) {
        return has(table, column, List.of(), expected);
    }

    public Answer hasPrices(double... expected) {
        return has("prices", "price", expected);
    }

    public Answer hasSummary(String measure, double expected) {
        assertThat(summary(measure)).as(measure).isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
        return this;
    }

    /** The terms of a price as "term amount", with a price that it follows as "sort at place amount". */
    public List<String> why(String period, String sort, String place, String commodity) {
        ResultTable terms = outcome.table("price_terms")
                .where("period", period)
                .where("price", sort)
                .where("place", place)
                .where("commodity", commodity);
        return IntStream.range(0, terms.size())
                .mapToObj(row -> {
                    String via = terms.labels("via_place").text(row);
                    return terms.labels("term").text(row) + (via.isEmpty() ? "" : " at " + via) + " "
                            + Numbers.brief(terms.figures("amount").value(row));
                })
                .toList();
    }

    private static List<String> labelsOf(ResultTable table, int row) {
        return table.columns().stream()
                .filter(ResultColumn.Labels.class::isInstance)
                .map(column -> column.text(row))
                .toList();
    }

    private static double measure(Outcome outcome, String measure) {
        return Double.parseDouble(outcome.table("summary")
                .where("measure", measure)
                .labels("value")
                .text(0));
    }

    private static void assertAccountsAddUp(Outcome outcome) {
        double[] surpluses = Stream.of(
                        "consumer_surplus", "producer_surplus", "merchandising_surplus", "government_revenue")
                .mapToDouble(measure -> measure(outcome, measure))
                .toArray();
        double welfare = measure(outcome, "welfare");
        double size = Math.max(
                Math.abs(welfare), DoubleStream.of(surpluses).map(Math::abs).sum() / 100);
        assertThat(DoubleStream.of(surpluses).sum())
                .as("the sum of the surpluses")
                .isCloseTo(welfare, within(1e-6 * size));
        ResultTable regions = outcome.table("regions");
        for (ResultColumn column :
                regions.columns().subList(1, regions.columns().size())) {
            assertThat(IntStream.range(0, regions.size())
                            .mapToDouble(regions.figures(column.name())::value)
                            .sum())
                    .as("the regions' %s", column.name())
                    .isCloseTo(measure(outcome, column.name()), within(1e-6 * size));
        }
    }

    private static void assertPricesAreExplained(Outcome outcome) {
        ResultTable terms = outcome.table("price_terms");
        Map<List<String>, Double> sums = new HashMap<>();
        for (int row = 0; row < terms.size(); row++) {
            sums.merge(
                    labelsOf(terms, row).subList(0, 4), terms.figures("amount").value(row), Double::sum);
        }
        assertExplained(outcome.table("prices"), "price", "price", sums);
        assertExplained(outcome.table("consumption"), "price", "consumer price", sums);
        assertExplained(outcome.table("crops"), "price", "farm price", sums);
        for (int row = 0; row < terms.size(); row++) {
            List<String> via = labelsOf(terms, row).subList(6, 10);
            if (!via.get(1).isEmpty()) {
                assertClose(
                        via,
                        terms.figures("factor").value(row) * sums.getOrDefault(via, Double.NaN),
                        terms.figures("amount").value(row));
            }
        }
    }

    private static void assertExplained(ResultTable table, String column, String sort, Map<List<String>, Double> sums) {
        for (int row = 0; row < table.size(); row++) {
            List<String> key = labelsOf(table, row);
            List<String> name = List.of(key.get(0), sort, key.get(1), key.get(2));
            if (!Double.isNaN(table.figures(column).value(row))) {
                assertClose(
                        name,
                        sums.getOrDefault(name, Double.NaN),
                        table.figures(column).value(row));
            }
        }
    }

    private static void assertClose(List<String> name, double sum, double price) {
        if (!(Math.abs(sum - price) <= 1e-6 * Math.abs(price))) {
            throw new AssertionError("The terms of " + name + " add up to " + sum + ", not " + price);
        }
    }
}
