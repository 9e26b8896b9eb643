package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Outcome.Verdict;
import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.SolverSettings;
import io.walras.solver.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Economies full of zeros, ties and limits that just bind. {@code -Deconomies=10000} tries that many. */
class DegenerateEconomiesTest {
    private static final SolveOptions ONE_THREAD =
            new SolveOptions(SolveOptions.Method.INTERIOR_POINT, 1, progress -> {});
    private static final Solver SOLVER = Solver.interiorPoint(new SolverSettings(1, iteration -> {}));

    @Test
    void spareWindMakesPowerFree() {
        Sketch wind = Sketch.trading("electricity", "A").with("""
                # demand
                place,commodity,quantity
                A,electricity,100
                # plants
                plant,node,cost,capacity
                gas,A,50,
                wind,A,0,200
                """);

        wind.solve().hasPrices(0).has("generation", "output", 0, 100).hasSummary("welfare", 0);
        wind.variant("# periods\nperiod\n1\n2\n3\n# series\nperiod,wind\n1,0.9\n2,0.7\n3,0.8")
                .variant("# plants\nplant,capacity,availability\ngas,200,\nwind,,wind")
                .solve()
                .hasPrices(0, 0, 0)
                .has("generation", "output", List.of("wind"), 100, 100, 100);
    }

    @Test
    void noneGivesUpOrIsWrong() {
        List<String> faults = IntStream.range(0, Integer.getInteger("economies", 200))
                .mapToObj(seed -> fault(seed).map(fault -> "Seed " + seed + ": " + fault))
                .flatMap(Optional::stream)
                .toList();

        assertThat(faults).isEmpty();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource({
        "9708, planting flips between crops that pay alike",
        "1086, a limit of 1e9 binds and duals drift",
        "17924, a limit of 1e9 hides a shortfall",
        "19489, sectors in units far apart",
        "12081, a loss leaves next to nothing",
        "8240, many bounds only just bind",
        "8205, one period weighs millions of another",
        "8211, a stock decays to next to nothing",
        "38507, duals drift in a series",
        "3257, a glut of a crop whose yield follows its price",
        "3848, such a crop has no land",
        "11159, two such crops take turns",
        "3470, the shortfall is hard to find"
    })
    void theHardestAreSolvedToo(int seed, String difficulty) {
        assertThat(fault(seed)).as(difficulty).isEmpty();
    }

    static Optional<String> fault(int seed) {
        var economy = new RoundEconomy(seed, false);
        Sketch awkward = economy.sketch();
        Outcome outcome = Engine.solve(awkward.layers(), ONE_THREAD);
        if (outcome.verdict() == Verdict.FAILED) {
            return Optional.of("gave up. " + outcome.message());
        }
        if (economy.isMyopic || economy.hasWholeUnits || economy.yieldsRespond) {
            // No one program says whether these have an equilibrium. One that is found has passed the check.
            return Optional.empty();
        }
        Program plain = Engine.program(new RoundEconomy(seed, true).sketch().layers());
        var reference = new Simplex(plain);
        if (outcome.verdict() == Verdict.INFEASIBLE) {
            return reference.hasOptimum()
                    ? Optional.of("there is an equilibrium. " + outcome.message())
                    : Optional.empty();
        }
        Solution best = SOLVER.solve(plain);
        if (best.status() != Status.SOLVED || !reference.isOptimal(best.values())) {
            return Optional.of("not optimal in plain units. " + best.message());
        }
        double found = economy.hasWedges || economy.hasCrossPrices
                ? SOLVER.solve(Engine.program(awkward.layers())).objective()
                : -Double.parseDouble(outcome.table("summary")
                        .where("measure", "welfare")
                        .labels("value")
                        .text(0));
        return Math.abs(found / economy.money - best.objective()) <= 1e-6 * turnover(plain, best)
                ? Optional.empty()
                : Optional.of("the objective is " + found / economy.money + ", not " + best.objective());
    }

    private static double turnover(Program program, Solution solution) {
        return 1
                + Math.abs(solution.objective())
                + IntStream.range(0, program.variableCount())
                        .mapToDouble(j -> Math.abs(program.cost[j] * solution.value(j)))
                        .sum();
    }
}
