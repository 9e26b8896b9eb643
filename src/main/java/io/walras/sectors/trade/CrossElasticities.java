package io.walras.sectors.trade;

import static io.walras.market.world.Commodities.COMMODITY;
import static io.walras.market.world.Places.BUYER;

import io.walras.market.equilibrium.LinearSystems;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.market.world.World;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.TableSchema;
import io.walras.tables.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Substitutes and complements among a place's constant-elasticity demands. {@link IsoelasticCurve} holds their equation. */
public final class CrossElasticities implements AgentType {
    /** Beyond this, a change of 1% in the quantities would take prices anywhere. */
    private static final double AS_GOOD_AS_SINGULAR = 1e9;

    static final Column ELASTICITY = Column.number(
                    "elasticity",
                    Type.Range.ANY,
                    "",
                    "The change in demand, in percent, when the other's price rises by 1%; negative for a complement.")
            .mandatory();
    static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE,
                    "cross_elasticities",
                    "cross elasticity",
                    "How one commodity's price changes a constant-elasticity demand for another.")
            .keyedBy(BUYER, COMMODITY, CrossPrices.OTHER)
            .with(ELASTICITY)
            .overTime()
            .onlyWith(CrossPrices.SWITCH.isOn());

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public void check(World world, Problems problems) {
        if (!world.table(Consumers.TABLE).isWhole()) {
            return;
        }
        world.rows(TABLE).stream()
                .filter(row -> Stream.of(COMMODITY, CrossPrices.OTHER)
                        .allMatch(column ->
                                world.commodities().named(row.text(column)).isPresent()))
                .collect(Collectors.groupingBy(row -> row.text(BUYER), LinkedHashMap::new, Collectors.toList()))
                .forEach((place, rows) -> {
                    if (rows.stream()
                                    .filter(row -> !joinsTwoCurves(world, row, problems))
                                    .count()
                            == 0) {
                        requireRegular(world, place, rows, problems);
                    }
                });
    }

    private static boolean joinsTwoCurves(World world, InputRow row, Problems problems) {
        if (row.text(COMMODITY).equals(row.text(CrossPrices.OTHER))) {
            problems.error(
                    row.cell(CrossPrices.OTHER),
                    "This is the commodity itself. Give its own elasticity in demand, and remove this row.");
            return false;
        }
        for (Column which : List.of(COMMODITY, CrossPrices.OTHER)) {
            PeriodSet lacking = row.where(ELASTICITY, size -> size != 0);
            for (IsoelasticCurve curve : IsoelasticCurve.at(world, row.text(BUYER), row.text(which))) {
                lacking = lacking.without(curve.periods());
            }
            if (!lacking.isEmpty()) {
                problems.error(
                        row.cell(which),
                        Names.quote(row.text(which)) + " has no constant-elasticity demand at "
                                + Names.quote(row.text(BUYER)) + " in "
                                + lacking.get(0).name()
                                + ". Give it that curve, with a quantity and an elasticity other than 0, or remove this row.");
                return false;
            }
        }
        return true;
    }

    /** The quantities must tell the prices, or a shortage would have no price or many. */
    private static void requireRegular(World world, String place, List<InputRow> rows, Problems problems) {
        List<IsoelasticCurve> curves = world.commodities().all().stream()
                .flatMap(good -> IsoelasticCurve.at(world, place, good.name()).stream())
                .toList();
        for (Period period : world.timeline().periods()) {
            List<IsoelasticCurve> system = curves.stream()
                    .filter(curve -> curve.periods().contains(period))
                    .toList();
            double[][] matrix = system.stream()
                    .map(curve -> system.stream()
                            .mapToDouble(other -> curve.elasticities()
                                    .getOrDefault(other.row().text(COMMODITY), Parameter.ZERO)
                                    .at(period))
                            .toArray())
                    .toArray(double[][]::new);
            double[] probe = IntStream.range(0, matrix.length)
                    .mapToDouble(k -> Math.sqrt(2.0 + k))
                    .toArray();
            if (LinearSystems.solve(matrix, probe)
                    .filter(prices -> DoubleStream.of(prices).allMatch(size -> Math.abs(size) < AS_GOOD_AS_SINGULAR))
                    .isEmpty()) {
                problems.error(
                        rows.get(0).cell(ELASTICITY),
                        "The elasticities at " + Names.quote(place) + " are singular in " + Sentences.period(period)
                                + ": some change of all prices together would leave every quantity as it is. Make the cross elasticities smaller than the own ones.");
                return;
            }
        }
    }

    /** The consumers read them as they enter. */
    @Override
    public void enter(Economy economy) {}
}
