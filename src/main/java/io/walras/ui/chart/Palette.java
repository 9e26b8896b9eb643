package io.walras.ui.chart;

import io.walras.analysis.TimeSeries;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives each of a set of names its colour. Make it from the whole set, so that a name keeps its colour in any view. */
public final class Palette {
    private static final List<Colour> CYCLE = List.copyOf(EnumSet.range(Colour.BLUE, Colour.GREY));

    /** The colours that readers of energy charts expect. */
    private static final Map<String, Colour> CUSTOMARY = Map.of(
            "hydro", Colour.BLUE,
            "water", Colour.BLUE,
            "wind", Colour.SKY,
            "solar", Colour.YELLOW,
            "nuclear", Colour.PINK,
            "gas", Colour.ORANGE,
            "coal", Colour.GREY,
            "oil", Colour.WINE,
            "biomass", Colour.GREEN);

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[_,/-]");

    private final Map<String, Colour> colours = new HashMap<>();

    private Palette() {}

    public static Palette of(Collection<String> names) {
        Palette palette = new Palette();
        List<Colour> free = new ArrayList<>(CYCLE);
        // The shortest name is the plainest, so "gas" has a better claim to its colour than "chp_gas".
        for (String name :
                names.stream().sorted(Comparator.comparingInt(String::length)).toList()) {
            customary(name).filter(free::remove).ifPresent(colour -> palette.colours.put(name, colour));
        }
        palette.hand(free, names);
        return palette;
    }

    /** The same colours for a few names that are shown together, except that no two of them share one. */
    public Palette apart(Collection<String> shown) {
        Palette palette = new Palette();
        List<Colour> free = new ArrayList<>(CYCLE);
        // Of more names than colours, some share one; a customary claim to it comes first.
        for (String name : shown.stream()
                .sorted(Comparator.comparing(name -> customary(name).orElse(null) != colour(name)))
                .toList()) {
            boolean own = colours.containsKey(name) || name.equals(TimeSeries.OTHERS);
            if (own && free.remove(colour(name))) {
                palette.colours.put(name, colour(name));
            }
        }
        palette.hand(free, shown);
        return palette;
    }

    private void hand(List<Colour> free, Collection<String> names) {
        for (String name : names) {
            if (free.isEmpty()) {
                free.addAll(CYCLE);
            }
            colours.computeIfAbsent(name, unused -> free.remove(0));
        }
    }

    /** Grey for a name from outside the set, such as "others". */
    public Colour colour(String name) {
        return colours.getOrDefault(name, Colour.GREY);
    }

    private static Optional<Colour> customary(String name) {
        return BETWEEN_WORDS
                .splitAsStream(name.toLowerCase(Locale.ROOT))
                .flatMap(word -> Stream.ofNullable(CUSTOMARY.get(word)))
                .findFirst();
    }
}
