package io.walras.market.equilibrium;

import io.walras.market.model.Columns;
import io.walras.market.model.Matrix;
import io.walras.market.model.Model;
import io.walras.market.world.Sentences;
import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import io.walras.tables.Cell;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says where profit has no limit, by finding the best direction in which decisions can grow for ever. */
final class UnboundedRay {
    private static final int MOST_IN_A_SENTENCE = 4;
    private static final double SIGNIFICANT = 1e-5;

    private final Model model;
    private final Columns columns;
    private final Solution ray;

    private UnboundedRay(Model model, Solver solver) {
        this.model = model;
        columns = model.columns();
        ray = solver.solve(directions());
    }

    static Optional<Finding> find(Model model, Solver solver) {
        return new UnboundedRay(model, solver).tell();
    }

    /** Growth that breaks no limit and meets no slope, with a budget of 1 so that only the best chains take part. */
    private Program directions() {
        AuxiliaryProgram draft = new AuxiliaryProgram(model);
        for (int column = 0; column < columns.size(); column++) {
            boolean curved = model.payments().slopeOfColumn(column) > 0;
            draft.variable(
                    column,
                    curved ? 0 : endless(columns.lower(column)),
                    curved ? 0 : endless(columns.upper(column)),
                    spending(column));
        }
        draft.copyRows(UnboundedRay::endless);
        int budget = draft.program.row(Double.NEGATIVE_INFINITY, 1, Program.NO_STAGE, 1);
        all().filter(column -> Double.isFinite(columns.lower(column)))
                .forEach(column -> draft.program.coefficient(budget, column, columns.weight(column)));
        return draft.program.build();
    }

    private static double endless(double bound) {
        return Double.isInfinite(bound) ? bound : 0;
    }

    private Optional<Finding> tell() {
        if (ray.status() != Status.SOLVED) {
            return Optional.empty();
        }
        double turnover = all().mapToDouble(this::gain).map(Math::abs).sum();
        double used = all().mapToDouble(column -> Math.abs(ray.value(column)) * columns.weight(column))
                .sum();
        if (used < 0.5 || -ray.objective() <= Equilibrium.TELLING * turnover) {
            return Optional.empty();
        }
        return all().boxed().max(Comparator.comparingDouble(this::gain)).map(best -> tell(chainOf(best)));
    }

    private List<Integer> chainOf(int start) {
        Matrix matrix = model.matrix();
        double threshold = SIGNIFICANT * Math.abs(ray.value(start));
        List<Integer> chain = new ArrayList<>(List.of(start));
        Set<Integer> members = new HashSet<>(chain);
        Set<Integer> crossed = new HashSet<>();
        for (int next = 0; next < chain.size(); next++) {
            IntStream.of(matrix.column(chain.get(next)))
                    .map(matrix::rowOf)
                    .filter(crossed::add)
                    .flatMap(row -> IntStream.of(matrix.row(row)))
                    .map(matrix::columnOf)
                    .filter(column -> Math.abs(ray.value(column)) > threshold && members.add(column))
                    .forEach(chain::add);
        }
        return chain;
    }

    private Finding tell(List<Integer> chain) {
        Problems causes = new Problems();
        Set<String> parts = new LinkedHashSet<>();
        for (int column : chain) {
            double spending = spending(column) / columns.weight(column);
            String part = "the "
                    + columns.agent(column).describe(columns.variable(column).label())
                    + (spending < 0 ? " brings " : " costs ") + Numbers.brief(Math.abs(spending)) + " a unit";
            Optional<Cell> cell = Stream.concat(
                            Stream.of(columns.bound(column, false).source()),
                            IntStream.of(model.payments().of(column)).mapToObj(model.payments()::cell))
                    .filter(source -> !source.equals(Cell.NOWHERE))
                    .findFirst();
            if (cell.isPresent() && parts.add(part)) {
                causes.error(
                        cell.get(),
                        Sentences.capitalised(part) + ", however large it gets. Give it a limit or a slope.");
            }
        }
        return new Finding.Impossible(
                "Profit has no limit in " + Sentences.period(columns.period(chain.get(0))) + ": "
                        + Sentences.list(List.copyOf(parts), MOST_IN_A_SENTENCE)
                        + ", and nothing limits the amount. Give one of them a limit or a slope.",
                causes.list());
    }

    private IntStream all() {
        return IntStream.range(0, columns.size());
    }

    private double spending(int column) {
        return model.payments().marginalOfColumn(column, 0);
    }

    private double gain(int column) {
        return -spending(column) * ray.value(column);
    }
}
