package io.walras.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Sketch;
import io.walras.engine.SolveOptions;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.testing.Shared;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What curves and drivers cost beside a plain solve: {@code mvn test -Dtest=EquilibriumBenchmark}. Times are the best of
 * several runs in one warm JVM.
 */
class EquilibriumBenchmark {
    private static final List<String> GRAINS = List.of("Teff", "Sorghum", "Maize", "Wheat");

    /** Each demand goes through its point in the case's equilibrium. Every city gains buyers and a Cournot trader of each grain. */
    @Test
    void ethiopia() {
        Sketch base = new Sketch(Shared.layers("ethiopia-zones"));
        Answer answer = base.solve();
        Sheet zones = base.layers().get(0).sheet("demand").orElseThrow();
        List<List<String>> demands = new ArrayList<>();
        StringBuilder points =
                new StringBuilder("# demand\nplace,commodity,intercept,slope,price,quantity,elasticity\n");
        for (Row row : zones.rows()) {
            double price = mean(answer, "price", row);
            if (Numbers.parse(row.cell(zones.indexOf("slope"))) > 0
                    && row.cell(zones.indexOf("season")).isEmpty()
                    && price > 0) {
                demands.add(row.cells().subList(0, 2));
                points.append("%s,%s,(blank),(blank),%s,%s,-0.5\n"
                        .formatted(row.cell(0), row.cell(1), price, mean(answer, "quantity", row)));
            }
        }
        StringBuilder traders = new StringBuilder("# suppliers\nsupplier,node,commodity,firm,cost,cost_slope\n");
        for (String city : answer.outcome().table("nodes").labels("node").dictionary()) {
            for (String grain : city.equals("External") ? List.<String>of() : GRAINS) {
                double price = DoubleStream.of(answer.values("prices", "price", grain))
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow();
                demands.add(List.of(city, grain));
                points.append("%s,%s,,,%s,100,-0.8\n".formatted(city, grain, price));
                traders.append(
                        "%s %s,%s,%s,Traders,%s,%s\n".formatted(city, grain, city, grain, price / 2, price / 200));
            }
        }
        compare(
                "ethiopia-zones",
                base.variant(points + traders.toString() + "# firms\nfirm,strategic_supply\nTraders,yes"),
                demands);
    }

    private static double mean(Answer answer, String column, Row demand) {
        return DoubleStream.of(answer.values("consumption", column, demand.cell(0), demand.cell(1)))
                .average()
                .orElse(0);
    }

    @Test
    void sweden() {
        compare(
                "sweden-2018, four weeks",
                new Sketch(Shared.layers("sweden-2018", "cog")),
                Stream.of("SE1", "SE2", "SE3", "SE4")
                        .map(zone -> List.of(zone, "electricity"))
                        .toList());
    }

    private static void compare(String title, Sketch linear, List<List<String>> demands) {
        Sketch curved = linear.variant(demands.stream()
                .map(key -> String.join(",", key) + ",constant_elasticity,0.1")
                .collect(Collectors.joining("\n", "# demand\nplace,commodity,curve,tax_rate\n", "")));
        double curves = best(6, () -> solveSeconds(curved.layers()));
        double lines = best(6, () -> solveSeconds(linear.layers()));
        System.out.printf(
                Locale.ROOT,
                "%s: linear %.2f s, curved %.2f s (× %.1f), %d demands%n",
                title,
                lines,
                curves,
                curves / lines,
                demands.size());
    }

    @Test
    void drivers() {
        drivers("nordic-shaped-672", Shared.layers("nordic-shaped-672"));
        drivers("water-tree-9-years", Shared.layers("water-tree-9-years"));
        drivers("sweden-2018, the year", Shared.layers("sweden-2018", "full-year"));
    }

    private static void drivers(String title, List<Layer> layers) {
        double[] solve = {Double.POSITIVE_INFINITY};
        int[] cells = {0};
        double more = best(3, () -> {
            Drivers[] found = new Drivers[1];
            double plain = seconds(() -> solveSeconds(layers));
            solve[0] = Math.min(solve[0], plain);
            double with = seconds(() -> found[0] = Engine.drivers(layers, "prices.price", options()));
            cells[0] = found[0].table().size();
            return with;
        });
        assertThat(cells[0]).isPositive();
        System.out.printf(
                Locale.ROOT,
                "%s: a solve %.2f s, with %,d drivers %.2f s (%.2f of a solve more)%n",
                title,
                solve[0],
                cells[0],
                more,
                more / solve[0] - 1);
    }

    private static SolveOptions options() {
        return SolveOptions.defaults().withTables(Set.of());
    }

    private static double solveSeconds(List<Layer> layers) {
        Outcome outcome = Engine.solve(layers, options());
        assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Outcome.Verdict.SOLVED);
        return Numbers.parse(outcome.table("summary")
                .where("measure", "solve_seconds")
                .labels("value")
                .text(0));
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double best(int runs, DoubleSupplier seconds) {
        return DoubleStream.generate(seconds).limit(runs).min().orElseThrow();
    }
}
