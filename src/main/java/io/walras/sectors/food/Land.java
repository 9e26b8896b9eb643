package io.walras.sectors.food;

import static io.walras.market.world.Places.PLACE;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.AgentType;
import io.walras.market.model.Decision;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Limit;
import io.walras.market.model.Role;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What the crops of a place share: the cost of changing areas, the land itself, fallow and rotation. */
public final class Land implements AgentType {
    private static final Setting LAND_LIMIT = Setting.of(
            Sector.FOOD,
            Column.choice(
                    "LandLimit",
                    "Whether a year's seasons share the land, or each season has all of it.",
                    "year",
                    "season"),
            "land");
    private static final Setting CONVERSION_REFUND = Setting.of(
            Sector.FOOD,
            Column.toggle("ConversionRefund", true, "Giving up farmland pays the conversion cost back."),
            "land");
    private static final Setting FALLOW = Setting.of(
            Sector.FOOD, Column.toggle("Fallow", true, "A share of the land must rest every few years."), "land");
    private static final Setting CROP_ROTATION = Setting.of(
            Sector.FOOD, Column.toggle("CropRotation", true, "Crops must alternate with their partners."), "rotations");

    private static final Column AREA = Column.number("area", Range.LIMIT, "area", "The land that can be farmed.");
    private static final Column CHANGE_COST = Column.number(
                    "change_cost",
                    Range.NOT_NEGATIVE,
                    "money/area²",
                    "A crop pays half this times the square of its change in area from the year before.")
            .orElse(0);
    private static final Column CONVERSION_COST = Column.number(
                    "conversion_cost", Range.NOT_NEGATIVE, "money/area", "The cost of bringing more land into use.")
            .orElse(0);
    private static final Column FALLOW_SHARE = Column.number(
                    "fallow_share",
                    Range.NOT_NEGATIVE,
                    "",
                    "The share of the land that rests once in each fallow cycle.")
            .orElse(0)
            .onlyWith(FALLOW.isOn());
    private static final Column FALLOW_YEARS =
            Column.number("fallow_years", Range.whole(1, 1000), "years", "The length of that cycle.");

    private static final TableSchema LAND = TableSchema.of(Sector.FOOD, "land", "farm", "The farmland of a place.")
            .keyedBy(PLACE)
            .with(AREA, CHANGE_COST, CONVERSION_COST, FALLOW_SHARE, FALLOW_YEARS)
            .overTime();

    private static final Column WITH = Column.reference("with", "The crop that it alternates with.", "commodities");
    private static final Column SHARE = Column.number(
                    "share",
                    Range.NOT_NEGATIVE,
                    "",
                    "Share times the crop's area may be at most years times its partner's.")
            .mandatory();
    private static final Column YEARS = Column.number(
                    "years", Range.whole(1, 1000), "years", "The length of the rotation.")
            .mandatory();

    private static final TableSchema ROTATIONS = TableSchema.of(
                    Sector.FOOD, "rotations", "rotation", "Crops that must alternate with another.")
            .keyedBy(PLACE, Crops.CROP, WITH)
            .with(SHARE, YEARS)
            .overTime()
            .onlyWith(CROP_ROTATION.isOn());

    /** A first guess at a crop's area, which is 0 only where it can have none. */
    static Parameter likelyArea(Economy economy, InputRow crop) {
        Parameter farmland = Parameter.ZERO;
        for (InputRow land : economy.find(LAND, crop.text(PLACE))) {
            farmland = land.get(AREA).during(land.where(AREA, Double::isFinite), farmland);
        }
        return crop.get(Crops.INITIAL_AREA).max(farmland.times(0.1));
    }

    @Override
    public List<TableSchema> tables() {
        return List.of(LAND, ROTATIONS);
    }

    @Override
    public List<Setting> settings() {
        return List.of(LAND_LIMIT, CONVERSION_REFUND, FALLOW, CROP_ROTATION);
    }

    @Override
    public void check(World world, Problems problems) {
        Table land = world.table(LAND);
        land.samples(FALLOW_SHARE)
                .filter(row -> row.number(FALLOW_SHARE) > 0 && !row.has(FALLOW_YEARS))
                .forEach(row -> problems.error(
                        row.cell(FALLOW_YEARS),
                        "This cell is blank, but there is a fallow_share. Give the length of the cycle."));
        world.requireOrder(LAND, FALLOW_SHARE, FALLOW_YEARS, problems);
        world.table(Crops.TABLE).entities().stream()
                .filter(crop -> land.isWhole() && land.entity(crop.key().get(0)).isEmpty())
                .forEach(crop -> problems.warning(
                        crop.origin(),
                        Names.quote(crop.key().get(0)) + " has no row in land, so its area has no limit."));
    }

    @Override
    public void enter(Economy economy) {
        Map<String, List<InputRow>> crops = Crops.rows(economy.world(), economy.periods()).stream()
                .collect(Collectors.groupingBy(crop -> crop.text(PLACE)));
        boolean bySeason = economy.settings().holds(LAND_LIMIT.is("season"));
        for (InputRow land : economy.rows(LAND)) {
            Agent farm = economy.agent(AgentId.local(Role.PRODUCER, "farm", land.text(PLACE), ""), land.periods());
            payForChange(farm, land, crops.getOrDefault(land.text(PLACE), List.of()));
            if (bySeason) {
                limitLand(farm, land::get, Years::seasonWindow);
            } else {
                limitLand(
                        economy.agent(farm.id(), yearEnds(economy, land)),
                        column -> lastOfYear(land, column),
                        Years::window);
            }
        }
        economy.rows(ROTATIONS).forEach(rotation -> rotate(economy, rotation));
    }

    /** The ends of the years in which this row is the last of its entity. */
    private static PeriodSet yearEnds(Economy economy, InputRow row) {
        return economy.periods()
                .where(period ->
                        period.endsYear() && row.firstOf(period.yearSoFar()).isPresent());
    }

    /** A limit over a year takes its numbers from the last period of that in which the entity exists. */
    private static Parameter lastOfYear(InputRow row, Column column) {
        return row.get(column).takenFrom(end -> row.firstOf(end.yearSoFar()).orElseThrow());
    }

    /** ½ change_cost × ΔA² for each crop, and conversion_cost × Σ ΔA or its positive part */
    private static void payForChange(Agent farm, InputRow land, List<InputRow> crops) {
        Parameter conversion = land.get(CONVERSION_COST);
        PeriodSet costly = land.periods().where(land.get(CHANGE_COST).plus(conversion), cost -> cost > 0);
        List<Variable> changes = crops.stream()
                .map(crop -> change(farm.economy(), crop.during(costly)))
                .toList();
        boolean refund = farm.economy().settings().isOn(CONVERSION_REFUND);
        for (Variable change : changes) {
            change.agent().bears("change cost", change, Parameter.ZERO).withSlope(land.get(CHANGE_COST));
            change.agent().bears("conversion cost", change, refund ? conversion : Parameter.ZERO);
        }
        if (!refund) {
            PeriodSet changing = changes.stream().map(Variable::periods).reduce(PeriodSet.EMPTY, PeriodSet::or);
            Agent converter = farm.during(changing.where(conversion, cost -> cost > 0));
            Variable converted = converter.decides("conversion");
            converter.bears("conversion cost", converted, conversion);
            converter
                    .keeps("conversion cost", converted.minus(Expression.sum(List.copyOf(changes))))
                    .atLeast(Parameter.ZERO);
        }
    }

    /** ΔA = area − the area of the same season a year before, or the initial area */
    private static Variable change(Economy economy, InputRow crop) {
        Agent grower = economy.agent(Crops.id(crop.text(PLACE), crop.text(Crops.CROP)), crop.periods());
        Variable change = grower.decides("change of area").ofEitherSign();
        Decision area = economy.decision(grower.id(), Crops.AREA);
        Expression before =
                area.over(period -> Years.sameSeasonBefore(period).stream().toList());
        PeriodSet first =
                crop.periods().where(period -> Years.sameSeasonBefore(period).isEmpty());
        grower.keeps("cost of changing area", area.minus(change).minus(before))
                .equalTo(crop.get(Crops.INITIAL_AREA).during(first, Parameter.ZERO));
        return change;
    }

    /** Σ A ≤ area; and over the fallow cycle, Σ A ≤ (fallow_years − fallow_share) × area */
    private static void limitLand(Agent farm, Function<Column, Parameter> land, Years.Window window) {
        Economy economy = farm.economy();
        List<Decision> areas = economy.world().commodities().all().stream()
                .map(crop -> area(economy, farm.id().place(), crop.name()))
                .toList();
        Parameter share = land.apply(FALLOW_SHARE);
        Parameter years = land.apply(FALLOW_YEARS);
        limitAreas(farm, "land rent", areas, period -> window.upTo(period, 1)).atMost(land.apply(AREA));
        // Part of a cycle is a limit of its own only if it is longer than the years of farming that the whole allows.
        Years.forEachCycle(
                farm.during(farm.periods().where(share, size -> size > 0)),
                years,
                years.minus(share),
                window,
                (farmer, cycle) -> limitAreas(farmer, "fallow", areas, cycle)
                        .atMost(years.minus(share).times(land.apply(AREA)))
                        .ruledBy(share));
    }

    private static Limit limitAreas(
            Agent farm, String label, List<Decision> areas, Function<Period, List<Period>> window) {
        return farm.keeps(label, Expression.sum(List.copyOf(areas)).over(window))
                .onlyWhere(last -> window.apply(last).stream()
                        .anyMatch(period ->
                                areas.stream().anyMatch(area -> area.in(period).isPresent())));
    }

    /** Over the years of the rotation, share × Σ A of the crop ≤ years × Σ A of its partner */
    private static void rotate(Economy economy, InputRow rotation) {
        String place = rotation.text(PLACE);
        Parameter share = lastOfYear(rotation, SHARE);
        Parameter years = lastOfYear(rotation, YEARS);
        Decision crop = area(economy, place, rotation.text(Crops.CROP));
        Decision partner = area(economy, place, rotation.text(WITH));
        Years.forEachCycle(
                economy.agent(Crops.id(place, rotation.text(Crops.CROP)), yearEnds(economy, rotation)),
                years,
                Parameter.ZERO,
                Years::window,
                (grower, cycle) -> grower.keeps(
                                "rotation with " + rotation.text(WITH),
                                crop.over(cycle)
                                        .times(share)
                                        .minus(partner.over(cycle).times(years)))
                        .atMost(Parameter.ZERO)
                        .ruledBy(share));
    }

    private static Decision area(Economy economy, String place, String crop) {
        return economy.decision(Crops.id(place, crop), Crops.AREA);
    }
}
