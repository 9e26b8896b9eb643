package io.walras.sectors.food;

import io.walras.market.model.Agent;
import io.walras.market.model.Economy;
import io.walras.market.world.Horizon;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Looks back along a period's path, year by year. The year before is the one before in the periods, whatever its number. */
public final class Years {
    /** The periods of some years in a row up to the last one, latest first; none when they do not fit in the horizon. */
    interface Window {
        List<Period> upTo(Period last, int years);
    }

    private Years() {}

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
            window.addAll(end.get().yearSoFar());
            end = end.get().endOfLastYear();
        }
        return window;
    }

    /**
     * Hands over the cycles that an agent is to keep to in each of its periods: the one that ends with it and, where only the
     * view ends, what is seen of those that are under way. Else a short-sighted plan could doom the next one.
     *
     * @param harmless how many years of a cycle can do no such harm
     */
    static void forEachCycle(
            Agent agent,
            Parameter years,
            Parameter harmless,
            Window window,
            BiConsumer<Agent, Function<Period, List<Period>>> limit) {
        Economy economy = agent.economy();
        int unseen = Horizon.years(economy.world())
                .tailSet(economy.lastYear(), false)
                .size();
        for (int cut = 0; cut <= unseen; cut++) {
            int missing = cut;
            Function<Period, List<Period>> cycle = last -> window.upTo(last, (int) years.at(last) - missing);
            PeriodSet due = agent.periods().where(last -> {
                boolean underWay = last.year() == economy.lastYear() && years.at(last) - missing > harmless.at(last);
                List<Period> seen = missing == 0 || underWay ? cycle.apply(last) : List.of();
                return !seen.isEmpty()
                        && (missing == 0 || seen.get(seen.size() - 1).year() <= economy.firstYear());
            });
            if (!due.isEmpty()) {
                limit.accept(agent.during(due), cycle);
            }
        }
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
        return end.yearSoFar().stream()
                .filter(period -> period.season().equals(like.season()))
                .toList();
    }
}
