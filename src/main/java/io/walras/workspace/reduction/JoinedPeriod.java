package io.walras.workspace.reduction;

import io.walras.tables.Numbers;
import io.walras.workspace.reduction.Chronology.Kind;
import io.walras.workspace.reduction.Chronology.Original;
import java.util.ArrayList;
import java.util.List;

/**
 * A period of the variant.
 *
 * @param length how many of the scenario's periods in a row it joins
 * @param members all those that it stands for, on all days
 */
record JoinedPeriod(String name, double hours, int length, Kind kind, List<Original> members) {
    static final double SLACK = 1e-6;

    /** Joins neighbours of one kind for as long as they fit in a step. With a step of 0 each stays as it is. */
    static List<JoinedPeriod> steps(List<Original> periods, double step) {
        List<JoinedPeriod> steps = new ArrayList<>();
        for (int first = 0, end; first < periods.size(); first = end) {
            Original start = periods.get(first);
            double hours = start.hours();
            for (end = first + 1; end < periods.size(); end++) {
                Original next = periods.get(end);
                if (start.pinned()
                        || next.pinned()
                        || !next.kind().equals(start.kind())
                        || hours + next.hours() > step + SLACK) {
                    break;
                }
                hours += next.hours();
            }
            String name = end == first + 1 ? start.name() : start.name() + " (" + Numbers.format(hours) + " h)";
            steps.add(new JoinedPeriod(name, hours, end - first, start.kind(), periods.subList(first, end)));
        }
        return steps;
    }

    boolean isPinned() {
        return members.get(0).pinned();
    }

    /** A series' mean over its members, by their hours; NaN if it lacks a value in one. */
    double mean(double[] series) {
        double sum = 0;
        double total = 0;
        for (Original member : members) {
            sum += member.hours() * series[member.index()];
            total += member.hours();
        }
        return sum / total;
    }
}
