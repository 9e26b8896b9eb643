package io.walras.engine;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A small seeded scenario with every sector, strictly convex and always feasible. Each number is written with its
 * dimension, so the same seed gives the same economy in any units of money and quantity.
 */
final class RandomScenario {
    private static final List<String> NODES = List.of("A", "B", "C");
    private static final List<String> CROPS = List.of("wheat", "maize");

    private final Random random;
    private final double money;
    private final double unit;
    private final StringBuilder text = new StringBuilder();

    /** Money and quantity are counted in units so small that each figure is this many times larger. */
    private RandomScenario(long seed, double money, double unit) {
        random = new Random(seed * 7919);
        this.money = money;
        this.unit = unit;
    }

    enum Part {
        TRADE,
        FARMS,
        HERDS,
        WATER,
        POWER,
        /** Cross prices and yield response, for which no one program will do. */
        RESPONSES
    }

    static Sketch of(long seed, Part... parts) {
        return inUnits(seed, 1, 1, parts);
    }

    /** Two years of two seasons on a chain. Each part is a layer of its own. */
    static Sketch inUnits(long seed, double money, double unit, Part... parts) {
        RandomScenario scenario = new RandomScenario(seed, money, unit);
        Sketch sketch = Sketch.of("""
                # nodes
                node,regulated
                A,yes
                B,no
                C,no
                # periods
                period,year,season,hours
                1w,2031,wet,2
                1d,2031,dry,3
                2w,2032,wet,2
                2d,2032,dry,3
                """);
        for (Part part : parts) {
            scenario.text.setLength(0);
            switch (part) {
                case TRADE -> scenario.trade();
                case FARMS -> scenario.farms();
                case HERDS -> scenario.herds();
                case WATER -> scenario.water();
                case POWER -> scenario.power();
                case RESPONSES -> scenario.responses();
            }
            sketch = sketch.variant(scenario.text.toString());
        }
        return sketch;
    }

    private void trade() {
        table("commodities", "commodity,kind");
        CROPS.forEach(crop -> row(crop, "crop"));
        demand(CROPS);
        table("suppliers", "supplier,node,commodity,cost,cost_slope,capacity,build_cost,build_max");
        for (String crop : CROPS) {
            row(crop + " port", "A", crop, price(20, 60), slope(0.2, 1), amount(10, 60), price(2, 20), amount(0, 20));
            row(crop + " rail", "C", crop, price(20, 60), slope(0.2, 1), amount(10, 60), "", "");
        }
        table("roads", "road,from,to,cost,capacity,both_ways");
        row("AB", "A", "B", price(1, 10), amount(5, 60), "yes");
        row("BC", "B", "C", price(1, 10), amount(5, 60), "yes");
        row("CA", "C", "A", price(1, 10), "", "no");
        table("road_cargo", "road,commodity,tax");
        row("AB", "maize", price(0, 5));
        table("stores", "node,commodity,capacity,cost,cost_slope,initial,loss,terminal_value");
        row("B", "wheat", amount(5, 40), price(0, 2), slope(0.05, 0.2), amount(0, 5), share(0, 0.1), price(0, 60));
    }

    private void farms() {
        table("zones", "zone,node,share");
        double share = share(0.1, 0.9);
        row("Z", "A", share);
        row("Z", "B", 1 - share);
        table("land", "place,area,change_cost,conversion_cost,fallow_share,fallow_years");
        List<String> places = List.of("Z", "C");
        places.forEach(place -> row(place, amount(20, 90), slope(0.5, 3), price(0, 5), share(0, 0.6), 2));
        table("crops", "place,commodity,season,yield,cost,initial_area,subsidy");
        for (String place : places) {
            for (String crop : CROPS) {
                row(place, crop, "", share(1, 3), price(10, 90), amount(0, 15), price(0, 3));
                row(place, crop, "dry", share(0.3, 1.5), "", "", "");
            }
        }
        table("rotations", "place,commodity,with,share,years");
        row("C", "wheat", "maize", share(0.5, 3), 2);
    }

    private void responses() {
        table("crops", "place,commodity,yield_elasticity,reference_price");
        for (String place : List.of("Z", "C")) {
            CROPS.forEach(crop -> row(place, crop, share(0, 0.8), price(10, 150)));
        }
        table("cross_prices", "place,commodity,other,coefficient");
        for (String node : NODES) {
            row(node, "wheat", "maize", share(-0.4, 0.6));
            row(node, "maize", "wheat", share(-0.4, 0.6));
        }
    }

    private void herds() {
        table("commodities", "commodity,kind");
        row("milk", "milk");
        row("beef", "beef");
        demand(List.of("milk", "beef"));
        table("herds", "place,initial,birth_rate,death_rate,min_slaughter,cost,milk_yield,beef_yield,terminal_value");
        NODES.forEach(node -> row(
                node,
                amount(10, 60),
                share(0.1, 0.4),
                share(0, 0.1),
                share(0, 0.1),
                price(1, 20),
                share(0.2, 1),
                share(0.5, 1),
                price(0, 60)));
        table("cattle_routes", "from,to,cost");
        row("A", "B", price(1, 10));
        row("C", "B", price(1, 10));
    }

    private void water() {
        table("commodities", "commodity,kind");
        row("water", "water");
        demand(List.of("water"));
        table("dams", "dam,season,node,capacity,minimum,initial,inflow,cost,terminal_value");
        row("Dam", "", "A", amount(60, 200), amount(0, 10), amount(10, 60), amount(0, 20), price(1, 5), price(0, 50));
        row("Dam", "wet", "", "", "", "", amount(20, 200), "", "");
        table("pipes", "pipe,from,to,capacity,cost,loss");
        row("AB", "A", "B", amount(10, 80), price(1, 5), share(0, 0.2));
        row("BC", "B", "C", amount(5, 40), price(1, 5), share(0, 0.2));
        table("suppliers", "supplier,node,commodity,cost,cost_slope");
        row("Desalination", "C", "water", price(40, 90), slope(0.5, 2));
    }

    private void power() {
        table("commodities", "commodity,kind");
        row("electricity", "electricity");
        demand(List.of("electricity"));
        table("plants", "plant,node,firm,capacity,cost,cost_slope,emissions");
        for (String node : NODES) {
            row("Coal " + node, node, "Big", amount(10, 80), price(10, 30), slope(0.05, 0.5), share(0.8, 1.1));
            row("Gas " + node, node, "Small", amount(10, 80), price(25, 60), slope(0.05, 0.5), share(0.3, 0.5));
        }
        table("reservoirs", "reservoir,node,firm,capacity,volume_max,initial,inflow,efficiency,pump_rate,pump_energy");
        row(
                "Lake",
                "B",
                "Big",
                amount(10, 40),
                amount(60, 200),
                amount(10, 60),
                amount(1, 15),
                share(0.7, 1),
                share(0, 0.1),
                share(1.1, 1.4));
        table("lines", "line,from,to,capacity,susceptance");
        row("AB", "A", "B", amount(5, 40), amount(50, 200));
        row("BC", "B", "C", amount(5, 40), amount(50, 200));
        row("CA", "C", "A", amount(5, 40), random.nextBoolean() ? amount(50, 200) : "");
        table("firms", "firm,strategic_plants,strategic_reservoirs");
        row("Big", random.nextBoolean(), random.nextBoolean());
    }

    private void demand(List<String> commodities) {
        table("demand", "place,commodity,season,intercept,slope");
        for (String node : NODES) {
            for (String commodity : commodities) {
                row(node, commodity, "", price(100, 200), slope(1, 4));
                row(node, commodity, "dry", price(100, 250), "");
            }
        }
    }

    private void table(String name, String header) {
        text.append("# ").append(name).append('\n').append(header).append('\n');
    }

    private void row(Object... cells) {
        text.append(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
    }

    private double share(double least, double most) {
        return random.nextDouble(least, most);
    }

    private double amount(double least, double most) {
        return share(least, most) * unit;
    }

    private double price(double least, double most) {
        return share(least, most) * money / unit;
    }

    private double slope(double least, double most) {
        return price(least, most) / unit;
    }
}
