package io.walras.runs.pool;

import io.walras.engine.Progress;
import io.walras.engine.Progress.Phase;
import io.walras.runs.RunProgress;
import io.walras.runs.RunProgress.Line;
import io.walras.runs.Transitions;
import io.walras.solver.Iteration;
import io.walras.solver.SearchProgress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers an attempt's progress between saves, so that the database's load does not follow the solver's pace. */
final class ProgressBuffer {
    private static final int ITERATIONS_KEPT = 150;

    private final Deque<Iteration> iterations = new ArrayDeque<>();
    private final List<Line> unsaved = new ArrayList<>();
    private final Set<Phase> logged = EnumSet.noneOf(Phase.class);
    private @Nullable Phase phase;
    private @Nullable SearchProgress search;
    private boolean stopped;
    private int steps;
    private long entries;
    private long saved;

    synchronized void record(Progress progress) {
        phase = progress.phase();
        if (logged.add(progress.phase())) {
            log(RunProgress.describe(progress.phase()) + ".");
        }
        if (progress.search() != null) {
            search = progress.search();
        }
        if (progress.iteration() != null) {
            iterations.add(progress.iteration());
            if (iterations.size() > ITERATIONS_KEPT) {
                iterations.remove();
            }
        }
        entries++;
    }

    /** In a part of a study, after each draw or solve. */
    synchronized void step(int done, String note) {
        steps = done;
        entries++;
        if (!note.isEmpty()) {
            log(note);
        }
    }

    synchronized boolean hasSearched() {
        return search != null;
    }

    synchronized void markStopped(String why) {
        stopped = true;
        log(why);
    }

    synchronized void log(String text) {
        unsaved.add(Line.now(text));
        entries++;
    }

    synchronized Transitions.Update update() {
        return new Transitions.Update(
                phase,
                List.copyOf(iterations),
                search,
                stopped,
                steps,
                List.copyOf(unsaved),
                entries,
                entries == saved);
    }

    synchronized void markSaved(Transitions.Update update) {
        unsaved.subList(0, update.lines().size()).clear();
        saved = update.entries();
    }
}
