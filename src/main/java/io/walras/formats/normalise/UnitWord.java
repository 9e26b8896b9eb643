package io.walras.formats.normalise;

import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What one word of a unit, such as the "kWh" of "EUR/kWh", measures.
 *
 * @param size in MW, MWh, tonnes, hours, radians or wholes; otherwise 1, or NaN for some multiple such as "thousand"
 */
record UnitWord(Dimension dimension, double size) {
    private static final Pattern MULTIPLE = Pattern.compile(
            "(?<![a-z])(thousand|million|billion|mill?|mio|mln|mn|bn|cents?|ct|pence|öre)s?(?![a-z])|000|10\\^|1e\\d|¢");
    private static final Pattern FILLER = Pattern.compile("^(in|an?) |[ _]?co[2₂](-?eq?)?$");
    private static final Pattern SQUARE = Pattern.compile("(²|\\^2)$");
    private static final Pattern CURRENCY_WORD = Pattern.compile("\\p{Sc}|us\\$|money|birr|euros?|dollars?|kr");
    private static final Set<String> CURRENCY_CODES = Currency.getAvailableCurrencies().stream()
            .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    private static final Map<String, UnitWord> NAMED = named();

    enum Dimension {
        POWER,
        ENERGY,
        MASS,
        TIME,
        ANGLE,
        RATIO,
        EXTENT,
        MONEY,
        UNKNOWN
    }

    static UnitWord of(String word) {
        String bare = FILLER.matcher(word.toLowerCase(Locale.ROOT).strip()).replaceAll("");
        // Mt is a million tonnes, but MT and mt are often one metric ton.
        if (bare.equals("mt") && !word.contains("Mt")) {
            return new UnitWord(Dimension.UNKNOWN, Double.NaN);
        }
        UnitWord named = NAMED.get(bare);
        if (named != null) {
            return named;
        }
        if (bare.startsWith("%") || bare.startsWith("percent")) {
            return new UnitWord(Dimension.RATIO, 0.01);
        }
        if (isCurrency(bare)
                || (bare.matches("[kmt].+") && isCurrency(bare.substring(1).strip()))) {
            return new UnitWord(Dimension.MONEY, isCurrency(bare) ? 1 : Double.NaN);
        }
        UnitWord root = NAMED.get(SQUARE.matcher(bare).replaceAll(""));
        boolean multiple = MULTIPLE.matcher(bare).find() || (root != null && root.size != 1);
        return new UnitWord(Dimension.UNKNOWN, multiple ? Double.NaN : 1);
    }

    /** Whether its size is fixed, so that it can be converted. */
    boolean isExact() {
        return dimension.compareTo(Dimension.RATIO) <= 0;
    }

    private static boolean isCurrency(String word) {
        return CURRENCY_CODES.contains(word) || CURRENCY_WORD.matcher(word).matches();
    }

    private static Map<String, UnitWord> named() {
        Map<String, UnitWord> all = new HashMap<>();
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
        name(all, Dimension.RATIO, 1, "1", "-", "pu", "p.u.", "share", "fraction");
        return all;
    }

    private static void name(Map<String, UnitWord> all, Dimension dimension, double size, String... names) {
        Arrays.stream(names).forEach(name -> all.put(name, new UnitWord(dimension, size)));
    }
}
