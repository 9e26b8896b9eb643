package io.walras.sectors.food;

import static io.walras.market.Places.PLACE;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Market;
import io.walras.market.Period;
import io.walras.market.PriceName;
import io.walras.market.Results;
import io.walras.market.Role;
import io.walras.market.World;
import io.walras.sectors.trade.Inputs;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.List;
import java.util.regex.Pattern;

/** Farmers choose each crop's area, and sell yield × area. {@link Land} holds what the crops of a place share. */
public final class Crops implements Agent {
    private static final Setting GROWING_SEASONS = Setting.of(
            Sector.FOOD,
            Column.text("GrowingSeasons", "The seasons that have crops, split by semicolons.")
                    .orElse("all"),
            "crops");
    private static final Setting PLANT_AHEAD = Setting.of(
            Sector.FOOD,
            Column.toggle("PlantAhead", false, "Farmers plant before they see which of the sibling periods comes."),
            "crops");
    private static final Setting YIELD_RESPONSE = Setting.of(
            Sector.FOOD,
            Column.toggle("YieldResponse", true, "Yields rise with prices, by their elasticities."),
            "crops");

    public static final Column CROP = Column.reference("commodity", "The crop.", "commodities");
    static final Column YIELD = Column.number("yield", Range.NOT_NEGATIVE, "unit/area", "Output for each unit of area.")
            .mandatory();
    static final Column CLIMATE_FACTOR = Column.number(
                    "climate_factor", Range.NOT_NEGATIVE, "", "Multiplies the yield; below 1 in a drought.")
            .orElse(1);
    public static final Column COST = Column.number(
                    "cost", Range.ANY, "money/area", "The cost of growing a unit of area.")
            .orElse(0);
    static final Column INITIAL_AREA = Column.number(
                    "initial_area", Range.NOT_NEGATIVE, "area", "The area in the year before the first.")
            .orElse(0);
    static final Column SUBSIDY = Column.number("subsidy", Range.ANY, "money/unit", "Paid on each unit of output.")
            .orElse(0);
    static final Column YIELD_ELASTICITY = Column.number(
                    "yield_elasticity", Range.above(-1), "", "How strongly the yield follows the price.")
            .orElse(0)
            .onlyWith(YIELD_RESPONSE.isOn());
    static final Column REFERENCE_PRICE = Column.number(
                    "reference_price", Range.POSITIVE, "money/unit", "The price at which the yield is as given.")
            .orElse(1);

    public static final TableSchema TABLE = TableSchema.of(Sector.FOOD, "crops", "crop", "What can be grown where.")
            .keyedBy(PLACE, CROP)
            .with(YIELD, CLIMATE_FACTOR, COST, INITIAL_AREA, SUBSIDY, YIELD_ELASTICITY, REFERENCE_PRICE)
            .overTime();

    private static final Measure PLANTED = Measure.of("area", Aggregation.AMOUNT, "units of land", "The area planted.")
            .titled("Crop area")
            .charted(ChartSpec.of(Form.STACK, "commodity").in("Farms"));
    private static final Measure OUTPUT = Measure.of("output", Aggregation.AMOUNT, "unit", "The harvest.")
            .titled("Crop output")
            .charted(ChartSpec.of(Form.STACK, "commodity").in("Farms"));
    private static final Measure ACTUAL_YIELD = Measure.of(
            "yield", Aggregation.PRICE, "unit/area", "With the climate factor and the response to the price.");
    private static final Measure FARM_PRICE = Measure.of(
                    "price", Aggregation.PRICE, "money/unit", "What the farm gets, before any subsidy.")
            .explainedAs("farm price");
    public static final ResultSchema HARVEST = ResultSchema.of("crops", "Areas and harvests.")
            .keyedBy(Results.PERIOD, Results.PLACE, Results.COMMODITY)
            .with(PLANTED, OUTPUT, ACTUAL_YIELD, FARM_PRICE);

    /** The label of what a farmer decides. */
    public static final String AREA = "area";

    public static Actor actor(String place, String crop) {
        return Actor.local(Role.PRODUCER, "crop", place, crop);
    }

    /** The rows of the crops that may be grown in a period. */
    static List<Values> rows(World world, Period period) {
        boolean grows =
                !world.settings().has(GROWING_SEASONS) || growingSeasons(world).contains(period.season());
        return grows
                ? world.rows(TABLE, period).stream()
                        .filter(row -> world.commodities().named(row.text(CROP)).isPresent())
                        .toList()
                : List.of();
    }

    private static List<String> growingSeasons(World world) {
        return Pattern.compile(";")
                .splitAsStream(world.settings().text(GROWING_SEASONS))
                .map(String::strip)
                .filter(season -> !season.isEmpty())
                .toList();
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting> settings() {
        return List.of(GROWING_SEASONS, PLANT_AHEAD, YIELD_RESPONSE);
    }

    @Override
    public List<ResultSchema> results() {
        return List.of(HARVEST);
    }

    @Override
    public void check(World world, Problems problems) {
        world.requireWeightOne(TABLE, period -> !rows(world, period).isEmpty(), problems);
        world.table(TABLE)
                .samples()
                .filter(row -> world.commodities()
                        .named(row.text(CROP))
                        .filter(crop -> crop.kind() == Commodity.Kind.ELECTRICITY)
                        .isPresent())
                .forEach(row -> problems.error(row.cell(CROP), "Electricity cannot be grown. Add a plant instead."));
        if (world.settings().has(GROWING_SEASONS)) {
            List<String> known = world.timeline().periods().stream()
                    .map(Period::season)
                    .distinct()
                    .toList();
            growingSeasons(world).stream()
                    .filter(season -> !known.contains(season))
                    .forEach(season -> problems.error(
                            world.settings().cell(GROWING_SEASONS),
                            "GrowingSeasons: no period has the season " + Names.quote(season) + ". "
                                    + Names.suggest(season, known, "Split the seasons by semicolons.")));
        }
    }

    @Override
    public void enter(Economy economy, Period period) {
        for (Values row : rows(economy.world(), period)) {
            Commodity crop = economy.world().commodities().named(row.text(CROP)).orElseThrow();
            String place = row.text(PLACE);
            Decision area = economy.decide(
                            actor(place, crop.name()),
                            AREA,
                            "",
                            period.each(),
                            economy.settings().isOn(PLANT_AHEAD))
                    .costs("growing cost", row, COST);
            Market market = economy.markets().outlet(place, crop, period);
            Yield yield = new Yield(economy, row, area, market);
            Inputs.buy(economy, area, crop.name(), place);
            economy.report(period, (equilibrium, report) -> {
                double planted = equilibrium.value(area);
                double price = equilibrium.price(market);
                report.add(
                        HARVEST,
                        period.name(),
                        place,
                        crop.name(),
                        planted,
                        planted * yield.perArea(),
                        yield.reported(price),
                        price);
                report.explainAs(new PriceName(PriceName.FARM, place, crop.name()), market, equilibrium);
            });
        }
    }
}
