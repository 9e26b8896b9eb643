package io.walras.engine;

import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.tables.Column;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;

/** The table of uncertain inputs. Only a sample reads it, so to a solve its errors are warnings. */
public final class Uncertainty implements AgentType {
    public static final Column NAME = Column.text("name", "What is uncertain, such as harvest.");
    public static final Column ADDRESS = Column.text(
                    "address", "The cells, such as roads.cost[road=Port-Capital], or a setting's name.")
            .mandatory();
    public static final Column HOW =
            Column.choice("how", "Whether a draw multiplies the cells or replaces them.", "factor", "value");
    public static final Column DISTRIBUTION = Column.choice(
                    "distribution", "What the draws follow.", "uniform", "triangular", "normal", "lognormal")
            .orElse("")
            .mandatory();
    public static final Column LOW = Column.number("low", Range.ANY, "", "Uniform and triangular: the least draw.");
    public static final Column MODE = Column.number("mode", Range.ANY, "", "Triangular: the likeliest draw.");
    public static final Column HIGH =
            Column.number("high", Range.ANY, "", "Uniform and triangular: the greatest draw.");
    public static final Column MEAN =
            Column.number("mean", Range.ANY, "", "Normal and lognormal: the mean of the draws themselves.");
    public static final Column SD = Column.number(
            "sd", Range.NOT_NEGATIVE, "", "Normal and lognormal: the standard deviation of the draws themselves.");

    public static final TableSchema TABLE = TableSchema.of(
                    Sector.POLICY,
                    "uncertain",
                    "uncertain input",
                    "Inputs that a sample draws at random. A plain run ignores them.")
            .keyedBy(NAME)
            .with(ADDRESS, HOW, DISTRIBUTION, LOW, MODE, HIGH, MEAN, SD);

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void enter(Economy economy) {}
}
