package io.walras.study.sample;

import io.walras.address.AddressBook;
import io.walras.address.Adjustment;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Outcome.Verdict;
import io.walras.engine.SolveOptions;
import io.walras.engine.Uncertainty;
import io.walras.solver.Workers;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultTable;
import io.walras.tables.Scenario;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Solves the draws of one scenario. Each is solved from cold, so its digits depend on no other and on no thread. */
public final class Sampler {
    public static final int MOST_DRAWS = 100_000;

    /** Of entities times periods. A batch of draws holds about this many, and larger models are solved one at a time. */
    private static final long BATCH_SIZE = 200_000;

    private static final int MOST_IN_A_BATCH = 50;
    private static final int MOST_POINTS_OF_A_PATH = 120;
    private static final int MOST_POINTS_OF_A_FAN = 120_000;

    /** What the pages need to spell units. */
    private static final Set<String> FOR_UNITS = Set.of("settings", "commodities");

    private final AddressBook book;
    private final List<UncertainInput> inputs;
    private final OutcomeColumns columns;
    private final List<Problem> warnings;
    private final int draws;
    private final long size;

    /**
     * What is kept of some draws.
     *
     * @param firstFailure why the first of them that has no equilibrium has none; else blank
     */
    public record Batch(List<ResultTable> tables, String firstFailure) {}

    private record Solved(
            Verdict verdict, String message, List<Double> figures, List<TimePath> paths, List<ResultTable> forUnits) {}

    /**
     * Reads the uncertain inputs and draws their values.
     *
     * @throws BadInputException with every problem, if any is an error
     */
    public Sampler(List<Layer> layers, int draws, long seed) {
        if (draws < 1 || draws > MOST_DRAWS) {
            throw new BadInputException(Cell.NOWHERE, "Ask for 1 to " + MOST_DRAWS + " draws.");
        }
        this.draws = draws;
        Problems problems = new Problems();
        Scenario scenario = Scenario.read(Engine.catalog(), layers, problems);
        problems.throwIfErrors();
        Engine.check(layers).forEach(problems::add);
        problems.throwIfErrors();
        book = new AddressBook(Engine.catalog(), layers);
        inputs = UncertainInput.read(scenario.table(Uncertainty.TABLE), book, draws, seed, problems);
        problems.throwIfErrors();
        warnings = problems.list();
        columns = new OutcomeColumns(scenario);
        size = scenario.moments().size()
                * Engine.catalog().tables().stream()
                        .filter(TableSchema::varying)
                        .mapToLong(table -> scenario.table(table).entities().size())
                        .sum();
    }

    public List<Problem> warnings() {
        return warnings;
    }

    /** How many draws take about as long as an ordinary run. */
    public int batchSize() {
        return (int) Math.max(1, Math.min(MOST_IN_A_BATCH, BATCH_SIZE / Math.max(1, size)));
    }

    /**
     * Solves the draws from {@code first} up to {@code end}, counted from 0.
     *
     * @param forPages whether to keep the paths over time and the units too
     * @param onSolved told how many of them are done, by one thread at a time
     * @throws BadInputException if a draw's values cannot be used together
     */
    public Batch solve(int first, int end, boolean forPages, SolveOptions options, IntConsumer onSolved) {
        boolean abreast = size <= BATCH_SIZE && end - first > 1;
        Set<String> tables = new HashSet<>(Set.of(OutcomeColumns.INDICATORS));
        if (forPages) {
            tables.addAll(TimePath.SOURCES);
            tables.addAll(FOR_UNITS);
        }
        SolveOptions each =
                new SolveOptions(options.method(), abreast ? 1 : options.threads(), progress -> {}).withTables(tables);
        NavigableMap<Integer, Solved> solved = new TreeMap<>();
        try (Workers workers = new Workers(abreast ? options.threads() : 1)) {
            workers.each(end - first, k -> {
                Solved draw = keep(solve(first + k, each), forPages);
                synchronized (solved) {
                    solved.put(first + k, draw);
                    onSolved.accept(solved.size());
                }
            });
        }
        return new Batch(
                forPages
                        ? Stream.concat(tables(solved), forPages(solved)).toList()
                        : tables(solved).toList(),
                solved.entrySet().stream()
                        .filter(draw -> draw.getValue().verdict() != Verdict.SOLVED)
                        .map(draw ->
                                describe(draw.getKey()) + ": " + draw.getValue().message())
                        .findFirst()
                        .orElse(""));
    }

    /** Values come before factors, so that a factor on the same cells is not lost. */
    private Outcome solve(int draw, SolveOptions options) {
        List<Adjustment> adjustments = inputs.stream()
                .map(input -> input.in(draw))
                .sorted(Comparator.comparing(adjustment -> adjustment.how() == Adjustment.How.FACTOR))
                .toList();
        try {
            return Engine.solve(book.with(book.variant("draw", adjustments)), options);
        } catch (BadInputException refusal) {
            Problem first = refusal.problems().get(0);
            throw new BadInputException(
                    Cell.of(Uncertainty.TABLE.name()),
                    describe(draw) + " leaves what " + first.at().table() + "."
                            + first.at().column() + " allows, so narrow the distributions. " + first.message());
        }
    }

    private String describe(int draw) {
        return inputs.stream()
                .map(input -> input.name() + " " + Numbers.brief(input.in(draw).amount()))
                .collect(Collectors.joining(", ", "Draw " + (draw + 1) + " (", ")"));
    }

    private Solved keep(Outcome outcome, boolean forPages) {
        int points = Math.max(2, Math.min(MOST_POINTS_OF_A_PATH, MOST_POINTS_OF_A_FAN / draws));
        return new Solved(
                outcome.verdict(),
                outcome.message(),
                columns.figures(outcome).boxed().toList(),
                forPages && outcome.verdict() == Verdict.SOLVED ? TimePath.of(outcome, points) : List.of(),
                outcome.tables().stream()
                        .filter(table -> FOR_UNITS.contains(table.name()))
                        .toList());
    }

    private Stream<ResultTable> tables(Map<Integer, Solved> solved) {
        ResultBuilder values = new ResultBuilder(Sample.DRAWS);
        ResultBuilder outcomes = new ResultBuilder(Sample.outcomesOf(columns.measures()));
        solved.forEach((draw, kept) -> {
            inputs.forEach(
                    input -> values.add(draw + 1, input.name(), input.in(draw).amount()));
            List<Object> row =
                    new ArrayList<>(List.of(draw + 1, kept.verdict().name().toLowerCase(Locale.ROOT)));
            row.addAll(kept.figures());
            outcomes.add(row.toArray());
        });
        return Stream.of(values.build(), outcomes.build());
    }

    private Stream<ResultTable> forPages(Map<Integer, Solved> solved) {
        ResultBuilder measures = new ResultBuilder(Sample.MEASURES);
        columns.measures().forEach(measure -> measures.add(measure.name(), measure.title(), measure.unit()));
        ResultBuilder paths = new ResultBuilder(Fan.PATHS);
        solved.forEach((draw, kept) -> kept.paths()
                .forEach(path -> path.values()
                        .forEach((time, value) ->
                                paths.add(draw + 1, path.name(), time, path.unit(), path.commodity(), value))));
        return Stream.concat(
                Stream.of(measures.build(), paths.build()),
                solved.values().stream()
                        .filter(kept -> kept.verdict() == Verdict.SOLVED)
                        .limit(1)
                        .flatMap(kept -> kept.forUnits().stream()));
    }
}
