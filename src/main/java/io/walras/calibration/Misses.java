package io.walras.calibration;

import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How far the model is from each observation, as a share of it or, if more, of a hundredth of the largest of its kind. */
public final class Misses {
    private static final double REPRODUCED = 1e-3;

    private final List<Observation> observations;
    private final double[] modelled;
    private final double[] shares;

    public Misses(List<Observation> observations, double[] modelled) {
        this.observations = observations;
        this.modelled = modelled.clone();
        Map<String, Double> largest = observations.stream()
                .collect(Collectors.toMap(Misses::kind, seen -> Math.abs(seen.value()), Math::max));
        shares = new double[modelled.length];
        Arrays.setAll(shares, i -> {
            Observation seen = observations.get(i);
            double size = Math.max(Math.abs(seen.value()), largest.getOrDefault(kind(seen), 0.0) / 100);
            return modelled[i] == seen.value() ? 0 : Math.abs(modelled[i] - seen.value()) / size;
        });
    }

    /** Whether all that the model can speak of is reproduced, with room to spare. */
    boolean areNegligible() {
        return Arrays.stream(shares).noneMatch(share -> share > REPRODUCED / 2);
    }

    /** The worst first, as one wrong observation pulls its neighbours off theirs. */
    public void list(Problems notes) {
        IntStream.range(0, shares.length)
                .filter(i -> Double.isNaN(shares[i]) || shares[i] > REPRODUCED)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -shares[i]))
                .forEach(i -> notes.warning(observations.get(i).cell(), describe(observations.get(i), modelled[i])));
    }

    private static String describe(Observation seen, double modelled) {
        if (Double.isNaN(modelled)) {
            return "The model has nothing to set against this: no such consumer, or no trade and so no price.";
        }
        return Numbers.brief(seen.value()) + " was observed for " + seen.commodity() + " at " + seen.place() + " in "
                + seen.period().name() + ", but the closest equilibrium found has " + Numbers.brief(modelled)
                + ". It does not fit the other observations, or the costs and limits.";
    }

    private static String kind(Observation seen) {
        return seen.table().name() + " " + seen.commodity();
    }
}
