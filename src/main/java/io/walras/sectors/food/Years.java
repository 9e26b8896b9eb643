package io.walras.sectors.food;

import io.walras.market.Economy;
import io.walras.market.Horizon;
import io.walras.market.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks back along a period's path, year by year. The year before is the one before in the periods, whatever its number. */
public final class Years {
    private Years() {}

    /** The periods of this one's year up to it, latest first. */
    static Stream<Period> soFar(Period period) {
        return period.path().takeWhile(earlier -> earlier.yearStart().equals(period.yearStart()));
    }

    /** The period of the same season a year earlier: the second wet one, if this is the second wet one. */
    public static Optional<Period> sameSeasonBefore(Period period) {
        return period.endOfLastYear().flatMap(end -> {
            List<Period> alike = sameSeason(end, period);
            int index = alike.size() - sameSeason(period, period).size();
            return index < 0 ? Optional.empty() : Optional.of(alike.get(index));
        });
    }

    /** The periods of this many years in a row up to this one; empty when they do not fit in the horizon. */
    static List<Period> window(Period last, int years) {
        List<Period> window = new ArrayList<>();
        Optional<Period> end = Optional.of(last);
        for (int year = 0; year < years; year++) {
            if (end.isEmpty()) {
                return List.of();
            }
            window.addAll(soFar(end.get()).toList());
            end = end.get().endOfLastYear();
        }
        return window;
    }

    /**
     * The cycles of this many years that are to be kept to as of this period: the one that ends with it and, where only
     * the view ends, what is seen of those that are under way. Else a short-sighted plan could doom the next one.
     */
    static List<List<Period>> cycles(Economy economy, Period last, int years) {
        int unseen = economy.isLeaf(last)
                ? Horizon.years(economy.world()).tailSet(last.year(), false).size()
                : 0;
        return IntStream.rangeClosed(Math.max(1, years - unseen), years)
                .mapToObj(seen -> window(last, seen))
                .filter(window -> !window.isEmpty())
                .filter(window -> window.equals(window(last, years))
                        || window.get(window.size() - 1).year() <= economy.firstYear())
                .toList();
    }

    /** The same season in this many years in a row up to this one; empty when they do not fit in the horizon. */
    static List<Period> seasonWindow(Period last, int years) {
        List<Period> window = Stream.iterate(
                        last,
                        Objects::nonNull,
                        period -> sameSeasonBefore(period).orElse(null))
                .limit(years)
                .toList();
        return window.size() == years ? window : List.of();
    }

    private static List<Period> sameSeason(Period end, Period like) {
        return soFar(end)
                .filter(period -> period.season().equals(like.season()))
                .toList();
    }
}
