package io.walras.study.seek;

import io.walras.address.AddressBook;
import io.walras.address.InputCells;
import io.walras.engine.Engine;
import io.walras.engine.Formulas;
import io.walras.engine.Outcome;
import io.walras.engine.Outcome.Verdict;
import io.walras.engine.SolveOptions;
import io.walras.tables.Aggregation;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Layer;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import io.walras.tables.ResultBuilder;
import io.walras.tables.ResultSchema;
import io.walras.tables.ResultTable;
import io.walras.tables.Type.Range;
import io.walras.tables.formula.FormulaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeks the values of some levers that meet a goal. */
public final class Seeker {
    public static final int MOST_LEVERS = 10;

    private static final int TRIALS_A_LEVER = 60;

    /** More, as the ranges are surveyed before a target is called out of reach. */
    private static final int TRIALS_A_LEVER_FOR_A_TARGET = 120;

    private static final String NOT_UNIQUE =
            " The formula is not unique here: other equilibria are as good as the one that a run finds, and give other values.";

    /** The value of each lever, then that of the formula. */
    public static final ResultSchema ANSWER = ResultSchema.of("seek", "The point that was found.")
            .keyedBy(Column.text("address", "A lever; in the last row, the formula."))
            .with(Measure.of("value", Aggregation.NONE, "", "Its value."));

    public static final String STEPS = "steps";

    private final AddressBook book;
    private final List<Lever> levers;
    private final Goal goal;
    private final List<Problem> warnings;

    /** One solve, counted from 1, with the value of each lever and that of the formula. */
    public record Step(int number, List<Double> values, Verdict verdict, double value) {

        public String describe() {
            return "Solve " + number + ": "
                    + values.stream().map(Numbers::format).collect(Collectors.joining(", "))
                    + (verdict == Verdict.SOLVED
                            ? " gives " + (Double.isNaN(value) ? "a blank" : Numbers.format(value))
                            : verdict == Verdict.INFEASIBLE ? " has no equilibrium" : " could not be solved")
                    + ".";
        }
    }

    /**
     * How a search ended.
     *
     * @param met false for a target out of reach, and where no point had a value
     * @param variant that of the best point, if any had a value
     * @param run of the best point, from which the formula's value is read and the target judged
     * @param answer as {@link #ANSWER} has it
     */
    public record Found(
            boolean met, String message, Optional<Layer> variant, Outcome run, ResultTable answer, ResultTable steps) {}

    /**
     * Checks all that can be checked without solving.
     *
     * @throws BadInputException with every problem, if any is an error
     */
    public Seeker(List<Layer> layers, List<Lever> levers, Goal goal) {
        this.levers = levers;
        this.goal = goal;
        Problems problems = Engine.check(layers, new Problems());
        problems.throwIfErrors();
        book = new AddressBook(Engine.catalog(), layers);
        checkLevers(problems);
        checkGoal(layers, problems);
        if (book.hasNews()) {
            problems.error(
                    Cell.NOWHERE,
                    "Seeking cannot be combined with SurpriseYear: its answer is a variant, which would become the news. Seek on a scenario without it.");
        }
        problems.throwIfErrors();
        warnings = problems.list();
    }

    private void checkLevers(Problems problems) {
        if (levers.isEmpty() || levers.size() > MOST_LEVERS) {
            problems.error(Cell.NOWHERE, "Vary from 1 to " + MOST_LEVERS + " addresses.");
            return;
        }
        List<InputCells> earlier = new ArrayList<>();
        for (Lever lever : levers) {
            String place = "The address " + Names.quote(lever.address()) + ": ";
            try {
                InputCells cells = book.find(lever.address());
                fault(lever, cells, earlier).ifPresent(fault -> problems.error(Cell.NOWHERE, place + fault));
                cells.doubts().forEach(doubt -> problems.warning(Cell.NOWHERE, place + doubt));
                earlier.add(cells);
            } catch (FormulaException fault) {
                problems.error(Cell.NOWHERE, place + fault.describe());
            }
        }
    }

    private static Optional<String> fault(Lever lever, InputCells cells, List<InputCells> earlier) {
        if (!Double.isFinite(lever.high() - lever.low())) {
            return Optional.of("Give both ends of its range as finite numbers.");
        }
        if (lever.low() >= lever.high()) {
            return Optional.of("The range from " + Numbers.format(lever.low()) + " to " + Numbers.format(lever.high())
                    + " is empty. Give a low end that is below the high end.");
        }
        if (cells.range().whole()) {
            return Optional.of(
                    "It takes whole numbers only, between which there is no slope to follow. Sweep it instead.");
        }
        return cells.setTo(lever.low())
                .fault()
                .or(() -> cells.setTo(lever.high()).fault())
                .or(() -> earlier.stream()
                        .filter(cells::overlaps)
                        .map(other -> other.address() + " names some of its cells too. Narrow one of the two.")
                        .findFirst());
    }

    private void checkGoal(List<Layer> layers, Problems problems) {
        String place = "The formula " + Names.quote(goal.formula()) + ": ";
        try {
            Formulas.of(layers)
                    .check(goal.formula(), false)
                    .forEach(doubt -> problems.warning(Cell.NOWHERE, place + doubt.describe()));
        } catch (FormulaException fault) {
            problems.error(Cell.NOWHERE, place + fault.describe());
        }
        if (!Double.isFinite(goal.target())) {
            problems.error(Cell.NOWHERE, "Give the target as a finite number.");
        }
    }

    public List<Problem> warnings() {
        return warnings;
    }

    /** What the run of a point finds, beyond the {@link #warnings}. */
    public List<Problem> newFindings(Found found) {
        return found.run().findings().stream()
                .filter(finding -> !warnings.contains(finding))
                .toList();
    }

    /**
     * Searches, from the values that the scenario has.
     *
     * @param options its tables are those wanted of the run of the best point
     * @throws BadInputException if a value in a range contradicts other cells
     */
    public Found seek(SolveOptions options, Consumer<Step> listener) {
        List<Step> steps = new ArrayList<>();
        Equilibria equilibria = new Equilibria(book, levers, goal.formula(), options, listener.andThen(steps::add));
        int budget = levers.size() * (goal.aim() == Goal.Aim.TARGET ? TRIALS_A_LEVER_FOR_A_TARGET : TRIALS_A_LEVER);
        Trials trials = new Trials(equilibria::warm, goal, budget);
        Trial warm = new BoxSearch(trials, equilibria.present()).run();
        VariantRun run = run(equilibria.variant(warm.point()), options);
        Trial best = warm.withValue(run.value());
        // Where many equilibria are equally good, a warm solve stays at the last one, and a run may find another.
        boolean isUnique = warm.agreesWith(best);
        if (!trials.meetsTarget(best) && (!isUnique || trials.meetsTarget(warm))) {
            trials = new Trials(equilibria::cold, goal, budget);
            Trial cold = new BoxSearch(trials, warm.point()).run();
            run = run(equilibria.variant(cold.point()), options);
            best = cold.withValue(run.value());
        }
        return found(equilibria, trials, best, run.outcome(), steps, isUnique ? "" : NOT_UNIQUE);
    }

    private VariantRun run(Layer variant, SolveOptions options) {
        return VariantRun.of(book.with(variant), goal.formula(), options);
    }

    private Found found(
            Equilibria equilibria, Trials trials, Trial best, Outcome run, List<Step> steps, String caution) {
        ResultBuilder answer = new ResultBuilder(ANSWER);
        List<Double> values = equilibria.values(best.point());
        for (int i = 0; i < levers.size(); i++) {
            answer.add(levers.get(i).address(), best.hasValue() ? values.get(i) : Double.NaN);
        }
        answer.add(goal.formula(), best.value());
        Optional<Layer> variant = Optional.of(equilibria.variant(best.point())).filter(layer -> best.hasValue());
        String effort = steps.size() + (steps.size() == 1 ? " solve" : " solves");
        return new Found(
                best.hasValue() && (!trials.hasTarget() || trials.meetsTarget(best)),
                variant.map(layer -> conclusion(trials, best, layer.name()) + " It took " + effort + "." + caution)
                        .orElse("In " + effort + ", no point had an equilibrium in which the formula has a value."
                                + " Try other ranges, or solve the scenario to see what rules one out."),
                variant,
                run,
                answer.build(),
                table(steps));
    }

    private String conclusion(Trials trials, Trial best, String point) {
        String result = Numbers.format(best.value()) + ", at " + point + ".";
        if (trials.meetsTarget(best)) {
            return "The target is met: the formula is " + result;
        }
        String spent = trials.areSpent() ? " The search stopped at its limit of solves, and might still improve." : "";
        if (trials.hasTarget()) {
            return "The target " + Numbers.format(goal.target()) + " is out of reach"
                    + (trials.straddleTarget() ? ": the formula jumps past it" : " within these ranges")
                    + ". The nearest value found is " + result + spent;
        }
        return (goal.aim() == Goal.Aim.MAXIMISE ? "A local maximum: " : "A local minimum: ") + result
                + " A better point may lie elsewhere in the ranges." + spent;
    }

    /** The number of each solve, a column for each lever, the formula's value and the status. */
    private ResultTable table(List<Step> steps) {
        ResultBuilder table = new ResultBuilder(ResultSchema.of(STEPS, "Each point that was tried.")
                .keyedBy(Stream.of(Stream.of("solve"), levers.stream().map(Lever::address), Stream.of("value"))
                        .flatMap(names -> names)
                        .map(name -> Column.number(name, Range.ANY, "", ""))
                        .toArray(Column[]::new))
                .labelled(Column.text("status", "solved, infeasible or failed.")));
        for (Step step : steps) {
            List<Object> row = new ArrayList<>(List.of(step.number()));
            row.addAll(step.values());
            row.addAll(List.of(step.value(), step.verdict().name().toLowerCase(Locale.ROOT)));
            table.add(row.toArray());
        }
        return table.build();
    }
}
