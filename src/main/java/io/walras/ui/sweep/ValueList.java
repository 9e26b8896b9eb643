package io.walras.ui.sweep;

import io.walras.runs.sweep.SweepPlan;
import io.walras.tables.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads values as people type them: "10, 20, 50", or "0 to 100 by 25", or a mix of the two. */
final class ValueList {
    private static final Pattern STEPS = Pattern.compile("(?i)(\\S+) +to +(\\S+) +by +(\\S+)");

    private ValueList() {}

    /** What cannot be read comes through as typed, for the plan's check to name. */
    static List<String> parse(String text) {
        List<String> values = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            Matcher steps = STEPS.matcher(item.strip());
            if (steps.matches()) {
                values.addAll(steps(steps));
            } else if (!item.isBlank()) {
                values.add(item.strip());
            }
        }
        return values;
    }

    private static List<String> steps(Matcher typed) {
        double first = Numbers.parse(typed.group(1));
        double step = Numbers.parse(typed.group(3));
        // The slack keeps the last value of "0 to 0.3 by 0.1".
        double count = Math.floor((Numbers.parse(typed.group(2)) - first) / step + 1e-9) + 1;
        if (!(count >= 1 && count <= 10 * SweepPlan.MOST_RUNS && Double.isFinite(step))) {
            return List.of(typed.group());
        }
        List<String> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double value = first + i * step;
            values.add(Numbers.format(Math.abs(value) < Math.abs(step) * 1e-9 ? 0 : value));
        }
        return values;
    }
}
