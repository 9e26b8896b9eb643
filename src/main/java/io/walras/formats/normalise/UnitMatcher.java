package io.walras.formats.normalise;

import io.walras.formats.normalise.UnitWord.Dimension;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Holds a unit that a header gives against the one that its column is declared in, word by word. */
final class UnitMatcher {
    /** Declared for a series, which is in whatever unit the cells that name it are. */
    static final String ANY = "any";

    private static final String OF_COMMODITY = "unit";
    private static final Pattern PER = Pattern.compile("\\s*+/\\s*+|(?:^|[\\s_]++)per[\\s_]++");
    private static final int LONGEST = 60;

    /** What the numbers under a header are, to their column. */
    sealed interface Verdict {
        /** They are right once multiplied by the factor, which may be 1. */
        record Convertible(double factor) implements Verdict {}

        /** They may be right as they are, but only the user can tell. */
        record Doubtful() implements Verdict {}

        /** They measure something else. */
        record Contradictory() implements Verdict {}
    }

    private UnitMatcher() {}

    static boolean isKnown(String unit) {
        return words(unit).stream().allMatch(word -> UnitWord.of(word).dimension() != Dimension.UNKNOWN);
    }

    static boolean isPercent(String unit) {
        return UnitWord.of(words(unit).get(0)).equals(UnitWord.of("%"));
    }

    /** @param commodityUnits those that the scenario gives its commodities, other than electricity */
    static Verdict compare(String given, String declared, Set<String> commodityUnits) {
        List<String> theirs = words(given);
        List<String> ours = words(declared.isEmpty() ? "1" : declared);
        if (given.equalsIgnoreCase(declared)) {
            return new Verdict.Convertible(1);
        }
        if (declared.equals(ANY)) {
            return verdict(isPercent(given) ? 0.01 : asIs(theirs));
        }
        double factor = 1;
        for (int i = 0; i < Math.min(theirs.size(), ours.size()); i++) {
            if (contradicts(UnitWord.of(theirs.get(i)), ours.get(i)) && (!declared.isEmpty() || isPercent(given))) {
                return new Verdict.Contradictory();
            }
            double ratio = ratio(theirs.get(i), ours.get(i), i > 0, commodityUnits);
            factor = i == 0 ? ratio : factor / ratio;
        }
        if (theirs.size() != ours.size() && !isPercent(given)) {
            // "EUR" for "money/MWh" only leaves something unsaid; "EUR/kW" for "money/MW/year" may mean something else.
            boolean sameSize = factor == 1
                    && (theirs.size() < ours.size() || !UnitWord.of(ours.get(0)).isExact());
            return verdict(
                    sameSize ? asIs(theirs.subList(Math.min(theirs.size(), ours.size()), theirs.size())) : Double.NaN);
        }
        return verdict(factor);
    }

    private static Verdict verdict(double factor) {
        return Double.isNaN(factor) ? new Verdict.Doubtful() : new Verdict.Convertible(factor);
    }

    /** 1 unless a word is some multiple, like GW or "thousand tonnes", of what a model would count in. */
    private static double asIs(List<String> words) {
        return words.stream().map(UnitWord::of).allMatch(word -> word.size() == 1 || word.dimension() == Dimension.TIME)
                ? 1
                : Double.NaN;
    }

    private static boolean contradicts(UnitWord theirs, String ownWord) {
        UnitWord own = UnitWord.of(ownWord);
        return theirs.dimension() != own.dimension()
                && theirs.isExact()
                && (own.isExact() || theirs.equals(UnitWord.of("%")));
    }

    /** NaN when it cannot be told. */
    private static double ratio(String word, String ownWord, boolean divides, Set<String> commodityUnits) {
        UnitWord theirs = UnitWord.of(word);
        UnitWord own = UnitWord.of(ownWord);
        if (own.isExact()) {
            return theirs.dimension() == own.dimension() ? theirs.size() / own.size() : Double.NaN;
        }
        if (commodityUnits.contains(word)) {
            return 1;
        }
        if (ownWord.equals(OF_COMMODITY)) {
            // Electricity is counted in MW and priced per MWh.
            if (theirs.dimension() == Dimension.POWER || theirs.dimension() == Dimension.ENERGY) {
                return theirs.dimension() == (divides ? Dimension.ENERGY : Dimension.POWER)
                        ? theirs.size()
                        : Double.NaN;
            }
            if (theirs.dimension() == Dimension.MASS && !commodityUnits.isEmpty()) {
                return commodityUnits.stream().map(UnitWord::of).anyMatch(theirs::equals) ? 1 : Double.NaN;
            }
        }
        return theirs.size() == 1 ? 1 : Double.NaN;
    }

    private static List<String> words(String unit) {
        return unit.length() > LONGEST ? List.of("") : List.of(PER.split(unit.replace("per cent", "%"), -1));
    }
}
