package io.walras.study.sample;

import io.walras.tables.Aggregation;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.tables.Type.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Draws that have been solved, as the tables that are written of them.
 *
 * @param draws the value of each uncertain input in each draw
 * @param outcomes the status and the figures of each draw
 */
public record Sample(ResultTable draws, ResultTable outcomes) {
    static final String DRAW = "draw";
    static final String STATUS = "status";
    static final Column DRAW_NUMBER = Column.number(DRAW, Range.ANY, "", "Its number, from 1.");

    public static final String OUTCOMES = "outcomes";
    public static final ResultSchema DRAWS = ResultSchema.of("draws", "What was drawn.")
            .keyedBy(DRAW_NUMBER, Column.text("name", "The uncertain input."))
            .with(figure("value"));
    public static final ResultSchema SPREAD = ResultSchema.of("spread", "Over the draws that have a value.")
            .keyedBy(Column.text("measure", "A column of outcomes."))
            .with(figure("mean"), figure("sd"), figure("p5"), figure("p50"), figure("p95"));
    public static final ResultSchema MEASURES = ResultSchema.of("measures", "The columns of outcomes.")
            .keyedBy(Column.text("measure", "Its name."))
            .labelled(Column.text("title", "Its name in words."), Column.text("unit", "As declared."));

    static ResultSchema outcomesOf(List<Measure> measures) {
        return ResultSchema.of(OUTCOMES, "What came of each draw.")
                .keyedBy(DRAW_NUMBER)
                .labelled(Column.text(STATUS, "solved, infeasible or failed."))
                .with(measures.toArray(Measure[]::new));
    }

    static Measure figure(String name) {
        return Measure.of(name, Aggregation.NONE, "", "");
    }

    /** Joins batches, given for each table's name that table of each of them. */
    public static Sample of(Function<String, List<ResultTable>> batches) {
        return new Sample(ResultTable.concat(batches.apply(DRAWS.name())), ResultTable.concat(batches.apply(OUTCOMES)));
    }

    public int size() {
        return outcomes.size();
    }

    public int solved() {
        return outcomes.where(STATUS, "solved").size();
    }

    /** For example "97 of 100 draws were solved; 3 have no equilibrium." */
    public String describe() {
        int infeasible = outcomes.where(STATUS, "infeasible").size();
        int failed = size() - solved() - infeasible;
        return String.format(Locale.ROOT, "%,d of %,d draws were solved", solved(), size())
                + (infeasible == 0 ? "" : "; " + infeasible + (infeasible == 1 ? " has" : " have") + " no equilibrium")
                + (failed == 0 ? "" : "; on " + failed + " the solver gave up")
                + ".";
    }

    public List<String> measures() {
        return outcomes.columns().stream().skip(2).map(ResultColumn::name).toList();
    }

    public List<String> inputs() {
        return draws.labels("name").dictionary();
    }

    /** A figure by draw; NaN where there is none. */
    public double[] values(String measure) {
        return array(outcomes.figures(measure));
    }

    /** An uncertain input by draw. */
    public double[] drawn(String input) {
        return array(draws.where("name", input).figures("value"));
    }

    public ResultTable spread() {
        ResultBuilder table = new ResultBuilder(SPREAD);
        for (String measure : measures()) {
            Spread spread = new Spread(values(measure));
            table.add(
                    measure,
                    spread.mean(),
                    spread.sd(),
                    spread.percentile(5),
                    spread.percentile(50),
                    spread.percentile(95));
        }
        return table.build();
    }

    /**
     * This one less another with the same seed, draw by draw, in the figures that both have. A draw counts as solved
     * only if it is in both.
     */
    public Sample minus(Sample base) {
        List<String> shared =
                measures().stream().filter(base.measures()::contains).toList();
        ResultBuilder differences =
                new ResultBuilder(outcomesOf(shared.stream().map(Sample::figure).toList()));
        for (int row = 0; row < Math.min(size(), base.size()); row++) {
            String status = outcomes.labels(STATUS).text(row);
            List<Object> cells = new ArrayList<>(List.of(
                    outcomes.figures(DRAW).value(row),
                    status.equals("solved") ? base.outcomes.labels(STATUS).text(row) : status));
            for (String measure : shared) {
                cells.add(outcomes.figures(measure).value(row)
                        - base.outcomes.figures(measure).value(row));
            }
            differences.add(cells.toArray());
        }
        return new Sample(draws, differences.build());
    }

    private static double[] array(ResultColumn.Figures figures) {
        return IntStream.range(0, figures.size()).mapToDouble(figures::value).toArray();
    }
}
