package io.walras.engine;

import io.walras.market.model.Economy;
import io.walras.market.model.History;
import io.walras.market.world.Horizon;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.World;
import io.walras.sectors.common.Kinds;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.List;

/**
 * A scenario, read and checked.
 *
 * @param expected what agents believe until the surprise; without one, the actual world
 */
record Worlds(World expected, World actual, double surpriseYear) {
    /** Of entities times periods: a sample this large shows the shape of an economy, and is built in a blink. */
    private static final int SURVEYED = 50_000;

    private static final int SURVEYED_PERIODS = 400;

    static Worlds read(List<Layer> layers, Problems problems) {
        problems.tolerate(Uncertainty.TABLE.name());
        World actual = check(layers, problems);
        if (!actual.settings().has(Horizon.SURPRISE_YEAR)) {
            return new Worlds(actual, actual, Double.NEGATIVE_INFINITY);
        }
        Cell cell = actual.settings().cell(Horizon.SURPRISE_YEAR);
        if (layers.size() == 1) {
            problems.error(cell, "SurpriseYear needs a variant, which is the news. Set it in a variant, or run one.");
        }
        if (problems.hasErrors()) {
            return new Worlds(actual, actual, Double.NEGATIVE_INFINITY);
        }
        World expected = check(withoutNews(layers), problems);
        if (!outline(expected).equals(outline(actual))) {
            problems.error(
                    cell,
                    "SurpriseYear cannot be combined with a variant that has other periods than its parent. Move the periods to the parent.");
        }
        return new Worlds(expected, actual, actual.settings().number(Horizon.SURPRISE_YEAR));
    }

    World in(int year) {
        return year < surpriseYear ? expected : actual;
    }

    Horizon.Window window(int year) {
        return Horizon.from(year, in(year), actual.settings().number(Horizon.FORESIGHT), surpriseYear);
    }

    /** Adds the problems that show only once the agents have entered. */
    void survey(Problems problems) {
        if (!problems.hasErrors()) {
            long most = Math.min(SURVEYED_PERIODS, 1 + SURVEYED / size(actual));
            PeriodSet first = actual.timeline().periods().where(period -> period.position() < most);
            Economy sample = Economy.of(actual, first, new History(), AgentTypes.ALL);
            sample.inspect(problems);
            ConnectivityCheck.warn(sample.model(), problems);
            new Formulas(actual).checkAll(problems);
        }
    }

    private static World check(List<Layer> layers, Problems problems) {
        Scenario scenario = Scenario.read(AgentTypes.CATALOG, layers, problems);
        World world = new World(scenario, Kinds.read(scenario, problems), problems);
        if (scenario.checkSize(size(world), problems)) {
            Horizon.check(world, problems);
            AgentTypes.ALL.forEach(agent -> agent.check(world, problems));
        }
        return world;
    }

    /** About how many markets and agents a period has. */
    private static long size(World world) {
        long markets =
                (long) world.places().nodes().size() * world.commodities().all().size();
        long things = AgentTypes.CATALOG.tables().stream()
                .filter(TableSchema::varying)
                .mapToLong(table -> world.table(table).entities().size())
                .sum();
        return Math.max(
                1,
                Math.max(
                        markets,
                        things
                                + AgentTypes.ALL.stream()
                                        .mapToLong(agent -> agent.extraSize(world))
                                        .sum()));
    }

    /** The news is the last variant; a run's own settings are the news only if there is none. It leaves an empty layer, so cells keep their places. */
    private static List<Layer> withoutNews(List<Layer> layers) {
        int last = layers.size() - 1;
        int news = last > 1 && layers.get(last).name().equals(Layer.RUN_SETTINGS) ? last - 1 : last;
        List<Layer> before = new ArrayList<>(layers);
        before.set(news, new Layer("", List.of()));
        return before;
    }

    private static List<List<Object>> outline(World world) {
        return world.timeline().periods().stream()
                .map(period -> List.<Object>of(
                        period.moment(),
                        period.parent().map(Period::name).orElse(""),
                        period.probability(),
                        period.stretchStart().name()))
                .toList();
    }
}
