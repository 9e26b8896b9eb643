package io.walras.ui.run.common;

/** The tabs of a solved run. Their names are part of its address. */
public enum RunTab {
    OVERVIEW("Overview"),
    MAP("Map"),
    CHARTS("Charts"),
    WHY("Why this price?"),
    TABLES("Tables"),
    REPORT("Report"),
    DETAILS("Details");

    private final String title;

    RunTab(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
