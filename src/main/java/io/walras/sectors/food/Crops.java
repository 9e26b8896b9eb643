package io.walras.sectors.food;

import static io.walras.market.world.Places.PLACE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Market;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Commodity;
import io.walras.market.world.InputRow;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.sectors.common.Inputs;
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
import java.util.List;

/** Farmers choose each crop's area, and sell yield × area. {@link Land} holds what the crops of a place share. */
public final class Crops implements AgentType {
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
                    "climate_factor",
                    Range.NOT_NEGATIVE.likelyPercentFrom(5),
                    "",
                    "Multiplies the yield; below 1 in a drought.")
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
                    "yield_elasticity",
                    Range.above(-1).likelyPercentFrom(5),
                    "",
                    "How strongly the yield follows the price.")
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
            .linear()
            .titled("Crop area")
            .charted(ChartSpec.of(Form.STACK, "commodity").in("Farms"));
    private static final Measure OUTPUT = Measure.of("output", Aggregation.AMOUNT, "unit", "The harvest.")
            .linear()
            .titled("Crop output")
            .charted(ChartSpec.of(Form.STACK, "commodity").in("Farms"));
    private static final Measure ACTUAL_YIELD = Measure.of(
            "yield", Aggregation.PRICE, "unit/area", "With the climate factor and the response to the price.");
    private static final Measure FARM_PRICE = Measure.of(
                    "price", Aggregation.PRICE, "money/unit", "What the farm gets, before any subsidy.")
            .explainedAs("farm price");
    public static final ResultSchema HARVEST = ResultSchema.of("crops", "Areas and harvests.")
            .keyedBy(Results.PERIOD, Results.PLACE, Results.COMMODITY)
            .with(PLANTED, OUTPUT, ACTUAL_YIELD, FARM_PRICE)
            .about(TABLE.name());

    /** The label of what a farmer decides. */
    public static final String AREA = "area";

    /** The sort of price that a farm gets. */
    static final String AT_THE_FARM = "farm price";

    public static AgentId id(String place, String crop) {
        return AgentId.local(Role.PRODUCER, "crop", place, crop);
    }

    /** The rows of the crops, as far as they may be grown in these periods. */
    static List<InputRow> rows(World world, PeriodSet periods) {
        List<String> seasons = world.settings().list(GROWING_SEASONS);
        PeriodSet growing = world.settings().has(GROWING_SEASONS)
                ? periods.where(period -> seasons.contains(period.season()))
                : periods;
        return world.rows(TABLE).stream()
                .map(row -> row.during(growing))
                .filter(row -> !row.periods().isEmpty()
                        && world.commodities().named(row.text(CROP)).isPresent())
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
        World.requireWeightOne(rows(world, world.timeline().periods()), problems);
        world.table(TABLE)
                .samples()
                .filter(row -> world.commodities()
                        .named(row.text(CROP))
                        .filter(crop -> crop.kind().isRate())
                        .isPresent())
                .forEach(row -> problems.error(
                        row.cell(CROP), "Electricity and energy cannot be grown. Add a plant or a process instead."));
        if (world.settings().has(GROWING_SEASONS)) {
            List<String> known = world.timeline().periods().stream()
                    .map(Period::season)
                    .distinct()
                    .toList();
            world.settings().list(GROWING_SEASONS).stream()
                    .filter(season -> !known.contains(season))
                    .forEach(season -> problems.error(
                            world.settings().cell(GROWING_SEASONS),
                            "GrowingSeasons: no period has the season " + Names.quote(season) + ". "
                                    + Names.suggest(season, known, "Split the seasons by semicolons.")));
        }
    }

    @Override
    public void enter(Economy economy) {
        for (InputRow row : rows(economy.world(), economy.periods())) {
            Commodity crop = economy.world().commodities().named(row.text(CROP)).orElseThrow();
            String place = row.text(PLACE);
            Agent farmer = economy.agent(id(place, crop.name()), row.periods());
            Market market = economy.markets().outlet(place, crop, AT_THE_FARM);
            Variable area = farmer.decides(AREA, economy.settings().isOn(PLANT_AHEAD));
            Yield yield = new Yield(row, area, market);
            Expression harvest = area.times(yield.perArea());
            farmer.sells(harvest, market, Use.PRODUCTION).bears("growing cost", area, row.get(COST));
            farmer.pays(Term.Kind.TAX, "subsidy", harvest, row.get(SUBSIDY).negated());
            Inputs.buy(area, crop.name(), place);
            farmer.reports(HARVEST, place, crop.name())
                    .with(PLANTED, area)
                    .with(OUTPUT, harvest)
                    .with(ACTUAL_YIELD, yield::reported)
                    .with(FARM_PRICE, market::price);
            farmer.explains(AT_THE_FARM, market);
        }
    }
}
