package io.walras.formats.source;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as a multiple of one of ours: t, ha, L, MW, MWh or piece, or one of those per another. A word that is not known,
 * such as a bunch, is a unit of its own.
 */
public record StandardUnit(double size, String name) {
    private static final Pattern COUNTED = Pattern.compile("(\\d+(?:\\.\\d+|,\\d\\d?(?!\\d))?)? ?(.*)", Pattern.DOTALL);
    private static final Map<String, StandardUnit> WORDS = new HashMap<>();

    static {
        define(1, "t", "t", "mt", "tonne", "metric ton");
        define(1e3, "t", "kt");
        define(1e-3, "t", "kg", "kilo", "kilogram");
        define(1e-4, "t", "hg");
        define(1e-6, "t", "g", "gr", "gram");
        define(1e-9, "t", "mg");
        define(0.45359237e-3, "t", "lb", "pound", "libra");
        define(1, "ha", "ha", "hectare");
        define(100, "ha", "km2", "km²");
        define(0.40468564224, "ha", "acre");
        define(1, "L", "l", "litre", "liter");
        define(1e-2, "L", "cl");
        define(1e-3, "L", "ml");
        define(3.785411784, "L", "gallon");
        define(1, "piece", "piece", "pc", "unit", "no");
        define(12, "piece", "dozen");
        List.of("", "h").forEach(hour -> {
            define(1e-3, "MW" + hour, "kw" + hour);
            define(1, "MW" + hour, "mw" + hour);
            define(1e3, "MW" + hour, "gw" + hour);
            define(1e6, "MW" + hour, "tw" + hour);
        });
        // Only their case tells these from the metric ton, the milligram and the millilitre.
        WORDS.put("Mt", new StandardUnit(1e6, "t"));
        WORDS.put("Mg", new StandardUnit(1, "t"));
    }

    private static void define(double size, String name, String... words) {
        for (String word : words) {
            WORDS.put(word, new StandardUnit(size, name));
            WORDS.put(word + "s", new StandardUnit(size, name));
        }
    }

    /** Reads "90 KG", "100 g/ha", "1000 ha" and the like. */
    public static StandardUnit of(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return simple(text);
        }
        StandardUnit above = simple(text.substring(0, slash));
        StandardUnit below = simple(text.substring(slash + 1));
        return above.name.isEmpty()
                ? new StandardUnit(1, text)
                : new StandardUnit(above.size / below.size, above.name + "/" + below.name);
    }

    private static StandardUnit simple(String text) {
        Matcher parts = COUNTED.matcher(text.strip());
        double count = parts.matches() && parts.group(1) != null
                ? Double.parseDouble(parts.group(1).replace(',', '.'))
                : 1;
        String word = parts.group(2);
        StandardUnit unit = WORDS.getOrDefault(word, WORDS.get(word.toLowerCase(Locale.ROOT)));
        if (count == 0 || (unit == null && !word.isEmpty() && !Character.isLetter(word.charAt(0)))) {
            return new StandardUnit(1, text.strip());
        }
        return unit == null ? new StandardUnit(count, word) : new StandardUnit(count * unit.size, unit.name);
    }
}
