package io.walras.market.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Anderson's acceleration of a fixed point v = g(v): the next guess mixes recent values of g so that their errors
 * cancel as far as they can. When an error grows, the past is dropped and the steps get shorter.
 */
final class Anderson {
    private static final int MEMORY = 8;
    private static final double SHORTEST_STEP = 1.0 / 16;
    private static final double RIDGE = 1e-8;

    private static final class Round {
        final double[] guess;
        final double[] error;

        Round(double[] guess, double[] truth) {
            this.guess = guess;
            error = minus(truth, guess);
        }
    }

    private final List<Round> past = new ArrayList<>();
    private double step = 1;

    double[] next(double[] guess, double[] truth, double[] scales) {
        Round now = new Round(guess, truth);
        if (!past.isEmpty()) {
            double[] last = past.get(past.size() - 1).error;
            if (dot(now.error, now.error, scales) > dot(last, last, scales)) {
                past.subList(0, past.size() - 1).clear();
                step = Math.max(SHORTEST_STEP, step / 2);
            } else {
                step = Math.min(1, step * 1.5);
            }
        }
        double[] next = new double[guess.length];
        double[] mix = mix(now, scales);
        for (int k = 0; k < next.length; k++) {
            double own = guess[k] + step * now.error[k];
            next[k] = own;
            for (int m = 0; m < mix.length; m++) {
                next[k] += mix[m] * (past.get(m).guess[k] + step * past.get(m).error[k] - own);
            }
        }
        past.add(now);
        if (past.size() > MEMORY) {
            past.remove(0);
        }
        return next;
    }

    /** The γ that minimises |error + Σ γ (past error − error)|. */
    private double[] mix(Round now, double[] scales) {
        List<double[]> changes =
                past.stream().map(round -> minus(round.error, now.error)).toList();
        double[][] gram = new double[changes.size()][changes.size()];
        double[] target = new double[changes.size()];
        for (int m = 0; m < target.length; m++) {
            for (int n = 0; n < target.length; n++) {
                gram[m][n] = dot(changes.get(m), changes.get(n), scales);
            }
            gram[m][m] *= 1 + RIDGE;
            target[m] = -dot(changes.get(m), now.error, scales);
        }
        return LinearSystems.solve(gram, target).orElse(new double[target.length]);
    }

    private static double dot(double[] a, double[] b, double[] scales) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += scales[k] > 0 ? (a[k] / scales[k]) * (b[k] / scales[k]) : 0;
        }
        return sum;
    }

    private static double[] minus(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] - b[k]).toArray();
    }
}
