package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.market.equilibrium.EquilibriumSolver;
import io.walras.market.equilibrium.Finding;
import io.walras.market.model.Economy;
import io.walras.market.model.History;
import io.walras.market.world.World;
import io.walras.solver.Program;
import io.walras.solver.Solver;
import io.walras.solver.SolverSettings;
import io.walras.tables.Problems;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the solver claims, the check decides. */
class SpoiltAnswerTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theAnswerToASlightlyDifferentProgramIsNotCalledSolved(int seed) {
        Sketch scenario = RandomScenario.of(seed, RandomScenario.Part.TRADE, RandomScenario.Part.POWER);
        Program taxed = Engine.program(scenario.set("CarbonPrice", 0.01).layers());
        Solver honest = Solver.interiorPoint(new SolverSettings(1, iteration -> {}));

        assertThat(search(scenario, honest)).isInstanceOf(Finding.Found.class);
        assertThat(search(scenario, program -> honest.solve(taxed)))
                .isInstanceOf(Finding.GaveUp.class)
                .extracting(Finding::message)
                .asString()
                .startsWith("The best answer found fails the check.")
                .contains("output of plant", "would better be larger")
                .endsWith("Look for extreme numbers there.");
    }

    private static Finding search(Sketch scenario, Solver solver) {
        World world = Worlds.read(scenario.layers(), new Problems()).actual();
        Economy economy = Economy.of(world, world.timeline().periods(), new History(), AgentTypes.ALL);
        return new EquilibriumSolver(economy, solver, Optional.empty(), () -> {}, () -> {}).solve(economy.model());
    }
}
