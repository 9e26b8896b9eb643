package io.walras.ui.run.common;

import io.walras.analysis.Order;
import io.walras.analysis.SolvedRun;
import io.walras.analysis.WindowSeries;
import java.util.List;
import java.util.stream.Stream;

/** The tabs of a solved run. Their names are part of its address. */
public enum RunTab {
    OVERVIEW("Overview"),
    DASHBOARD("Dashboard"),
    MAP("Map"),
    CHARTS("Charts"),
    FLOWS("Sources and uses"),
    INVESTMENTS("Investments"),
    WHY("Why this price?"),
    DRIVERS("What drives this?"),
    WHAT_IF("What if?"),
    TABLES("Tables"),
    REPORT("Report"),
    DETAILS("Details");

    private final String title;

    RunTab(String title) {
        this.title = title;
    }

    /** Only a run in which something may be built or closed has investments, and only one with indicators or rules a dashboard. */
    public static List<RunTab> of(SolvedRun results) {
        return Stream.of(values())
                .filter(tab -> tab != INVESTMENTS || results.has(Order.TABLE))
                .filter(tab ->
                        tab != DASHBOARD || results.has(WindowSeries.INDICATORS) || results.has(WindowSeries.RULES))
                .toList();
    }

    /** Whether it solves the run again, which a visitor may not. */
    public boolean solves() {
        return this == DRIVERS || this == WHAT_IF;
    }

    public String title() {
        return title;
    }
}
