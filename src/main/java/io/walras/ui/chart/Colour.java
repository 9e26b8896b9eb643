package io.walras.ui.chart;

import java.util.Locale;

/** Colours that colour-blind readers can tell apart. {@code walras/drawing.js} has their light and dark shades. */
public enum Colour {
    BLUE,
    ORANGE,
    GREEN,
    PINK,
    SKY,
    RED,
    INDIGO,
    YELLOW,
    WINE,
    GREY,
    /** The colour of text, for a total or a reference line. */
    INK;

    String token() {
        return name().toLowerCase(Locale.ROOT);
    }
}
