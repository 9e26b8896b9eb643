package io.walras.sectors.food;

import static io.walras.market.Places.PLACE;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Limit;
import io.walras.market.Payment;
import io.walras.market.Period;
import io.walras.market.Role;
import io.walras.market.World;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the crops of a place share: the cost of changing areas, the land itself, fallow and rotation. */
public final class Land implements Agent {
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
    static double likelyArea(World world, Period period, Values crop) {
        double land = world.find(LAND, period, crop.text(PLACE))
                .map(row -> row.number(AREA))
                .filter(Double::isFinite)
                .orElse(0.0);
        return Math.max(crop.number(Crops.INITIAL_AREA), land / 10);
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
        land.samples().filter(row -> row.number(FALLOW_SHARE) > 0).forEach(row -> {
            if (!row.has(FALLOW_YEARS)) {
                problems.error(
                        row.cell(FALLOW_YEARS),
                        "This cell is blank, but there is a fallow_share. Give the length of the cycle.");
            }
            World.requireOrder(row, FALLOW_SHARE, FALLOW_YEARS, problems);
        });
        world.table(Crops.TABLE).things().stream()
                .filter(crop -> land.isWhole() && land.thing(crop.key().get(0)).isEmpty())
                .forEach(crop -> problems.warning(
                        crop.origin(),
                        Names.quote(crop.key().get(0)) + " has no row in land, so its area has no limit."));
    }

    @Override
    public void enter(Economy economy, Period period) {
        Map<String, List<Values>> crops =
                Crops.rows(economy.world(), period).stream().collect(Collectors.groupingBy(crop -> crop.text(PLACE)));
        boolean bySeason = economy.settings().holds(LAND_LIMIT.is("season"));
        for (Values land : economy.world().rows(LAND, period)) {
            payForChange(economy, period, land, crops.getOrDefault(land.text(PLACE), List.of()));
            if (bySeason) {
                limitLand(economy, period, land, List.of(period), years -> Years.seasonWindow(period, years));
            }
        }
        if (period.endsYear()) {
            if (!bySeason) {
                lastOfYear(economy, LAND, period)
                        .forEach(land -> limitLand(
                                economy, period, land, Years.window(period, 1), years -> Years.window(period, years)));
            }
            lastOfYear(economy, ROTATIONS, period).forEach(rotation -> rotate(economy, period, rotation));
        }
    }

    /** Each thing's values in the last period of this year in which it exists. */
    private static Stream<Values> lastOfYear(Economy economy, TableSchema schema, Period period) {
        return economy.world().table(schema).things().stream()
                .flatMap(thing -> Years.soFar(period)
                        .flatMap(earlier -> thing.in(earlier.moment()).stream())
                        .limit(1));
    }

    /** ½ change_cost × ΔA² for each crop, and conversion_cost × Σ ΔA or its positive part */
    private static void payForChange(Economy economy, Period period, Values land, List<Values> crops) {
        if (crops.isEmpty() || (land.number(CHANGE_COST) == 0 && land.number(CONVERSION_COST) == 0)) {
            return;
        }
        List<Decision> changes =
                crops.stream().map(crop -> change(economy, period, crop)).toList();
        changes.forEach(change -> change.pays(Payment.Kind.COST, "change cost", 0, land.cell(CHANGE_COST))
                .withSlope(land.number(CHANGE_COST)));
        if (economy.settings().isOn(CONVERSION_REFUND)) {
            changes.forEach(change -> change.costs("conversion cost", land, CONVERSION_COST));
        } else if (land.number(CONVERSION_COST) > 0) {
            Decision converted = economy.decide(farm(land), "conversion", "", period.each())
                    .costs("conversion cost", land, CONVERSION_COST);
            Limit growth = economy.limit(farm(land), "conversion cost", "", period.each())
                    .plus(converted)
                    .atLeast(0);
            changes.forEach(growth::minus);
        }
    }

    /** ΔA = area − the area of the same season a year before, or the initial area */
    private static Decision change(Economy economy, Period period, Values crop) {
        Actor grower = Crops.actor(crop.text(PLACE), crop.text(Crops.CROP));
        Decision change =
                economy.decide(grower, "change of area", "", period.each()).ofEitherSign();
        Optional<Period> before = Years.sameSeasonBefore(period);
        Limit definition = economy.limit(grower, "cost of changing area", "", period.each())
                .plus(economy.find(grower, Crops.AREA, period).orElseThrow())
                .minus(change)
                .equalTo(before.isPresent() ? 0 : crop.number(Crops.INITIAL_AREA));
        before.flatMap(earlier -> economy.find(grower, Crops.AREA, earlier)).ifPresent(definition::minus);
        return change;
    }

    /** Σ A ≤ area; and over the fallow cycle, Σ A ≤ (fallow_years − fallow_share) × area */
    private static void limitLand(
            Economy economy, Period period, Values land, List<Period> sharing, IntFunction<List<Period>> cycleOf) {
        if (Double.isInfinite(land.number(AREA))) {
            return;
        }
        limitAreas(economy, period, land, "land rent", sharing, land.number(AREA))
                .ifPresent(limit -> limit.setBy(land.cell(AREA)));
        if (land.number(FALLOW_SHARE) > 0) {
            double years = land.number(FALLOW_YEARS);
            limitAreas(
                            economy,
                            period,
                            land,
                            "fallow",
                            cycleOf.apply((int) years),
                            (years - land.number(FALLOW_SHARE)) * land.number(AREA))
                    .ifPresent(limit -> limit.ruledBy(land.cell(FALLOW_SHARE)));
        }
    }

    private static Optional<Limit> limitAreas(
            Economy economy, Period period, Values land, String label, List<Period> window, double most) {
        List<Decision> areas = economy.world().commodities().all().stream()
                .flatMap(crop -> areas(economy, land.text(PLACE), crop.name(), window))
                .toList();
        if (areas.stream().anyMatch(area -> economy.sees(area.basis().period()))) {
            Limit limit = economy.limit(farm(land), label, "", period.each()).atMost(most);
            areas.forEach(limit::plus);
            return Optional.of(limit);
        }
        return Optional.empty();
    }

    /** Over the years of the rotation, share × Σ A of the crop ≤ years × Σ A of its partner */
    private static void rotate(Economy economy, Period period, Values rotation) {
        for (List<Period> window : Years.cycles(economy, period, (int) rotation.number(YEARS))) {
            String place = rotation.text(PLACE);
            Limit limit = economy.limit(
                            Crops.actor(place, rotation.text(Crops.CROP)),
                            "rotation with " + rotation.text(WITH),
                            "",
                            period.each())
                    .atMost(0)
                    .ruledBy(rotation.cell(SHARE));
            areas(economy, place, rotation.text(Crops.CROP), window)
                    .forEach(area -> limit.plus(rotation.number(SHARE), area));
            areas(economy, place, rotation.text(WITH), window)
                    .forEach(area -> limit.minus(rotation.number(YEARS), area));
        }
    }

    private static Stream<Decision> areas(Economy economy, String place, String crop, List<Period> window) {
        return window.stream().flatMap(period -> economy.find(Crops.actor(place, crop), Crops.AREA, period).stream());
    }

    private static Actor farm(Values land) {
        return Actor.local(Role.PRODUCER, "farm", land.text(PLACE), "");
    }
}
