package io.walras.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small seeded economy as people type them, over every table and switch: few round numbers, so that costs tie and
 * limits fit exactly; costs of 0 and below; capacities of 0, and of 1e9 for "no limit"; islands. It may have no
 * equilibrium. A seed gives one economy, in plain units or in awkward ones.
 */
final class RoundEconomy {
    private static final double[] UNITS = {1e-3, 1, 1, 1e3, 1e6, 1e9};
    private static final double[] PRICE_UNITS = {1e-3, 1, 1, 1e3, 1e6};
    private static final String SUPPLIERS =
            "supplier,node,commodity,cost,cost_slope,capacity,yield,ahead,build_cost,build_max,build_lag";

    /** Whether taxes, Cournot firms or outside trade part welfare from the program's objective. */
    final boolean hasWedges;
    /** Whether yields follow prices. */
    final boolean yieldsRespond;

    final boolean hasCrossPrices;
    final boolean isMyopic;
    final boolean hasWholeUnits;
    /** Each sum of money is this many times that of the plain economy. */
    final double money;

    private final SplittableRandom random;
    private final Map<String, StringBuilder> tables = new LinkedHashMap<>();
    private final Map<String, List<Object>> series = new LinkedHashMap<>();
    private final Map<String, Unit> commodities = new LinkedHashMap<>();
    private final List<Asset> assets = new ArrayList<>();
    private final String base;
    private final List<String> nodes;
    private final List<String> periods = new ArrayList<>();
    private final Unit goods;
    private final Unit water;
    private final Unit power;
    private final boolean isTree;
    private final boolean isWeighted;
    private final boolean isCurved;
    /** Of the costs that are 0. */
    private final double freeShare;
    /** Whether all demand is fixed, so that often no money changes hands at all. */
    private final boolean isInelastic;

    RoundEconomy(long seed, boolean plain) {
        random = new SplittableRandom(seed);
        double unit = pick(UNITS);
        double priceUnit = pick(PRICE_UNITS);
        boolean mixed = chance(0.25);
        money = plain ? 1 : unit * priceUnit;
        goods = new Unit(unit, plain);
        water = new Unit(mixed ? pick(UNITS) : unit, plain);
        power = new Unit(mixed ? pick(UNITS) : unit, plain);
        hasWedges = chance(0.4);
        isCurved = chance(0.6);
        freeShare = pick(0.2, 0.5, 0.8);
        isInelastic = chance(0.25);
        isTree = chance(0.2);
        int sectors = chance(0.7) ? 1 << random.nextInt(5) : random.nextInt(1, 32);
        boolean farms = (sectors & 2) > 0;
        boolean herds = (sectors & 4) > 0;
        boolean trade = (sectors & 1) > 0 || farms;
        isWeighted = !farms && !herds && chance(0.3);
        yieldsRespond = farms && chance(0.15);
        hasCrossPrices = trade && isCurved && chance(0.2);
        nodes = List.of("A", "B", "C", "D").subList(0, random.nextInt(1, 5));
        nodes.forEach(node -> row("nodes", "node,regulated", node, chance(0.4)));
        time();
        isMyopic = periods.size() > 2 && chance(0.15);
        if (isMyopic) {
            set("Foresight", 1);
        }
        List<String> cargo = new ArrayList<>();
        if (trade) {
            cargo.addAll(trade());
        }
        if (farms) {
            farms();
        }
        if (herds) {
            cargo.addAll(herds());
        }
        if (!cargo.isEmpty()) {
            roadsAndStores(cargo);
        }
        if ((sectors & 8) > 0) {
            water(farms);
        }
        if ((sectors & 16) > 0) {
            power((sectors & 8) > 0);
        }
        base = text();
        tables.clear();
        boolean isIndustrial = !chance(0.7);
        hasWholeUnits = isIndustrial && chance(0.15);
        if (isIndustrial) {
            industry();
            building();
            if (!farms && !herds && !isTree && !isMyopic && chance(0.3)) {
                typicalDays();
            }
        }
    }

    /** The sectors, and over them a variant with any processes, storage units and building. */
    Sketch sketch() {
        return Sketch.of(base).variant(text());
    }

    @Override
    public String toString() {
        return base + text();
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        tables.values().forEach(text::append);
        if (!series.isEmpty()) {
            text.append("# series\nperiod,").append(line(series.keySet().stream()));
            for (int t = 0; t < periods.size(); t++) {
                int period = t;
                text.append(periods.get(t) + "," + line(series.values().stream().map(values -> values.get(period))));
            }
        }
        return text.toString();
    }

    private void time() {
        int count = isTree ? random.nextInt(3, 6) : random.nextInt(1, 5);
        double likely = pick(0.5, 0.5, 0.9, 0.999);
        for (int t = 0; t < count; t++) {
            // A tree forks after its first period, and each branch then goes on alone.
            int depth = isTree ? (t + 1) / 2 : t;
            periods.add("p" + t);
            List<Object> cells = new ArrayList<>(List.of(
                    "p" + t,
                    2030 + depth / 2,
                    depth % 2 == 0 ? "wet" : "dry",
                    pick(1, 1, 1, 4, 8760),
                    isWeighted ? pick(1, 2, 365) : 1));
            if (isTree) {
                cells.addAll(
                        List.of(t == 0 ? "" : "p" + Math.max(0, t - 2), t == 1 ? likely : t == 2 ? 1 - likely : 1));
            }
            row("periods", "period,year,season,hours,weight" + (isTree ? ",parent,probability" : ""), cells.toArray());
        }
        set("DiscountRate", pick(0, 0, 0.05, 0.25));
    }

    private List<String> trade() {
        List<String> crops = List.of("wheat", "maize");
        for (String crop : crops) {
            market(crop, "crop", goods);
        }
        if (hasCrossPrices) {
            row("nodes", "", "Town", false);
            row(
                    "roads",
                    "road,from,to,cost,capacity,both_ways",
                    "lane",
                    "A",
                    "Town",
                    goods.fee(),
                    goods.limit(),
                    false);
            for (int k = 0; k < 2; k++) {
                demand("Town", crops.get(k), goods.price(50, 100), goods.slope(1, 2), "", "", "", "", "", "", "");
                row(
                        "cross_prices",
                        "place,commodity,other,coefficient",
                        "Town",
                        crops.get(k),
                        crops.get(1 - k),
                        pick(-0.25, 0, 0.1, 0.5));
            }
            toggle("CrossPrices");
        }
        return crops;
    }

    private void market(String commodity, String kind, Unit unit) {
        commodities.put(commodity, unit);
        row("commodities", "commodity,kind,free_disposal", commodity, kind, chance(0.8) ? "" : chance(0.5));
        for (String node : nodes) {
            if (chance(0.7)) {
                consumers(node, commodity, unit);
            }
            if (isInelastic && chance(0.85)) {
                row(
                        "suppliers",
                        SUPPLIERS,
                        commodity + node + "0",
                        node,
                        commodity,
                        unit.price(0, 50, 1000),
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "");
            }
            for (int k = random.nextInt(kind.equals("crop") ? 3 : 2); k > 0; k--) {
                boolean builds = chance(0.15);
                row(
                        "suppliers",
                        SUPPLIERS,
                        commodity + node + k,
                        node,
                        commodity,
                        varying(unit::cost),
                        unit.curve(),
                        varying(unit::capacity),
                        pick(1, 1, 1, 0.5, 0),
                        chance(0.2),
                        builds ? unit.price(0, 10, 50) : "",
                        builds ? unit.limit() : "",
                        builds ? random.nextInt(2) : "");
            }
        }
    }

    private void consumers(String place, String commodity, Unit unit) {
        Object most = maybe(0.2, unit::capacity);
        Object tax = wedge(() -> unit.price(-10, 10));
        switch (isInelastic ? 0 : random.nextInt(isCurved ? 5 : 3)) {
            case 0 ->
                demand(place, commodity, "", "", "", varying(() -> unit.amount(0, 10, 50, 100)), "", "", "", tax, "");
            case 1 ->
                demand(
                        place,
                        commodity,
                        unit.price(10, 50, 100),
                        0,
                        "",
                        "",
                        "",
                        "",
                        chance(0.8) ? unit.capacity() : "",
                        tax,
                        "");
            case 2 -> demand(place, commodity, unit.price(50, 100), unit.slope(0.5, 1), "", "", "", "", most, tax, 5);
            case 3 ->
                demand(
                        place,
                        commodity,
                        "",
                        "",
                        unit.price(10, 50),
                        unit.amount(50, 100),
                        pick(-0.1, -0.5, -1),
                        "",
                        most,
                        tax,
                        "");
            default ->
                demand(
                        place,
                        commodity,
                        varying(() -> unit.price(10, 50, 100)),
                        unit.slope(0.5, 1),
                        "",
                        "",
                        "",
                        maybe(0.2, () -> unit.amount(10)),
                        "",
                        tax,
                        "");
        }
    }

    private void demand(Object... cells) {
        row("demand", "place,commodity,intercept,slope,price,quantity,elasticity,min,max,tax,segments", cells);
    }

    private void roadsAndStores(List<String> cargo) {
        for (Link link : links()) {
            assets.add(new Asset("roads", "road", link.name(), goods));
            row(
                    "roads",
                    "road,from,to,cost,capacity,both_ways",
                    link.name(),
                    link.from(),
                    link.to(),
                    goods.fee(),
                    goods.limit(),
                    chance(0.6));
            if (chance(0.3)) {
                row(
                        "road_cargo",
                        "road,commodity,cost,capacity,tax,closed",
                        link.name(),
                        pick(cargo),
                        maybe(0.5, goods::fee),
                        goods.limit(),
                        wedge(() -> goods.price(-1, 10)),
                        chance(0.2));
            }
        }
        for (String node : nodes) {
            if (chance(0.3)) {
                row(
                        "stores",
                        "node,commodity,capacity,cost,cost_slope,initial,loss,terminal_value",
                        node,
                        pick(cargo),
                        goods.limit(),
                        goods.fee(),
                        goods.curve(),
                        goods.amount(0, 0, 50),
                        pick(0, 0, 0.1, 1),
                        goods.price(0, 0, 10));
            }
        }
        toggle("Storage");
        toggle("FoodDistrCap");
    }

    private void farms() {
        List<String> places = new ArrayList<>(List.of("A"));
        if (nodes.size() > 1 && chance(0.6)) {
            double share = pick(0, 0.25, 0.5);
            row("zones", "zone,node,share,sales_share", "Z", "A", share, 1);
            row("zones", "", "Z", "B", 1 - share, 1);
            consumers("Z", "wheat", goods);
            set("ZoneDemand", pick(List.of("zone_shares", "node_shares")));
            places.add("Z");
        }
        for (String place : places) {
            boolean fallow = chance(0.3);
            row(
                    "land",
                    "place,area,change_cost,conversion_cost,fallow_share,fallow_years",
                    place,
                    goods.amount(0, 50, 100, 100),
                    goods.curve(),
                    goods.fee(),
                    fallow ? pick(0, 0.5, 1) : "",
                    fallow ? random.nextInt(1, 3) : "");
            for (String crop : List.of("wheat", "maize")) {
                row(
                        "crops",
                        "place,commodity,yield,climate_factor,cost,initial_area,subsidy,yield_elasticity,reference_price",
                        place,
                        crop,
                        pick(1, 1, 2),
                        varying(() -> pick(1, 1, 0.5, 0)),
                        goods.cost(),
                        goods.amount(0, 50),
                        wedge(() -> goods.price(10)),
                        yieldsRespond ? pick(0, 0.1, 0.5) : 0,
                        goods.price(10, 50));
            }
            if (chance(0.3)) {
                row(
                        "rotations",
                        "place,commodity,with,share,years",
                        place,
                        "wheat",
                        "maize",
                        pick(0, 1, 2),
                        random.nextInt(1, 3));
            }
        }
        Stream.of("Fallow", "CropRotation", "PlantAhead", "ConversionRefund", "YieldResponse")
                .forEach(this::toggle);
        set("LandLimit", pick(List.of("year", "season")));
        set("GrowingSeasons", pick(List.of("", "", "wet")));
    }

    private List<String> herds() {
        market("milk", "milk", goods);
        market("beef", "beef", goods);
        for (String node : nodes) {
            row(
                    "herds",
                    "place,initial,minimum,birth_rate,death_rate,min_slaughter,cost,milk_yield,beef_yield,leather_yield,leather_price,terminal_value",
                    node,
                    goods.amount(0, 50, 100, 100),
                    goods.amount(0, 0, 0, 0, 50),
                    pick(0, 0.1, 0.5),
                    pick(0, 0.1),
                    pick(0, 0, 0.1),
                    goods.fee(),
                    pick(0, 1),
                    pick(0, 0.5, 1),
                    pick(0, 1),
                    goods.price(0, 10),
                    goods.price(0, 0, 10));
        }
        links().forEach(link -> row("cattle_routes", "from,to,cost", link.from(), link.to(), goods.fee()));
        toggle("Livestock");
        return List.of("milk", "beef");
    }

    private void water(boolean farms) {
        market("water", "water", water);
        for (String node : nodes) {
            if (chance(0.6)) {
                boolean reserve = chance(0.25);
                assets.add(new Asset("dams", "dam", "dam" + node, water));
                row(
                        "dams",
                        "dam,node,capacity,minimum,initial,inflow,cost,terminal_value",
                        "dam" + node,
                        node,
                        reserve ? water.amount(50, 100) : water.limit(),
                        water.amount(reserve ? 50 : 0),
                        water.amount(0, 50, 100),
                        varying(() -> water.amount(0, 50, 100)),
                        water.cost(),
                        water.price(0, 0, 10));
            }
        }
        for (Link link : links()) {
            assets.add(new Asset("pipes", "pipe", link.name(), water));
            row(
                    "pipes",
                    "pipe,from,to,capacity,cost,loss",
                    link.name(),
                    link.from(),
                    link.to(),
                    water.limit(),
                    water.fee(),
                    pick(0, 0, 0.1));
        }
        if (farms) {
            input("crop", "wheat", "water", pick(0, 0.5, 1) * water.size / goods.size);
        }
    }

    private void power(boolean cooled) {
        market("power", "electricity", power);
        boolean cournot = hasWedges && isCurved && chance(0.3);
        String regime = hasWedges && chance(0.5)
                ? pick(List.of("none", "local", "border_differentiated", "border_uniform"))
                : "uniform";
        for (String node : nodes) {
            for (int k = random.nextInt(node.equals("A") ? 1 : 0, 4); k > 0; k--) {
                plant(node + k, node, "Rest", regime.equals("uniform"));
            }
            if (chance(0.3)) {
                reservoir(node);
            }
            if (hasWedges && chance(0.15)) {
                row("net_imports", "node,quantity", node, power.amount(-10, 0, 50));
            }
        }
        if (cournot) {
            row("nodes", "", "City", false);
            demand("City", "power", power.price(50, 100), power.slope(0.5, 1), "", "", "", "", "", "", "");
            plant("City1", "City", "Big", false);
            plant("City2", "City", pick(List.of("Big", "Rest")), false);
            row("firms", "firm,strategic_plants,strategic_reservoirs", "Big", true, chance(0.5));
            line(new Link("A", "City"), "", 0);
            toggle("MarketPower");
        }
        if (cooled) {
            input("plant", "A1", "water", pick(0, 0.1) * water.size / power.size);
        }
        grid();
        set("CarbonRegime", regime);
        set("CarbonPrice", wedge(() -> power.price(10, 40)));
        set("CarbonCap", isMyopic ? "" : maybe(0.2, () -> power.amount(0, 50, 100, 1e6)));
        set("DefaultEmissionRate", pick(0, 0.5));
        set("Electricity", chance(0.97));
    }

    private void plant(String name, String node, String firm, boolean mayConsume) {
        boolean builds = chance(0.15);
        assets.add(new Asset("plants", "plant", name, power));
        boolean mustRun = !builds && chance(0.08);
        boolean ramps = chance(0.2);
        Object capacity = mustRun ? power.amount(10, 50) : ramps || chance(0.85) ? power.capacity() : "";
        row(
                "plants",
                "plant,node,firm,capacity,availability,min_output,must_run,cost,cost_slope,fixed_cost,emissions,ramp_up,ramp_down,build_cost,build_max,build_lag",
                name,
                node,
                firm,
                capacity,
                varying(() -> pick(1, 1, 1, 0.5, 0)),
                maybe(0.05, () -> power.amount(mayConsume ? -10 : 0, 10)),
                mustRun,
                power.cost(),
                power.curve(),
                money * pick(0, 0, 0, 100),
                pick(0, 0.5, 1),
                ramps ? pick(0, 0.1, 0.5) : "",
                ramps ? pick(0, 0.5, 1) : "",
                builds ? power.price(0, 8760, 87600) : "",
                builds ? power.limit() : "",
                builds ? random.nextInt(2) : "");
    }

    private void reservoir(String node) {
        boolean cyclic = !isTree && !isMyopic && chance(0.3);
        row(
                "reservoirs",
                "reservoir,node,firm,capacity,volume_max,volume_min,initial,final,inflow,efficiency,pump_rate,pump_energy,loss,spill_max,cost",
                "lake" + node,
                node,
                "Hydro",
                power.capacity(),
                power.amount(100, 200, 1e6),
                power.amount(0, 0, 50),
                cyclic ? "" : power.amount(50, 100),
                cyclic ? "" : maybe(0.5, () -> power.amount(50, 100)),
                varying(() -> power.amount(0, 10, 50)),
                pick(1, 1, 0.9),
                pick(0, 0, 0.5),
                pick(1, 1.25),
                pick(0, 0, 0, 0.01),
                maybe(0.15, power::capacity),
                power.price(0, 0, 1));
        if (!isMyopic && chance(0.15)) {
            row("hydro_rules", "firm,node,min_energy", "Hydro", node, power.amount(0, 10, 50));
        }
    }

    private void grid() {
        int sort = random.nextInt(4);
        for (Link link : links()) {
            if (sort == 0) {
                line(link, "", -1);
                row("flow_factors", "line,node,factor", link.name(), link.from(), pick(0.5, 1, 0.25));
                row("flow_factors", "", link.name(), link.to(), pick(0, -0.5));
            } else if (sort == 1 && chance(0.85)) {
                line(link, power.amount(10, 100, 1000), -1);
            } else {
                line(link, "", pick(0, 0, 0.1));
            }
        }
        toggle("LineLimits");
        set("AngleLimit", pick(List.of("", "", "0.5", "none")));
    }

    /** A loss below 0 stands for a sort of line that has neither loss nor cost. */
    private void line(Link link, Object susceptance, double loss) {
        assets.add(new Asset("lines", "line", link.name(), power));
        row(
                "lines",
                "line,from,to,capacity,reverse_capacity,susceptance,phase_shift,cost,loss",
                link.name(),
                link.from(),
                link.to(),
                power.limit(),
                maybe(0.2, power::capacity),
                susceptance,
                susceptance.equals("") ? "" : pick(0, 0, 0, 0.1),
                loss < 0 ? "" : power.fee(),
                loss < 0 ? "" : loss);
    }

    private void industry() {
        if (chance(0.5)) {
            market("heat", "energy", power);
        }
        List<String> names = List.copyOf(commodities.keySet());
        for (int k = random.nextInt(1, 4); k > 0; k--) {
            String made = pick(names);
            String used = pick(names);
            Unit unit = Objects.requireNonNull(commodities.get(made));
            boolean ramps = chance(0.15);
            row(
                    "processes",
                    "process,capacity,availability,min_share,cost,cost_slope,ramp_up,ramp_down,build_cost,build_max,build_lag",
                    "works" + k,
                    unit.capacity(),
                    pick(1, 1, 0.5),
                    0,
                    unit.cost(),
                    unit.curve(),
                    ramps ? pick(0, 0.5) : "",
                    ramps ? pick(0, 0.5) : "",
                    maybe(0.3, () -> unit.price(0, 10, 8760)),
                    "",
                    "");
            String from = pick(nodes);
            String to = pick(nodes);
            row("process_flows", "process,node,commodity,amount", "works" + k, to, made, pick(1, 1, 0.5));
            if (!from.equals(to) || !made.equals(used)) {
                row(
                        "process_flows",
                        "",
                        "works" + k,
                        from,
                        used,
                        -pick(1, 1, 2) * Objects.requireNonNull(commodities.get(used)).size / unit.size);
            }
        }
        for (int k = random.nextInt(3); k > 0; k--) {
            String held = pick(names);
            Unit unit = Objects.requireNonNull(commodities.get(held));
            row(
                    "storage_units",
                    "storage_unit,node,commodity,capacity,min_share,charge_rate,discharge_rate,charge_efficiency,discharge_efficiency,loss,inflow,cost,holding_cost,initial,terminal_value,build_cost",
                    "tank" + k,
                    pick(nodes),
                    held,
                    unit.amount(50, 100),
                    pick(0, 0, 0.5),
                    maybe(0.5, () -> pick(0, 0.25, 1)),
                    maybe(0.5, () -> pick(0.25, 1)),
                    pick(1, 1, 0.9),
                    pick(1, 1, 0.9),
                    pick(0, 0, 0.01),
                    unit.amount(0, 0, 10),
                    unit.fee(),
                    unit.price(0, 0, 1),
                    isTree || isMyopic || chance(0.5) ? unit.amount(50) : "",
                    0,
                    maybe(0.3, () -> unit.price(0, 10, 8760)));
        }
    }

    private record Asset(String table, String key, String name, Unit unit) {}

    private void building() {
        for (Asset asset : assets) {
            Unit unit = asset.unit();
            if (chance(0.3)) {
                row(
                        asset.table(),
                        asset.key()
                                + ",capacity,build_cost,build_max,build_lag,lifetime,build_total,build_ahead,keep_cost,build_size",
                        asset.name(),
                        unit.amount(50, 100),
                        unit.price(0, 10, 8760),
                        unit.limit(),
                        random.nextInt(2),
                        maybe(0.3, () -> pick(1, 2)),
                        maybe(0.3, unit::capacity),
                        chance(0.3),
                        maybe(0.3, unit::fee),
                        hasWholeUnits ? unit.amount(5, 10) : "");
            }
        }
        set("BuildCostYear", pick(List.of("current", "ordered")));
    }

    /** The same periods, as stretches of two that each occur many times. */
    private void typicalDays() {
        double repeats = pick(2, 30);
        for (int t = 0; t < periods.size(); t++) {
            row(
                    "periods",
                    "period,year,season,hours,repeats,stretch",
                    periods.get(t),
                    2030 + t / 2,
                    t % 2 == 0 ? "wet" : "dry",
                    pick(1, 12),
                    repeats,
                    "day" + t / 2);
        }
    }

    private void input(String kind, String name, String commodity, double quantity) {
        row("inputs", "kind,name,place,commodity,quantity", kind, name, "", commodity, quantity);
    }

    private record Link(String from, String to) {
        String name() {
            return from + to;
        }
    }

    private List<Link> links() {
        return nodes.stream()
                .flatMap(from -> nodes.stream().map(to -> new Link(from, to)))
                .filter(link -> !link.from().equals(link.to()) && chance(0.4))
                .toList();
    }

    /** The numbers of one sector, whose quantities are all {@code size} times those of the plain economy. */
    private final class Unit {
        final double size;
        private final double noLimit;

        Unit(double awkward, boolean plain) {
            size = plain ? 1 : awkward;
            noLimit = 1e9 * size / Math.min(1, awkward);
        }

        double amount(double... choices) {
            return pick(choices) * size;
        }

        double capacity() {
            return chance(0.12) ? noLimit : amount(0, 10, 50, 50, 100, 100, 200);
        }

        Object limit() {
            return maybe(0.7, this::capacity);
        }

        double price(double... choices) {
            return pick(choices) * money / size;
        }

        double cost() {
            return chance(freeShare) ? 0 : price(-10, 10, 10, 10, 50, 50, 50);
        }

        double fee() {
            return chance(freeShare) ? 0 : price(1, 10);
        }

        double slope(double... choices) {
            return price(choices) / size;
        }

        double curve() {
            return isCurved ? slope(0, 0, 0, 0.1, 1) : 0;
        }
    }

    /** Now and then the name of a new series in place of one number. */
    private Object varying(Supplier<Object> number) {
        if (!chance(0.25)) {
            return number.get();
        }
        String name = "s" + series.size();
        series.put(name, Stream.generate(number).limit(periods.size()).toList());
        return name;
    }

    private Object wedge(Supplier<Object> number) {
        return hasWedges ? maybe(0.4, number) : "";
    }

    private Object maybe(double probability, Supplier<Object> cell) {
        return chance(probability) ? cell.get() : "";
    }

    private void toggle(String setting) {
        set(setting, chance(0.75));
    }

    private void set(String setting, Object value) {
        if (!value.equals("")) {
            row("settings", "setting,value", setting, value);
        }
    }

    /** The header counts only with a table's first row. */
    private void row(String table, String header, Object... cells) {
        tables.computeIfAbsent(table, name -> new StringBuilder("# " + name + "\n" + header + "\n"))
                .append(line(Stream.of(cells)));
    }

    private static String line(Stream<?> cells) {
        return cells.map(cell -> cell.toString().replaceFirst("\\.0$", "")).collect(Collectors.joining(",", "", "\n"));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
