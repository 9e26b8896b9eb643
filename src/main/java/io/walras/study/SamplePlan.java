package io.walras.study;

import io.walras.engine.Outcome;
import io.walras.engine.Outcome.Verdict;
import io.walras.engine.SolveOptions;
import io.walras.study.sample.Sampler;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Sampling, in batches of draws, so that every worker can take some and a restart loses few.
 *
 * @param batch the draws in each part
 */
public record SamplePlan(int draws, long seed, int batch) implements StudyPlan {
    /** The pages hold every draw's figures at once. */
    public static final int MOST_DRAWS = 10_000;

    private static final int MOST_PARTS = 1_000;

    public static SamplePlan of(int draws, long seed) {
        return new SamplePlan(draws, seed, draws);
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "%,d %s, seed %d", draws, draws == 1 ? "draw" : "draws", seed);
    }

    @Override
    public StudyPlan fittedTo(List<Layer> layers) {
        if (draws < 1 || draws > MOST_DRAWS) {
            throw new BadInputException(Cell.NOWHERE, "Ask for 1 to " + MOST_DRAWS + " draws.");
        }
        int least = (draws + MOST_PARTS - 1) / MOST_PARTS;
        return new SamplePlan(draws, seed, Math.max(least, new Sampler(layers, draws, seed).batchSize()));
    }

    @Override
    public List<String> parts() {
        return IntStream.range(0, (draws + batch - 1) / batch)
                .mapToObj(part -> "draws " + (part * batch + 1) + " to " + end(part) + " of " + draws)
                .toList();
    }

    @Override
    public Result solve(List<Layer> layers, int part, SolveOptions options, Listener listener) {
        Sampler sampler = new Sampler(layers, draws, seed);
        Sampler.Batch solved = sampler.solve(part * batch, end(part), true, options, done -> listener.done(done, ""));
        return new Result(new Outcome(Verdict.SOLVED, solved.firstFailure(), sampler.warnings(), solved.tables()));
    }

    /** Whether the two draw the same values for inputs of the same name. */
    public boolean pairsWith(StudyPlan plan) {
        return plan instanceof SamplePlan other && other.draws == draws && other.seed == seed;
    }

    private int end(int part) {
        return Math.min(draws, (part + 1) * batch);
    }
}
