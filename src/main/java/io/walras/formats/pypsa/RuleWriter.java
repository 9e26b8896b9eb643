package io.walras.formats.pypsa;

import io.walras.formats.input.Decimals;
import io.walras.formats.input.NetworkTables;
import io.walras.formats.input.NetworkTables.NewRow;
import io.walras.formats.pypsa.LinearSum.Quantity;
import io.walras.formats.pypsa.LinearSum.Summand;
import io.walras.tables.formula.FormulaParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes limits on linear sums as rows of rules. Their permits are free, as PyPSA's constraints move no money. */
final class RuleWriter {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    /** In characters, of the names in one filter. */
    private static final int LONGEST_LIST = FormulaParser.LONGEST / 5;
    /** Factors that differ only by rounding are one factor. */
    private static final MathContext DIGITS = new MathContext(13);

    /** What things can share, and so be named in one measure. */
    private record Shared(Quantity quantity, double factor, String when) {}

    private final NetworkTables tables;
    private final PypsaPeriods periods;
    private final PypsaBuses buses;

    RuleWriter(NetworkTables tables, PypsaPeriods periods, PypsaBuses buses) {
        this.tables = tables;
        this.periods = periods;
        this.buses = buses;
    }

    /** min ≤ sum ≤ max, where each flow and level is added up over the snapshots. The sum has a summand. */
    void once(String name, LinearSum sum, double min, double max) {
        Map<Shared, List<String>> things = new LinkedHashMap<>();
        for (Summand summand : sum.summands()) {
            spans(summand)
                    .forEach(shared -> things.computeIfAbsent(shared, unused -> new ArrayList<>())
                            .add(summand.thing()));
        }
        List<String> terms = new ArrayList<>();
        things.forEach((shared, names) -> lists(names).forEach(list -> terms.add(term(shared, list))));
        write(name, shortened(name, terms), min - sum.constant(), max - sum.constant());
    }

    /** min ≤ sum ≤ max in each snapshot in which either is finite. The sum has no constant. */
    void inEachPeriod(String wanted, LinearSum sum, PeriodValues min, PeriodValues max) {
        PeriodValues bounded = min.with(max, (least, most) -> Double.isFinite(least) || Double.isFinite(most) ? 1 : 0);
        if (bounded.isAlways(0)) {
            return;
        }
        String name = tables.unique("rule", wanted);
        boolean alike =
                sum.summands().stream().allMatch(part -> part.coefficient().isSteady())
                        && Stream.of(min, max)
                                .allMatch(side -> side.isSteady() || !side.ever(limit -> !Double.isFinite(limit)));
        if (alike) {
            new TimedRow(periods, name, () -> row(name, "period", termsAt(sum, 0)))
                    .set("min", min, -UNLIMITED)
                    .set("max", max, UNLIMITED);
            return;
        }
        IntStream.range(0, periods.size())
                .filter(i -> bounded.at(i) > 0)
                .forEach(i -> limit(
                        row(name, "period", termsAt(sum, i)).set("period", periods.name(i)), min.at(i), max.at(i)));
    }

    private static List<String> termsAt(LinearSum sum, int period) {
        return sum.summands().stream()
                .filter(part -> part.coefficient().at(period) != 0)
                .map(part -> term(
                        new Shared(part.quantity(), rounded(part.coefficient().at(period)), ""),
                        FormulaParser.quote(part.thing())))
                .toList();
    }

    /** Over several periods a formula weights flows by their duration, averages levels, and adds up orders. */
    private Stream<Shared> spans(Summand summand) {
        Quantity quantity = summand.quantity();
        boolean plain = quantity.isOrder() || quantity == Quantity.LEVEL;
        PeriodValues factors = summand.coefficient()
                .over(plain ? PeriodValues.of(1) : periods.hours().times(periods.repeats()))
                .map(RuleWriter::rounded);
        if (quantity != Quantity.LEVEL && factors.isSteady()) {
            return Stream.of(new Shared(quantity, factors.at(0), ""));
        }
        if (quantity != Quantity.LEVEL && periods.isSteadyEachYear(factors)) {
            return periods.yearsOf(factors).stream()
                    .map(year ->
                            new Shared(quantity, factors.at(year.start()), ", year=" + Decimals.text(year.number())));
        }
        Map<Double, List<String>> byFactor = new LinkedHashMap<>();
        IntStream.range(0, periods.size())
                .filter(i -> factors.at(i) != 0)
                .forEach(i -> byFactor.computeIfAbsent(factors.at(i), unused -> new ArrayList<>())
                        .add(periods.name(i)));
        return byFactor.entrySet().stream()
                .flatMap(alike -> (quantity == Quantity.LEVEL
                                ? alike.getValue().stream().map(FormulaParser::quote)
                                : lists(alike.getValue()))
                        .map(list -> new Shared(quantity, alike.getKey(), ", period=" + list)));
    }

    /** What does not fit in one formula is added up in parts, each held by a tally. */
    private List<String> shortened(String name, List<String> terms) {
        List<List<String>> parts =
                packed(terms, FormulaParser.LONGEST - LONGEST_LIST, FormulaParser.MOST_PARTS / 2 - 1);
        return parts.size() == 1
                ? terms
                : shortened(
                        name, parts.stream().map(part -> subtotal(name, part)).toList());
    }

    /** A process that makes nothing, whose activity only stands for a number in rules. */
    TimedRow addTally(String wanted) {
        String name = tables.unique("plant", wanted);
        tables.add("process_flows")
                .set("process", name)
                .set("node", buses.first())
                .set("commodity", buses.commodity(buses.first()))
                .set("amount", 0);
        return new TimedRow(periods, name, () -> tables.add("processes").set("process", name));
    }

    private String subtotal(String rule, List<String> terms) {
        String name = addTally("part of " + rule)
                .set("min_share", -1)
                .set("capacity", periods.only(0).times(UNLIMITED), UNLIMITED)
                .name();
        String quoted = FormulaParser.quote(name);
        String less = term(new Shared(Quantity.ACTIVITY, -1, ""), quoted);
        write(name, Stream.concat(terms.stream(), Stream.of(less)).toList(), 0, 0);
        return term(new Shared(Quantity.ACTIVITY, 1, ""), quoted);
    }

    private void write(String name, List<String> terms, double min, double max) {
        limit(row(tables.unique("rule", name), "all", terms), min, max);
    }

    private NewRow row(String name, String over, List<String> terms) {
        return tables.add("rules")
                .set("rule", name)
                .set("formula", String.join("", terms).replaceFirst("^ (\\+ )?", ""))
                .set("over", over)
                .set("auctioned", "no");
    }

    private static void limit(NewRow rule, double min, double max) {
        rule.set("min", Double.isFinite(min) ? min : Double.NaN).set("max", Double.isFinite(max) ? max : Double.NaN);
    }

    /** With its sign in front. */
    private static String term(Shared shared, String things) {
        double size = Math.abs(shared.factor());
        return (shared.factor() < 0 ? " - " : " + ") + (size == 1 ? "" : Decimals.text(size) + " * ")
                + shared.quantity().opening + things + shared.when() + "]";
    }

    private static Stream<String> lists(List<String> names) {
        return packed(names.stream().map(FormulaParser::quote).toList(), LONGEST_LIST, Integer.MAX_VALUE).stream()
                .map(list -> String.join("|", list));
    }

    /** In their order, in groups of at most so many characters and members. */
    private static List<List<String>> packed(List<String> texts, int longest, int most) {
        List<List<String>> groups = new ArrayList<>();
        int length = 0;
        for (String text : texts) {
            length += text.length() + 1;
            if (groups.isEmpty()
                    || length > longest
                    || groups.get(groups.size() - 1).size() == most) {
                groups.add(new ArrayList<>());
                length = text.length() + 1;
            }
            groups.get(groups.size() - 1).add(text);
        }
        return groups;
    }

    private static double rounded(double factor) {
        return Double.isFinite(factor) ? new BigDecimal(factor, DIGITS).doubleValue() : factor;
    }
}
