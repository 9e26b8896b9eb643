package io.walras.ui.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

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

    private final Map<String, Colour> colours = new HashMap<>();

    private Palette() {}

    public static Palette of(Collection<String> names) {
        Palette palette = new Palette();
        List<Colour> free = new ArrayList<>(CYCLE);
        for (String name : names) {
            customary(name).filter(free::remove).ifPresent(colour -> palette.colours.put(name, colour));
        }
        for (String name : names) {
            if (free.isEmpty()) {
                free.addAll(CYCLE);
            }
            palette.colours.computeIfAbsent(name, unused -> free.remove(0));
        }
        return palette;
    }

    /** Grey for a name from outside the set, such as "others". */
    public Colour colour(String name) {
        return colours.getOrDefault(name, Colour.GREY);
    }

    private static Optional<Colour> customary(String name) {
        return Optional.ofNullable(CUSTOMARY.get(name.toLowerCase(Locale.ROOT)));
    }
}
