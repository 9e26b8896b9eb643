package io.walras.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Progress;
import io.walras.engine.SolveOptions;
import io.walras.formats.ScenarioReader;
import io.walras.tables.Layer;
import io.walras.tables.ResultTable;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import io.walras.testing.Shared;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/**
 * What more periods cost, and what cross prices and yield response do: {@code mvn test -Dtest=GrowthBenchmark}. Times
 * are the best of several runs in one warm JVM, so that start-up does not flatter the ratios.
 */
class GrowthBenchmark {
    private static final List<String> GRAINS = List.of("Teff", "Sorghum", "Maize", "Wheat");

    private record Cost(double solving, double inAll, double megabytes, long iterations) {}

    @Test
    void aChain() {
        Layer sweden = read("sweden-2018/scenario");
        Layer year = read("sweden-2018/variants/full-year");
        compare("chain, 876 and 8,760 hours", List.of(sweden, firstPeriods(year, 876)), List.of(sweden, year), 2);
    }

    @Test
    void aTree() {
        Layer tree = read("water-tree-9-years/scenario");
        compare("tree, 2,952 and 29,523 periods", List.of(firstPeriods(tree, 2952)), List.of(tree), 2);
    }

    @Test
    void crossPricesAndYieldResponse() {
        Layer small = read("food-features/scenario");
        Layer switchedOn = Layer.ofSettings("on", Map.of("CrossPrices", "on", "YieldResponse", "on"));
        compare("food-features, without and with", List.of(small), List.of(small, switchedOn), 20);
        Layer ethiopia = read("ethiopia-zones/scenario");
        compare("ethiopia-zones, without and with", List.of(ethiopia), List.of(ethiopia, responses(ethiopia)), 4);
    }

    private static void compare(String title, List<Layer> plain, List<Layer> harder, int runs) {
        Cost more = measure(harder, runs);
        Cost less = measure(plain, 2 * runs);
        System.out.printf(
                Locale.ROOT,
                "%s: solving %.3f and %.3f s (× %.1f), in all %.2f and %.2f s (× %.1f), live heap %.0f and %.0f MB"
                        + " (× %.1f), %d and %d iterations%n",
                title,
                less.solving(),
                more.solving(),
                more.solving() / less.solving(),
                less.inAll(),
                more.inAll(),
                more.inAll() / less.inAll(),
                less.megabytes(),
                more.megabytes(),
                more.megabytes() / less.megabytes(),
                less.iterations(),
                more.iterations());
    }

    /** A first run warms up, counts the iterations, and weighs the heap in the midst of solving. */
    private static Cost measure(List<Layer> layers, int runs) {
        long before = liveBytes();
        AtomicLong during = new AtomicLong();
        AtomicLong iterations = new AtomicLong();
        solve(layers, progress -> {
            if (progress.iteration() != null && iterations.incrementAndGet() == 2) {
                during.set(liveBytes());
            }
        });
        double solving = Double.POSITIVE_INFINITY;
        double inAll = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            ResultTable summary = solve(layers, progress -> {}).table("summary");
            inAll = Math.min(inAll, (System.nanoTime() - start) / 1e9);
            String seconds =
                    summary.where("measure", "solve_seconds").labels("value").text(0);
            solving = Math.min(solving, Double.parseDouble(seconds));
        }
        return new Cost(solving, inAll, (during.get() - before) / 1e6, iterations.get());
    }

    private static Outcome solve(List<Layer> layers, Consumer<Progress> listener) {
        SolveOptions usual = SolveOptions.defaults();
        Outcome outcome = Engine.solve(layers, new SolveOptions(usual.method(), usual.threads(), listener));
        assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Outcome.Verdict.SOLVED);
        return outcome;
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static Layer read(String folder) {
        return new ScenarioReader(Engine.catalog())
                .read(Shared.path("cases/" + folder))
                .layer();
    }

    private static Layer firstPeriods(Layer layer, int count) {
        return new Layer(
                layer.name(),
                layer.sheets().stream()
                        .map(sheet -> sheet.name().equals("periods")
                                ? new Sheet(
                                        sheet.name(),
                                        sheet.columns(),
                                        sheet.rows().subList(0, count))
                                : sheet)
                        .toList());
    }

    /** Grains are substitutes, each pair unevenly, and every yield has an elasticity of 0.1 to 0.3. */
    private static Layer responses(Layer ethiopia) {
        var random = new Random(1);
        List<List<String>> crossPrices = new ArrayList<>();
        for (Row row : ethiopia.sheet("demand").orElseThrow().rows()) {
            for (String other : GRAINS) {
                if (GRAINS.contains(row.cell(1)) && !row.cell(1).equals(other)) {
                    crossPrices.add(List.of(row.cell(0), row.cell(1), other, "" + random.nextDouble(0.02, 0.12)));
                }
            }
        }
        List<List<String>> crops = ethiopia.sheet("crops").orElseThrow().rows().stream()
                .map(row -> List.of(row.cell(0), row.cell(1), row.cell(2), "" + random.nextDouble(0.1, 0.3), "600"))
                .toList();
        return new Layer(
                "responses",
                List.of(
                        Sheet.of("cross_prices", List.of("place", "commodity", "other", "coefficient"), crossPrices),
                        Sheet.of(
                                "crops",
                                List.of("place", "commodity", "season", "yield_elasticity", "reference_price"),
                                crops)));
    }
}
