package io.walras.sectors.policy;

import static io.walras.sectors.policy.Rules.AUCTIONED;
import static io.walras.sectors.policy.Rules.DAMAGE;
import static io.walras.sectors.policy.Rules.MAX;
import static io.walras.sectors.policy.Rules.MIN;
import static io.walras.sectors.policy.Rules.OVER;
import static io.walras.sectors.policy.Rules.PENALTY;
import static io.walras.sectors.policy.Rules.REGION;
import static io.walras.sectors.policy.Rules.TAX;

import io.walras.market.formula.Selection;
import io.walras.market.formula.Selection.Match;
import io.walras.market.formula.Selection.Matches;
import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Figure;
import io.walras.market.model.Levy;
import io.walras.market.model.Limit;
import io.walras.market.model.ReportedRows;
import io.walras.market.model.Results;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.tables.Aggregation;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The algebra of one row of rules. It holds over windows of periods, each of which is known by its last. */
final class Rule {
    private final Economy economy;
    private final InputRow row;
    private final List<RuleTerm> terms;
    private final String over;
    private boolean hourly;

    Rule(Economy economy, InputRow row, List<RuleTerm> terms) {
        this.economy = economy;
        this.row = row;
        this.terms = terms;
        over = row.text(OVER);
    }

    /** value = Σ terms, and min ≤ value − excess + shortfall ≤ max. Each agent pays (tax + price) × its own terms. */
    void enter() {
        Expression formula = Expression.sum(terms.stream().map(this::expression).toList());
        Agent rule = economy.agent(AgentId.named(Role.GOVERNMENT, "rule", row.text(Rules.NAME)), lasts())
                .counting("", weight());
        Parameter tax = row.get(TAX);
        Variable value = rule.decides("value").ofEitherSign();
        rule.pays(Term.Kind.PERCEIVED, "tax", value, tax);
        Limit limit = rule.keeps("value", value.minus(miss(rule, "excess", MAX)).plus(miss(rule, "shortfall", MIN)))
                .atLeast(row.has(MIN) ? row.get(MIN) : Parameter.UNLIMITED.negated())
                .atMost(row.get(MAX));
        Figure price = answer -> limit.dual(answer).negated();

        Limit sum = rule.keeps(
                        row.where(TAX, size -> size != 0).isEmpty() ? "price" : "tax and price", formula.minus(value))
                .equalTo(Parameter.ZERO);
        sum.levies(new Levy(
                row.flag(AUCTIONED) ? answer -> sum.dual(answer).negated() : Figure.of(tax),
                Optional.of(row.text(REGION)).filter(region -> !region.isEmpty())));

        rule.reports(Rules.RESULTS, row.text(Rules.NAME))
                .with(Rules.VALUE, value)
                .with(Rules.PRICE, price);
        economy.tallies(
                Results.DAMAGE,
                rule.periods(),
                value.times(row.get(DAMAGE).times(rule.weight().factor())));
    }

    private Expression miss(Agent rule, String label, Column limit) {
        Agent lenient = rule.during(row.where(PENALTY, Double::isFinite).and(row.where(limit, Double::isFinite)));
        Variable missed = lenient.decides(label);
        lenient.pays(Term.Kind.PERCEIVED, "penalty", missed, row.get(PENALTY));
        return missed;
    }

    private Expression expression(RuleTerm term) {
        Selection selection = term.selection();
        Measure measure = selection.measure();
        Matches<ReportedRows> matches = selection.among(economy.reported(selection.table()));
        boolean wide = !over.equals("period");
        List<Expression> parts = new ArrayList<>();
        for (Match<ReportedRows> match : matches.all()) {
            hourly |= selection.isRate(match.thing())
                    && !measure.name().equals("level")
                    && measure.aggregation() != Aggregation.EVENT;
            parts.add(match.thing()
                    .expression(measure)
                    .times(wide ? selection.weight(match.thing()).times(match.share()) : match.share())
                    .during(match.periods()));
        }
        Expression sum = Expression.sum(parts).times(Parameter.of(term.factor()));
        if (wide && measure.aggregation().isMean()) {
            Parameter duration =
                    Selection.DURATION.during(matches.periods(), Parameter.ZERO).summedOver(this::window);
            return sum.over(this::window).times(Parameter.ONE.over(duration));
        }
        return wide ? sum.over(this::window) : sum;
    }

    /** The last period of each window, where that is one of this row's. */
    private PeriodSet lasts() {
        if (over.equals("period")) {
            return row.periods().and(economy.periods());
        }
        PeriodSet ends = over.equals("year") ? economy.periods().where(Period::endsYear) : economy.leaves();
        return PeriodSet.of(
                ends.stream().flatMap(end -> row.firstOf(window(end)).stream()).collect(Collectors.toSet()));
    }

    /** The periods of the year or the path so far in which the rule exists, latest first. */
    private List<Period> window(Period last) {
        return (over.equals("year") ? last.yearSoFar() : last.path())
                .stream()
                        .filter(period -> row.entity().existsIn(period.moment()))
                        .toList();
    }

    private TimeWeight weight() {
        return switch (over) {
            case "all" -> TimeWeight.PATH;
            case "year" -> TimeWeight.ONCE;
            default -> hourly ? TimeWeight.HOURLY : TimeWeight.EACH;
        };
    }
}
