package io.walras.market.explain;

import static io.walras.market.model.Results.label;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.AgentId;
import io.walras.market.model.Columns;
import io.walras.market.model.Matrix;
import io.walras.market.model.NodalMarket;
import io.walras.market.model.Results;
import io.walras.market.model.Use;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.tables.Aggregation;
import io.walras.tables.Measure;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Each market's supply and demand curves, piece by piece, with every other price as it is. */
public final class Offers {

    private static final Measure LEAST = Measure.of("least", Aggregation.AMOUNT, "unit", "The least that it trades.");
    private static final Measure MOST = Measure.of("most", Aggregation.AMOUNT, "unit", "The most; blank for no limit.");
    private static final Measure PRICE = Measure.of(
            "price",
            Aggregation.PRICE,
            "money/unit",
            "Its marginal cost or value at the least; blank for a quantity taken as fixed.");
    private static final Measure SLOPE =
            Measure.of("slope", Aggregation.PRICE, "money/unit²", "How that changes with each unit.");
    private static final Measure QUANTITY =
            Measure.of("quantity", Aggregation.AMOUNT, "unit", "What it trades in equilibrium.");
    public static final ResultSchema TABLE = ResultSchema.of(
                    "offers",
                    "The pieces of each market's supply and demand curves, with all other prices as they are.")
            .keyedBy(
                    Results.PERIOD,
                    Results.NODE,
                    Results.COMMODITY,
                    label("kind", "The kind of agent."),
                    label("name", "Its name."),
                    label("side", "supply or demand."))
            .with(LEAST, MOST, PRICE, SLOPE, QUANTITY);

    private final Equilibrium point;
    private final Columns columns;
    private final Matrix matrix;
    private final ResultBuilder table;

    private Offers(Equilibrium point, ResultBuilder table) {
        this.point = point;
        this.table = table;
        columns = point.model().columns();
        matrix = point.model().matrix();
    }

    public static void record(Equilibrium point, PeriodSet periods, ResultBuilder table) {
        Offers offers = new Offers(point, table);
        List<NodalMarket> markets = point.model().economy().markets().atNodes();
        for (Period period : periods) {
            for (NodalMarket market : markets) {
                offers.record(market, period);
            }
        }
    }

    private void record(NodalMarket market, Period period) {
        Map<AgentId, Double> given = new LinkedHashMap<>();
        for (int trade : market.entries(matrix, period)) {
            if (hasCurve(trade)) {
                curve(market, period, trade);
            } else {
                given.merge(columns.agent(matrix.columnOf(trade)), point.amount(trade), Double::sum);
            }
        }
        given.forEach((agent, sold) -> {
            if (sold != 0) {
                double size = Math.abs(sold);
                add(market, period, agent, sold, new Piece(size, size, Double.NaN, 0, size));
            }
        });
    }

    /** What another market or a shared limit decides would be a flat line at today's price, which shows nothing. */
    private boolean hasCurve(int trade) {
        int column = matrix.columnOf(trade);
        boolean endlessAndTied = Double.isInfinite(columns.upper(column))
                && matrix.lengthOfColumn(column) > 1
                && point.model().payments().slopeOfColumn(column) == 0;
        boolean freeStanding = matrix.is(trade, Use.STORAGE) && matrix.lengthOfColumn(column) == 1;
        return (matrix.is(trade, Use.PRODUCTION) || matrix.is(trade, Use.CONSUMPTION) || freeStanding)
                && matrix.coefficient(trade) != 0
                && !columns.isFixed(column)
                && Double.isFinite(columns.lower(column))
                && !endlessAndTied;
    }

    private void curve(NodalMarket market, Period period, int trade) {
        int column = matrix.columnOf(trade);
        int row = matrix.rowOf(trade);
        double x = point.value(column);
        double slope = point.model().payments().slopeOfColumn(column);
        double size = Math.abs(matrix.coefficient(trade));
        double perPrice = matrix.coefficient(trade) * point.model().rows().weight(row);
        double marginal = point.price(row) + (point.loss(column) - slope * (x - columns.lower(column))) / perPrice;
        add(
                market,
                period,
                columns.agent(column),
                matrix.coefficient(trade),
                new Piece(
                        size * columns.lower(column),
                        size * columns.upper(column),
                        marginal,
                        slope / perPrice / size,
                        size * x));
    }

    private void add(NodalMarket market, Period period, AgentId agent, double sign, Piece piece) {
        table.add(
                period.name(),
                market.node(),
                market.commodity().name(),
                agent.kind(),
                agent.name().isEmpty() ? agent.place() : agent.name(),
                sign > 0 ? "supply" : "demand",
                piece.least(),
                Double.isInfinite(piece.most()) ? Double.NaN : piece.most(),
                piece.price(),
                piece.slope(),
                piece.quantity());
    }

    private record Piece(double least, double most, double price, double slope, double quantity) {}
}
