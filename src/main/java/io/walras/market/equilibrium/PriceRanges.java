package io.walras.market.equilibrium;

import io.walras.market.model.Bound;
import io.walras.market.model.Columns;
import io.walras.market.model.Matrix;
import io.walras.market.model.PriceName;
import io.walras.market.model.Rows;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.solver.Program;
import io.walras.solver.Solution;
import io.walras.solver.Solver;
import io.walras.solver.Status;
import io.walras.tables.Cell;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says where prices and rents are not unique, because a limit just binds. The margins of the columns between their bounds
 * settle most duals one by one. Two linear programs then push the rest down and up, as far as the quantities stay an
 * equilibrium.
 */
public final class PriceRanges {
    /** Beyond this many open duals the programs would cost more than a warning is worth. */
    private static final int MOST_EXAMINED = 3_000;

    private static final int MOST_TOLD = 3;
    /** How far a price may be pushed, in multiples of the largest price or cost. One that gets there has no limit. */
    private static final double REACH = 100;

    private static final double DIFFERENT = 1e-6;

    /** The open duals that share conditions, and the columns in them. */
    private static final class Group {
        final int[] rows;
        final int[] columns;

        Group(int[] rows, int[] columns) {
            this.rows = rows;
            this.columns = columns;
        }
    }

    private final Equilibrium point;
    private final Columns columns;
    private final Rows rows;
    private final Matrix matrix;
    private final PeriodSet periods;
    private final Map<Integer, Integer> variableOfRow = new HashMap<>();
    private double reach;

    private PriceRanges(Equilibrium point, PeriodSet periods) {
        this.point = point;
        this.periods = periods;
        columns = point.model().columns();
        rows = point.model().rows();
        matrix = point.model().matrix();
    }

    public static void warn(Equilibrium point, PeriodSet periods, Solver solver, Problems problems) {
        new PriceRanges(point, periods).warn(solver, problems);
    }

    private void warn(Solver solver, Problems problems) {
        List<Group> groups = openGroups();
        if (groups.isEmpty()) {
            return;
        }
        reach = REACH * largestPrice(groups);
        Solution down = solver.solve(pushed(groups, 1));
        Solution up = solver.solve(pushed(groups, -1));
        if (down.status() == Status.SOLVED && up.status() == Status.SOLVED) {
            Set<Cell> told = new HashSet<>();
            groups.stream()
                    .sorted(Comparator.comparing(
                            group -> openPrice(group, down, up).isEmpty()))
                    .flatMap(group -> describe(group, down, up).stream())
                    .filter(warning -> told.add(warning.at()))
                    .limit(MOST_TOLD)
                    .forEach(problems::add);
        }
    }

    /** Those with the fewest equations for their size come first, as they are the likeliest to be open. */
    private List<Group> openGroups() {
        Unknowns duals = Unknowns.rows(point.model(), row -> binds(row, true) || binds(row, false));
        duals.eliminate(point::isBetweenBounds);
        List<Group> groups = duals.groups(column -> !columns.isFixed(column)).stream()
                .filter(group -> group.length <= MOST_EXAMINED)
                .map(group -> new Group(
                        group,
                        IntStream.of(duals.conditionsOf(group))
                                .filter(column -> !columns.isFixed(column))
                                .toArray()))
                .filter(group -> IntStream.of(group.rows)
                                .anyMatch(row ->
                                        isShownPrice(row) || limitOfRow(row).isPresent())
                        || IntStream.of(group.columns)
                                .anyMatch(column -> limitOfColumn(column).isPresent()))
                .collect(Collectors.partitioningBy(group -> IntStream.of(group.columns)
                                .filter(point::isBetweenBounds)
                                .count()
                        >= group.rows.length))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
        int size = 0;
        int count = 0;
        while (count < groups.size() && size < MOST_EXAMINED) {
            size += groups.get(count++).rows.length;
        }
        return groups.subList(0, count);
    }

    private boolean binds(int row, boolean floor) {
        return rows.isEquation(row) || point.slack(row, floor) < Equilibrium.TELLING;
    }

    private boolean isShownPrice(int row) {
        return rows.isPriced(row) && periods.contains(rows.period(row)) && point.isActive(row);
    }

    /** A limit of 0 has no rent. */
    private Optional<Bound> limitOfRow(int row) {
        return rows.isPriced(row) || rows.isEquation(row)
                ? Optional.empty()
                : rows.bound(row, binds(row, true)).filter(this::hasRent);
    }

    private Optional<Bound> limitOfColumn(int column) {
        return point.isBetweenBounds(column) || point.value(column) == 0
                ? Optional.empty()
                : Optional.of(columns.bound(column, point.value(column) <= columns.lower(column)))
                        .filter(this::hasRent);
    }

    private boolean hasRent(Bound bound) {
        return bound.isSetByCell() && bound.value() != 0 && periods.contains(bound.period());
    }

    private double largestPrice(List<Group> groups) {
        double largest = groups.stream()
                .flatMapToDouble(group -> DoubleStream.concat(
                        IntStream.of(group.rows).mapToDouble(point::price),
                        IntStream.of(group.columns).mapToDouble(column -> point.loss(column) / columns.weight(column))))
                .map(Math::abs)
                .max()
                .orElse(0);
        return largest > 0 ? largest : 1;
    }

    /** The variables are the changes of plain prices. Uneven costs move two duals that only have a fixed sum. */
    private Program pushed(List<Group> groups, int direction) {
        Program.Builder program = new Program.Builder();
        for (Group group : groups) {
            for (int row : group.rows) {
                double push = point.isDetermined(row) ? direction * (1 + (0.618034 * row) % 1) : 0;
                variableOfRow.put(
                        row,
                        program.variable(
                                binds(row, false) ? -reach : Math.min(0, -point.price(row)),
                                binds(row, true) ? reach : Math.max(0, -point.price(row)),
                                push,
                                Program.NO_STAGE,
                                1));
            }
        }
        for (Group group : groups) {
            for (int column : group.columns) {
                // The earnings may not outgrow the loss at a floor, nor lose more than the rent at a ceiling.
                double loss = -point.rent(column) / columns.weight(column);
                int margin = program.row(
                        point.value(column) > columns.lower(column) ? Math.min(0, loss) : Double.NEGATIVE_INFINITY,
                        point.value(column) < columns.upper(column) ? Math.max(0, loss) : Double.POSITIVE_INFINITY,
                        Program.NO_STAGE,
                        1);
                for (int entry : matrix.column(column)) {
                    Integer variable = variableOfRow.get(matrix.rowOf(entry));
                    if (variable != null) {
                        program.coefficient(margin, variable, earning(entry));
                    }
                }
            }
        }
        return program.build();
    }

    /** What a column's plain earnings gain from a plain price that is higher by 1. */
    private double earning(int entry) {
        return matrix.coefficient(entry) * rows.weight(matrix.rowOf(entry)) / columns.weight(matrix.columnOf(entry));
    }

    /** A sentence on the first of its prices that is not unique. */
    private Optional<String> openPrice(Group group, Solution down, Solution up) {
        return IntStream.of(group.rows)
                .filter(this::isShownPrice)
                .boxed()
                .sorted(Comparator.comparing(row -> !rows.isMarket(row)))
                .flatMap(row -> range(point.price(row), change(row, down), change(row, up))
                        .map(range -> name(row) + " is not unique: " + range + " is an equilibrium.")
                        .stream())
                .findFirst();
    }

    private Optional<Problem> describe(Group group, Solution down, Solution up) {
        Optional<String> price = openPrice(group, down, up);
        Stream<Problem> ofColumns = IntStream.of(group.columns)
                .boxed()
                .flatMap(column -> limitOfColumn(column)
                        .flatMap(bound -> rent(
                                bound,
                                -point.rent(column) / columns.weight(column),
                                -gain(column, down),
                                -gain(column, up),
                                price))
                        .stream());
        Stream<Problem> ofRows = IntStream.of(group.rows)
                .boxed()
                .flatMap(row -> limitOfRow(row)
                        .flatMap(bound -> rent(bound, point.price(row), change(row, down), change(row, up), price))
                        .stream());
        return Stream.concat(ofColumns, ofRows)
                .findFirst()
                .or(() -> price.map(sentence -> Problem.warning(
                        Cell.NOWHERE,
                        "Supply and demand just meet in " + Sentences.period(rows.period(group.rows[0])) + ". "
                                + sentence)));
    }

    /** The multiplier and its changes are positive on a floor. */
    private Optional<Problem> rent(Bound bound, double multiplier, double one, double other, Optional<String> price) {
        int sign = bound.floor() ? 1 : -1;
        return range(sign * multiplier, sign * one, sign * other)
                .map(range -> Problem.warning(
                        bound.source(),
                        "The " + bound.describe() + " just binds" + bound.when()
                                + ", so its rent per unit is not unique: " + range + " is an equilibrium. "
                                + price.map(sentence -> sentence + " ").orElse("")
                                + "Change this cell a little to see either side."));
    }

    private String name(int row) {
        PriceName name = rows.priceName(row);
        return "The " + name.sort()
                + (rows.isMarket(row) && !name.sort().contains(name.commodity()) ? " of " + name.commodity() : "")
                + (name.place().isEmpty() ? "" : " at " + name.place());
    }

    private double change(int row, Solution pushed) {
        Integer variable = variableOfRow.get(row);
        return variable == null ? 0 : pushed.value(variable);
    }

    private double gain(int column, Solution pushed) {
        return IntStream.of(matrix.column(column))
                .mapToDouble(entry -> earning(entry) * change(matrix.rowOf(entry), pushed))
                .sum();
    }

    /** Empty if neither change is more than rounding. */
    private Optional<String> range(double reported, double one, double other) {
        double fall = Math.min(0, Math.min(one, other));
        double rise = Math.max(0, Math.max(one, other));
        if (rise - fall <= DIFFERENT * Math.max(reach / REACH, Math.abs(reported))) {
            return Optional.empty();
        }
        boolean bottomless = fall < -reach / 2;
        boolean topless = rise > reach / 2;
        String least = brief(reported + fall);
        String most = brief(reported + rise);
        return Optional.of(
                bottomless
                        ? topless ? "anything" : "anything up to " + most
                        : "anything from " + least + (topless ? " up" : " to " + most));
    }

    private String brief(double price) {
        return Numbers.brief(Math.abs(price) < Equilibrium.NOISE * reach ? 0 : price);
    }
}
