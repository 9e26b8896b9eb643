package io.walras.sectors.trade;

import static io.walras.market.Commodities.COMMODITY;
import static io.walras.market.Places.FROM;
import static io.walras.market.Places.TO;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Limit;
import io.walras.market.Payment;
import io.walras.market.Period;
import io.walras.market.Places;
import io.walras.market.Role;
import io.walras.market.World;
import io.walras.tables.Column;
import io.walras.tables.Names;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hauliers buy at one end of a road and sell at the other, until the price gap is the cost or the road is full. */
public final class Roads implements Agent {
    private static final Setting FOOD_DISTR_CAP = Setting.of(
            Sector.TRADE,
            Column.toggle("FoodDistrCap", false, "Each food's own capacity on a road binds, beside the road's total."),
            "road_cargo");

    private static final Column NAME = Column.text("road", "The road's name.");
    private static final Column COST = Column.number(
                    "cost", Range.NOT_NEGATIVE, "money/unit", "The cost of carrying a unit.")
            .orElse(0);
    private static final Column CAPACITY =
            Column.number("capacity", Range.LIMIT, "unit", "The most it carries in a period, all cargo together.");
    private static final Column BOTH_WAYS = Column.flag(
                    "both_ways", "Whether it runs back too, with the full capacity each way.")
            .orElse("no");

    private static final TableSchema ROADS = TableSchema.of(
                    Sector.TRADE, "roads", "road", "Links that carry everything but water and electricity.")
            .keyedBy(NAME)
            .with(FROM, TO, COST, CAPACITY, BOTH_WAYS)
            .overTime();

    private static final Column ROAD = Column.reference("road", "The road.", "roads");
    private static final Column CARGO_COST =
            Column.number("cost", Range.NOT_NEGATIVE, "money/unit", "The cost for this cargo. Blank: the road's.");
    private static final Column CARGO_CAPACITY = Column.number(
                    "capacity", Range.LIMIT, "unit", "The most of this cargo.")
            .onlyWith(FOOD_DISTR_CAP.isOn());
    private static final Column TAX = Column.number("tax", Range.ANY, "money/unit", "A toll or tariff on each unit.")
            .orElse(0);
    private static final Column CLOSED = Column.flag("closed", "Whether this cargo is banned, as by an export ban.")
            .orElse("no");

    private static final TableSchema CARGO = TableSchema.of(
                    Sector.TRADE,
                    "road_cargo",
                    "cargo rule",
                    "Costs, limits, tariffs and bans for one commodity on one road.")
            .keyedBy(ROAD, COMMODITY)
            .with(CARGO_COST, CARGO_CAPACITY, TAX, CLOSED)
            .overTime();

    @Override
    public List<TableSchema> tables() {
        return List.of(ROADS, CARGO);
    }

    @Override
    public List<Setting> settings() {
        return List.of(FOOD_DISTR_CAP);
    }

    @Override
    public void check(World world, Problems problems) {
        world.table(ROADS).samples().forEach(road -> Places.checkEnds(road, problems));
        world.table(CARGO)
                .samples()
                .filter(cargo -> world.commodities()
                        .named(cargo.text(COMMODITY))
                        .filter(commodity -> !goesByRoad(commodity))
                        .isPresent())
                .forEach(cargo -> problems.error(
                        cargo.cell(COMMODITY),
                        Names.quote(cargo.text(COMMODITY))
                                + " does not go by road. Use lines for electricity and pipes for water."));
    }

    @Override
    public long extraSize(World world) {
        return world.table(ROADS).things().size()
                * world.commodities().all().stream().filter(Roads::goesByRoad).count();
    }

    private static boolean goesByRoad(Commodity commodity) {
        return commodity.kind() != Commodity.Kind.WATER && commodity.kind() != Commodity.Kind.ELECTRICITY;
    }

    @Override
    public void enter(Economy economy, Period period) {
        for (Values road : economy.world().rows(ROADS, period)) {
            Actor haulier = Actor.named(Role.MERCHANT, "road", road.text(NAME));
            List<Lane> lanes = new ArrayList<>(List.of(new Lane(economy, period, haulier, road, false)));
            if (road.flag(BOTH_WAYS)) {
                lanes.add(new Lane(economy, period, haulier, road, true));
            }
            for (Commodity commodity : economy.world().commodities().all()) {
                if (goesByRoad(commodity)) {
                    Optional<Values> cargo = economy.world().find(CARGO, period, haulier.name(), commodity.name());
                    Link.report(
                            economy,
                            road,
                            commodity.name(),
                            lanes.stream()
                                    .map(lane -> lane.carry(commodity, cargo))
                                    .toList());
                }
            }
        }
    }

    /** One direction of a road, whose cargoes share its capacity. */
    private static final class Lane {
        private final Economy economy;
        private final Period period;
        private final Actor haulier;
        private final Values road;
        private final boolean back;
        private final @Nullable Limit room;

        Lane(Economy economy, Period period, Actor haulier, Values road, boolean back) {
            this.economy = economy;
            this.period = period;
            this.haulier = haulier;
            this.road = road;
            this.back = back;
            room = Double.isInfinite(road.number(CAPACITY))
                    ? null
                    : economy.limit(haulier, "road capacity", "", period.each())
                            .atMost(road.number(CAPACITY))
                            .setBy(road.cell(CAPACITY));
        }

        Link.Way carry(Commodity commodity, Optional<Values> cargo) {
            Decision flow = Link.carry(economy, haulier, road, commodity, period, back, 0)
                    .costs("transport", cargo.filter(row -> row.has(CARGO_COST)).orElse(road), COST);
            cargo.ifPresent(row -> {
                flow.pays(Payment.Kind.TAX, "tariff", row, TAX);
                if (row.flag(CLOSED)) {
                    flow.atMost(0, row.cell(CLOSED));
                } else if (row.has(CARGO_CAPACITY)) {
                    flow.atMost(row, CARGO_CAPACITY);
                }
            });
            if (room != null) {
                room.plus(flow);
            }
            return new Link.Way(flow.atMost(Double.POSITIVE_INFINITY, road.cell(CAPACITY)), room);
        }
    }
}
