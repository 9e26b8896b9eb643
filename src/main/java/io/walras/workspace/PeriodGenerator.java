package io.walras.workspace;

import io.walras.access.RefusedException;
import io.walras.formats.input.Limits;
import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** Writes out the usual shapes of the table of periods. */
public final class PeriodGenerator {
    private static final double HOURS_A_YEAR = 8_760;

    /** A state of the world, such as a dry year, and its chance. */
    public record State(String name, double probability) {}

    private PeriodGenerator() {}

    /** Each year, or each season of each year. The seasons share the year's hours equally. */
    public static Sheet years(int first, int years, List<String> seasons) {
        requireDistinct(seasons, "season");
        requireSize((double) years * Math.max(1, seasons.size()));
        String hours = Numbers.format(HOURS_A_YEAR / Math.max(1, seasons.size()));
        List<List<String>> rows = new ArrayList<>();
        for (int n = 0; n < years; n++) {
            String year = Integer.toString(first + n);
            if (seasons.isEmpty()) {
                rows.add(List.of(year, year, "", hours));
            }
            seasons.forEach(season -> rows.add(List.of(year + "-" + season, year, season, hours)));
        }
        return sheet(rows, "period", "year", "season", "hours");
    }

    /** Steps of equal length, named h1, h2 and so on. */
    public static Sheet hours(int steps, double length) {
        requireSize(steps);
        if (!(length > 0)) {
            throw new RefusedException("Give a length above 0 hours.");
        }
        List<List<String>> rows = new ArrayList<>();
        for (int step = 1; step <= steps; step++) {
            rows.add(List.of("h" + step, Numbers.format(length)));
        }
        return sheet(rows, "period", "hours");
    }

    /** A year at a time, each followed by every state. A period's season is its state, so that rows can name it. */
    public static Sheet tree(int first, int years, List<State> states) {
        requireDistinct(states.stream().map(State::name).toList(), "state");
        double sum = states.stream().mapToDouble(State::probability).sum();
        if (!(Math.abs(sum - 1) <= 1e-6) || states.stream().anyMatch(state -> state.probability() <= 0)) {
            throw new RefusedException("Give each state a probability above 0, so that they sum to 1.");
        }
        int branches = states.size();
        requireSize(branches == 1 ? years : branches * (Math.pow(branches, years) - 1) / (branches - 1));
        List<List<String>> rows = new ArrayList<>();
        List<String> parents = List.of("");
        for (int n = 0; n < years; n++) {
            String year = Integer.toString(first + n);
            List<String> children = new ArrayList<>();
            for (int i = 0; i < parents.size(); i++) {
                for (State state : states) {
                    String name = year + "-" + state.name() + (parents.size() == 1 ? "" : "-" + (i + 1));
                    children.add(name);
                    rows.add(List.of(
                            name,
                            year,
                            state.name(),
                            Numbers.format(HOURS_A_YEAR),
                            parents.get(i),
                            Numbers.format(state.probability())));
                }
            }
            parents = children;
        }
        return sheet(rows, "period", "year", "season", "hours", "parent", "probability");
    }

    private static Sheet sheet(List<List<String>> rows, String... columns) {
        return Sheet.of(CoreTables.PERIODS.name(), List.of(columns), rows);
    }

    private static void requireSize(double periods) {
        if (!(periods >= 1 && periods <= Limits.PERIODS)) {
            throw new RefusedException(String.format(
                    Locale.ROOT, "That gives %s periods. Ask for 1 to %,d.", Numbers.brief(periods), Limits.PERIODS));
        }
    }

    private static void requireDistinct(List<String> names, String what) {
        if (new HashSet<>(names).size() < names.size() || names.contains("")) {
            throw new RefusedException("Give each " + what + " a name of its own.");
        }
    }
}
