package io.walras.engine;

import io.walras.tables.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded food economy with constant elasticities from 0.05 to 5, harvests down to a tenth, taxes by value, bent costs and
 * Cournot firms. Everything that is demanded is grown somewhere and can reach its buyers, no supply is both free and endless, and a
 * firm with market power has an endless rival or heeds its effect less than demand responds. So each has an equilibrium.
 */
final class CurvedEconomy {
    private static final double[] ELASTICITIES = {0.05, 0.1, 0.2, 0.3, 0.5, 0.8, 1, 1.5, 2, 5};

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final int nodes;
    private final int goods;
    private final int years;
    private final double[] prices;
    private final double scale;

    private CurvedEconomy(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        nodes = 1 + random.nextInt(4);
        goods = 1 + random.nextInt(3);
        years = 1 + random.nextInt(3);
        prices = IntStream.range(0, goods)
                .mapToDouble(good -> pick(1, 50, 200, 500, 20_000))
                .toArray();
        scale = pick(1, 10, 100, 100_000);
    }

    static String tables(long seed) {
        return new CurvedEconomy(seed).write();
    }

    private String write() {
        table("nodes", "node,region");
        each(nodes, node -> row("n" + node, "r" + node % 2));
        table("commodities", "commodity,kind");
        each(goods, good -> row("g" + good, "crop"));
        table("periods", "period,year");
        each(years, year -> row(2030 + year, 2030 + year));
        demand();
        farms();
        suppliers();
        roads();
        table("stores", "node,commodity,capacity,cost,loss");
        each(
                goods,
                good -> maybe(
                        0.3,
                        () -> row(
                                "n" + random.nextInt(nodes),
                                "g" + good,
                                scale * pick(0.5, 5),
                                prices[good] * pick(0, 0.05),
                                pick(0, 0.1))));
        table("price_supports", "node,commodity,floor,ceiling,buy_max,sell_max,value");
        each(
                goods,
                good -> maybe(
                        0.15,
                        () -> row(
                                "n0",
                                "g" + good,
                                0.9 * prices[good],
                                1.2 * prices[good],
                                scale,
                                scale / 5,
                                prices[good])));
        return text.toString();
    }

    private void demand() {
        table("households", "household,node,income,income_factor,transfer");
        each(nodes, node -> row("h" + node, "n" + node, 1000, pick(1, 1, 0.5), pick(0, 0, 200)));
        List<List<Object>> crosses = new ArrayList<>();
        table("demand", "place,commodity,curve,price,quantity,elasticity,income_elasticity,tax_rate,tax");
        each(2 * nodes, buyer -> {
            String place = (buyer % 2 == 0 ? "h" : "n") + buyer / 2;
            boolean curved = buyer % 2 == 0 || random.nextBoolean();
            boolean related = curved && random.nextBoolean();
            double[] own = IntStream.range(0, goods)
                    .mapToDouble(good -> pick(ELASTICITIES))
                    .toArray();
            for (int good = 0; good < goods && (buyer % 2 == 0 || random.nextInt(3) > 0 || related); good++) {
                row(
                        place,
                        "g" + good,
                        curved ? "constant_elasticity" : "linear",
                        prices[good],
                        scale * pick(0.2, 0.5, 1),
                        -own[good],
                        pick(0, 0.5),
                        pick(0, 0, 0, 0.15, -0.2, 1),
                        prices[good] * pick(0, 0, 0, 0.1));
                for (int other = 0; related && other < goods; other++) {
                    if (other != good) {
                        crosses.add(List.of(
                                place,
                                "g" + good,
                                "g" + other,
                                Math.min(own[good], own[other]) * pick(0, 0.1, 0.3, -0.1)));
                    }
                }
            }
        });
        table("cross_elasticities", "place,commodity,other,elasticity");
        crosses.forEach(cross -> row(cross.toArray()));
    }

    /** Each crop has a farm of its own, with a harvest near the reference demand in a usual year. */
    private void farms() {
        int[] homes = random.ints(goods, 0, nodes).toArray();
        table("zones", "zone,node,share");
        each(goods, good -> row("z" + good, "n" + homes[good], 1));
        table("land", "place,area");
        each(goods, good -> row("z" + good, scale * nodes * pick(0.5, 1)));
        table("crops", "place,commodity,year,yield,cost,climate_factor");
        each(goods, good -> {
            row("z" + good, "g" + good, "", pick(1, 2), prices[good] * pick(0.2, 0.5, 1), 1);
            row("z" + good, "g" + good, 2030 + random.nextInt(years), "", "", pick(0.1, 0.1, 0.3, 0.5, 0.8, 1.2));
        });
    }

    private void suppliers() {
        List<List<Object>> firms = new ArrayList<>();
        table("suppliers", "supplier,node,commodity,firm,cost,cost_slope,cost_power,capacity,tax_rate,tax");
        each(goods, good -> {
            String node = "n" + random.nextInt(nodes);
            boolean endless = random.nextBoolean();
            if (endless) {
                row(
                        "imports " + good,
                        node,
                        "g" + good,
                        "",
                        prices[good] * pick(1, 1.5, 3),
                        prices[good] / scale * pick(0, 0.1, 1),
                        1,
                        "",
                        pick(0, 0.2),
                        0);
            }
            each(random.nextInt(3), k -> {
                String name = "f" + good + k;
                double power = pick(1, 1, 0.5, 2, 3);
                boolean guaranteed = random.nextInt(8) == 0;
                row(
                        name,
                        node,
                        "g" + good,
                        name,
                        prices[good] * pick(0.5, 1),
                        prices[good] / Math.pow(scale, power) * pick(0.2, 1),
                        power,
                        guaranteed ? scale / 10 : random.nextBoolean() ? (Object) scale : "",
                        guaranteed ? 1 : pick(0, 0, 0.1, -0.1),
                        guaranteed ? -1.2 * prices[good] : 0);
                firms.add(List.of(
                        name, random.nextInt(3) > 0 ? "yes" : "no", endless ? pick(1, 1, 0.5) : pick(1, 0.5, 0.04)));
            });
        });
        table("firms", "firm,strategic_supply,conduct");
        firms.forEach(firm -> row(firm.toArray()));
    }

    private void roads() {
        double cheapest = DoubleStream.of(prices).min().orElseThrow();
        table("roads", "road,from,to,cost,capacity,both_ways");
        for (int node = 1; node < nodes; node++) {
            row(
                    "to " + node,
                    "n" + random.nextInt(node),
                    "n" + node,
                    cheapest * pick(0, 0.05, 0.2),
                    random.nextInt(3) == 0 ? (Object) (scale * goods) : "",
                    "yes");
        }
        table("road_cargo", "road,commodity,tax_rate");
        each(
                nodes - 1,
                road -> each(
                        goods, good -> maybe(0.3, () -> row("to " + (road + 1), "g" + good, pick(0.05, 0.2, 0.5)))));
    }

    private void maybe(double chance, Runnable action) {
        if (random.nextDouble() < chance) {
            action.run();
        }
    }

    private static void each(int count, IntConsumer action) {
        IntStream.range(0, count).forEach(action);
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void table(String name, String header) {
        text.append("# ").append(name).append('\n').append(header).append('\n');
    }

    private void row(Object... cells) {
        text.append(Stream.of(cells)
                        .map(cell -> cell instanceof Double number ? Numbers.format(number) : cell.toString())
                        .collect(Collectors.joining(",")))
                .append('\n');
    }
}
