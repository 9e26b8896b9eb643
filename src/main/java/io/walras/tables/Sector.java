package io.walras.tables;

import java.util.Locale;

/** The headings under which tables and settings are shown. */
public enum Sector {
    BASICS,
    TRADE,
    FOOD,
    POWER,
    WATER,
    POLICY,
    OBSERVATIONS;

    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
