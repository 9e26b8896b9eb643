package io.walras.market.world;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Settings;
import io.walras.tables.Type.Range;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How far agents see. With limited foresight the run is a series of windows, each of which settles its first year. */
public final class Horizon {
    public static final Setting FORESIGHT = Setting.of(
            Sector.BASICS,
            Column.number(
                            "Foresight",
                            Range.whole(1, 9999).orUnlimited(),
                            "years",
                            "How many years agents see, this one included. Each year they plan afresh.")
                    .orElse("all"),
            "periods");
    public static final Setting SURPRISE_YEAR = Setting.of(
            Sector.BASICS,
            Column.number(
                    "SurpriseYear",
                    Range.whole(-9999, 999_999),
                    "",
                    "Until this year agents act on the parent scenario; then they learn this variant."),
            "periods");

    /**
     * One plan.
     *
     * @param seen the periods that agents plan for
     * @param settled those of them in which the plan is carried out
     */
    public record Window(PeriodSet seen, PeriodSet settled) {}

    private Horizon() {}

    /** Whether anything is solved in more than one window. */
    public static boolean isLimited(World world) {
        return world.settings().has(SURPRISE_YEAR) || isShort(world);
    }

    /** Whether some year is out of sight in the first. */
    public static boolean isShort(World world) {
        return world.settings().has(FORESIGHT)
                && years(world).first() + world.settings().number(FORESIGHT)
                        <= years(world).last();
    }

    /** The window that starts in a year. A plan that reaches the end stands until there is news. */
    public static Window from(int year, World world, double foresight, double surpriseYear) {
        double end = year + foresight;
        double replanned = end <= years(world).last() ? year + 1 : year >= surpriseYear ? end : surpriseYear;
        PeriodSet seen = world.timeline().periods().where(period -> period.year() >= year && period.year() < end);
        return new Window(seen, seen.where(period -> period.year() < replanned));
    }

    public static NavigableSet<Integer> years(World world) {
        return world.timeline().periods().stream().map(Period::year).collect(Collectors.toCollection(TreeSet::new));
    }

    public static void check(World world, Problems problems) {
        Settings settings = world.settings();
        boolean dated = !world.timeline().periods().get(0).moment().year().isEmpty();
        Stream.of(FORESIGHT, SURPRISE_YEAR)
                .filter(setting -> settings.has(setting) && !dated)
                .forEach(setting -> problems.error(
                        settings.cell(setting),
                        setting.name() + " needs periods with years. Fill in the column year of periods."));
        if (!dated || !isLimited(world)) {
            return;
        }
        NavigableSet<Integer> years = years(world);
        double surprise = settings.number(SURPRISE_YEAR);
        if (surprise < years.first() || surprise > years.last()) {
            problems.error(
                    settings.cell(SURPRISE_YEAR),
                    "SurpriseYear " + Numbers.format(surprise) + " is outside the periods. Choose a year from "
                            + years.first() + " to " + years.last() + ".");
        }
        for (Period period : world.timeline().periods()) {
            if (period.year() != period.stretchStart().year()) {
                refuse(world, period.cell(CoreTables.STRETCH), "a stretch that runs on into the next year", problems);
            }
            if (period.year() != world.timeline().siblings(period).get(0).year()
                    || period.parent()
                            .filter(parent -> parent.year() > period.year())
                            .isPresent()) {
                refuse(world, period.cell(CoreTables.YEAR), "years that go back or differ among siblings", problems);
            }
        }
    }

    /** Reports something that ties all years together, if the run has windows. */
    public static void refuse(World world, Cell cell, String what, Problems problems) {
        if (isLimited(world)) {
            problems.error(
                    cell,
                    (isShort(world) ? FORESIGHT : SURPRISE_YEAR).name() + " cannot be combined with " + what
                            + ". Remove one of the two.");
        }
    }
}
