package io.walras.tables.io;

import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Holds a unit that a header gives against the one that its column is declared in. */
final class Units {
    private static final Pattern PER = Pattern.compile("\\s*+/\\s*+|(?:^|[\\s_]++)per[\\s_]++");
    private static final Pattern MULTIPLE = Pattern.compile(
            "(?<![a-z])(thousand|million|billion|mill?|mio|mln|mn|bn|cents?|ct|pence|öre)s?(?![a-z])|000|10\\^|1e\\d|¢");
    private static final Pattern OF_CARBON = Pattern.compile("[ _]?co[2₂](-?eq?)?$");
    private static final int LONGEST = 60;
    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    private static final Map<String, Measure> MEASURES = measures();

    /** What the numbers under a header are, to their column. */
    sealed interface Verdict {
        /** They are right once multiplied by the factor, which may be 1. */
        record Convertible(double factor) implements Verdict {}

        /** They may be right as they are, but only the user can tell. */
        record Doubtful() implements Verdict {}

        /** They measure something else. */
        record Contradictory() implements Verdict {}
    }

    private enum Dimension {
        POWER,
        ENERGY,
        MASS,
        TIME,
        ANGLE,
        EXTENT,
        MONEY,
        NONE,
        UNKNOWN
    }

    /** @param size in MW, MWh, tonnes, hours or radians; for the other dimensions, NaN when it is some multiple */
    private record Measure(Dimension dimension, double size) {
        boolean isPhysical() {
            return dimension.compareTo(Dimension.ANGLE) <= 0;
        }
    }

    private Units() {}

    static boolean isKnown(String unit) {
        return !unit.isEmpty()
                && (isPercent(unit) || parts(unit).stream().allMatch(part -> part.dimension() != Dimension.UNKNOWN));
    }

    static boolean isPercent(String unit) {
        return unit.contains("%") || unit.toLowerCase(Locale.ROOT).matches("(per ?cent|pct).*");
    }

    /** Whether a unit is a multiple, like GW or "thousand tonnes", of the one that a model would have. */
    static boolean isMultiple(String unit) {
        return parts(unit).stream().anyMatch(part -> part.dimension() != Dimension.TIME && part.size() != 1);
    }

    /** @param commodityUnits those that the scenario declares, which are right whatever they are */
    static Verdict compare(String given, String declared, Set<String> commodityUnits) {
        if (given.equalsIgnoreCase(declared)) {
            return new Verdict.Convertible(1);
        }
        List<String> words = split(given);
        List<Measure> ours = parts(declared);
        if (declared.isEmpty() || words.size() != ours.size()) {
            boolean plain = !isMultiple(given)
                    && (ours.stream().noneMatch(Measure::isPhysical)
                            || (words.size() == 1 && measure(given).dimension() == Dimension.MONEY));
            return plain ? new Verdict.Convertible(1) : new Verdict.Doubtful();
        }
        double factor = 1;
        for (int i = 0; i < words.size(); i++) {
            Measure theirs = measure(words.get(i));
            Measure own = ours.get(i);
            if (own.isPhysical() && theirs.isPhysical() && own.dimension() != theirs.dimension()) {
                return new Verdict.Contradictory();
            }
            boolean declaredByUser = !own.isPhysical() && commodityUnits.contains(words.get(i));
            double ratio = declaredByUser && !isElectric(theirs) ? 1 : ratio(theirs, own, i > 0);
            factor = i == 0 ? factor * ratio : factor / ratio;
        }
        return Double.isNaN(factor) ? new Verdict.Doubtful() : new Verdict.Convertible(factor);
    }

    private static boolean isElectric(Measure measure) {
        return measure.dimension() == Dimension.POWER || measure.dimension() == Dimension.ENERGY;
    }

    /** Where the column takes any commodity's unit, electricity is still in MW, and priced per MWh. */
    private static double ratio(Measure theirs, Measure own, boolean divides) {
        if (own.isPhysical()) {
            return theirs.dimension() == own.dimension() ? theirs.size() / own.size() : Double.NaN;
        }
        if (theirs.dimension() == (divides ? Dimension.ENERGY : Dimension.POWER)) {
            return theirs.size();
        }
        return theirs.size() == 1 ? 1 : Double.NaN;
    }

    private static List<String> split(String unit) {
        return unit.length() > LONGEST ? List.of("") : Arrays.asList(PER.split(unit, -1));
    }

    private static List<Measure> parts(String unit) {
        return split(unit).stream().map(Units::measure).toList();
    }

    private static Measure measure(String word) {
        String lower = word.toLowerCase(Locale.ROOT).strip();
        String bare = OF_CARBON.matcher(lower).replaceAll("").replaceFirst("^(in|an?) ", "");
        if (MEASURES.containsKey(bare)) {
            // Mt is a million tonnes; MT and mt are often one metric ton.
            return bare.equals("mt") && !word.contains("Mt")
                    ? new Measure(Dimension.UNKNOWN, Double.NaN)
                    : MEASURES.get(bare);
        }
        if (isCurrency(bare)
                || (bare.length() > 1
                        && "kmt".indexOf(bare.charAt(0)) >= 0
                        && isCurrency(bare.substring(1).strip()))) {
            return new Measure(Dimension.MONEY, isCurrency(bare) ? 1 : Double.NaN);
        }
        return MULTIPLE.matcher(lower).find()
                ? new Measure(Dimension.NONE, Double.NaN)
                : new Measure(Dimension.UNKNOWN, 1);
    }

    private static boolean isCurrency(String word) {
        return CURRENCIES.contains(word) || word.matches("\\p{Sc}|us\\$|money|birr|euros?|dollars?|kr");
    }

    private static Map<String, Measure> measures() {
        Map<String, Measure> all = new HashMap<>();
        Map.of("", 1e-6, "k", 1e-3, "m", 1.0, "g", 1e3, "t", 1e6).forEach((prefix, size) -> {
            name(all, Dimension.POWER, size, prefix + "w", prefix + "we", prefix + "va");
            name(all, Dimension.ENERGY, size, prefix + "wh", prefix + "whe");
        });
        name(all, Dimension.ENERGY, 1 / 3.6, "gj");
        name(all, Dimension.MASS, 1e-6, "g");
        name(all, Dimension.MASS, 1e-3, "kg");
        name(all, Dimension.MASS, 4.5359237e-4, "lb", "lbs");
        name(all, Dimension.MASS, 0.1, "quintal", "quintals", "qt");
        name(all, Dimension.MASS, 1, "t", "ton", "tons", "tonne", "tonnes");
        name(all, Dimension.MASS, 1e3, "kt");
        name(all, Dimension.MASS, 1e6, "mt");
        name(all, Dimension.TIME, 1 / 60.0, "min", "minute", "minutes");
        name(all, Dimension.TIME, 1 / 3600.0, "s", "second", "seconds");
        name(all, Dimension.TIME, 1, "h", "hr", "hrs", "hour", "hours");
        name(all, Dimension.TIME, 24, "d", "day", "days");
        name(all, Dimension.TIME, 8760, "y", "yr", "year", "years");
        name(all, Dimension.ANGLE, 1, "rad", "radian", "radians");
        name(all, Dimension.ANGLE, Math.PI / 180, "°", "°n", "°e", "deg", "degree", "degrees", "decimal degrees");
        name(all, Dimension.ANGLE, -Math.PI / 180, "°s", "°w");
        name(all, Dimension.EXTENT, 1, "ha", "m3", "m³", "head");
        name(all, Dimension.EXTENT, Double.NaN, "kha", "mha", "km2", "km²", "mm3", "mm³");
        name(all, Dimension.NONE, 1, "-", "pu", "p.u.", "share", "fraction");
        return all;
    }

    private static void name(Map<String, Measure> all, Dimension dimension, double size, String... names) {
        Arrays.stream(names).forEach(name -> all.put(name, new Measure(dimension, size)));
    }
}
