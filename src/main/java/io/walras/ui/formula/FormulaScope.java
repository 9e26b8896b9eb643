package io.walras.ui.formula;

import io.walras.access.Caller;
import io.walras.analysis.SolvedRun;
import io.walras.engine.FormulaValues;
import io.walras.engine.Formulas;
import io.walras.runs.Run;
import io.walras.runs.RunFilter;
import io.walras.runs.RunResults;
import io.walras.runs.RunStatus;
import io.walras.runs.Runs;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.ui.run.common.OpenRun;
import io.walras.workspace.Snapshot;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a formula is about: a scenario, for its names, and a run, for its values. Both are read when first needed, and
 * let go when memory is short.
 */
public final class FormulaScope {
    /** A solved run, with the values that formulas have in it. */
    record Solved(SolvedRun results, FormulaValues values) {}

    private final Supplier<Optional<Formulas>> formulas;
    private final Supplier<Optional<Solved>> solved;
    private final String runName;

    FormulaScope(Supplier<Optional<Formulas>> formulas, Supplier<Optional<Solved>> solved, String runName) {
        this.formulas = formulas;
        this.solved = solved;
        this.runName = runName;
    }

    /** A scenario as it stands at each moment, and its last solved run outside a sweep. */
    public static FormulaScope ofScenario(Runs runs, Caller caller, Supplier<Snapshot> scenario) {
        Latest<Long, Optional<Formulas>> formulas =
                new Latest<>(revision -> read(scenario.get().layers()));
        Latest<Run, Optional<Solved>> solved = new Latest<>(run -> read(new OpenRun(runs, caller, run)));
        RunFilter filter = RunFilter.ofScenario(scenario.get().id())
                .withStatus(RunStatus.SOLVED)
                .withoutMembers();
        return new FormulaScope(
                () -> formulas.of(scenario.get().revision()),
                () -> runs.list(caller, filter, 0, 1).stream().findFirst().flatMap(solved::of),
                "the last run");
    }

    /** A solved run, and the inputs that it had. */
    public static FormulaScope ofRun(OpenRun run) {
        Latest<OpenRun, Optional<Formulas>> formulas = new Latest<>(same -> read(run.inputs()));
        Latest<OpenRun, Optional<Solved>> solved = new Latest<>(FormulaScope::read);
        return new FormulaScope(() -> formulas.of(run), () -> solved.of(run), "this run");
    }

    /** Empty while the scenario has errors outside its rules and indicators. */
    public Optional<Formulas> formulas() {
        return formulas.get();
    }

    Optional<Solved> solved() {
        return solved.get();
    }

    /** As it reads inside a sentence. */
    String runName() {
        return runName;
    }

    private static Optional<Formulas> read(List<Layer> layers) {
        try {
            return Optional.of(Formulas.of(layers));
        } catch (BadInputException errors) {
            return Optional.empty();
        }
    }

    private static Optional<Solved> read(OpenRun run) {
        RunResults tables = run.tables();
        return read(run.inputs())
                .map(inputs -> new Solved(
                        OpenRun.read(tables),
                        inputs.in(name -> Optional.of(name).filter(tables::has).map(tables::table))));
    }

    /** Remembers a function's last answer. */
    private static final class Latest<K, V> {
        private final Function<K, V> work;
        private SoftReference<Map.Entry<K, V>> last = new SoftReference<>(null);

        Latest(Function<K, V> work) {
            this.work = work;
        }

        V of(K key) {
            Map.Entry<K, V> answer = last.get();
            if (answer == null || !answer.getKey().equals(key)) {
                answer = Map.entry(key, work.apply(key));
                last = new SoftReference<>(answer);
            }
            return answer.getValue();
        }
    }
}
