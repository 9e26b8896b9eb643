package io.walras.runs.child;

import io.walras.engine.Drivers;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Progress;
import io.walras.engine.SolveOptions;
import io.walras.engine.WarmStart;
import io.walras.solver.SearchProgress;
import io.walras.tables.Layer;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Answers pages' questions in the child, and remembers where the latest series of solves ended. */
final class Questions {
    private static final int MOST_SERIES = 4;
    private static final double GAP_ROUNDING = 1e-6;

    /** The least recently used comes first. */
    private final Map<String, WarmStart> starts = new LinkedHashMap<>(MOST_SERIES, 1, true);

    Outcome drivers(List<Layer> layers, Question question, SolveOptions options) {
        Drivers drivers = Engine.drivers(layers, question.formula(), narrowed(options, question));
        ResultTable value = new ResultTable("value", List.of(new Figures("value", new double[] {drivers.value()})));
        Outcome outcome = drivers.outcome();
        return new Outcome(outcome.verdict(), outcome.message(), outcome.findings(), List.of(drivers.table(), value));
    }

    Outcome whatIf(List<Layer> layers, Question question, SolveOptions options) {
        SolveOptions cold = narrowed(options, question);
        return Engine.solve(layers, question.series().isEmpty() ? cold : cold.warmedBy(startOf(question.series())));
    }

    /** A search that someone had to stop would otherwise go on until its time limit. */
    private static SolveOptions narrowed(SolveOptions options, Question question) {
        AtomicBoolean nearEnough = new AtomicBoolean();
        Consumer<Progress> listener = progress -> {
            SearchProgress search = progress.search();
            if (search != null) {
                nearEnough.set(question.gap() > 0 && search.gap() <= question.gap() * (1 + GAP_ROUNDING));
            }
        };
        return new SolveOptions(options.method(), options.threads(), listener.andThen(options.listener()))
                .withTables(question.tables())
                .stoppedWhen(() -> nearEnough.get() || options.stop().getAsBoolean());
    }

    private WarmStart startOf(String series) {
        WarmStart start = starts.computeIfAbsent(series, unused -> new WarmStart());
        if (starts.size() > MOST_SERIES) {
            starts.remove(starts.keySet().iterator().next());
        }
        return start;
    }
}
