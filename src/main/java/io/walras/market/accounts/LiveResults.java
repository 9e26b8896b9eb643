package io.walras.market.accounts;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.Results;
import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.ResultSeries;
import io.walras.market.world.World;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run's results read straight from its answers, so that each number still has its derivatives. */
public final class LiveResults {
    /** An answer, and the periods that it settles. */
    public record Plan(Equilibrium answer, PeriodSet settled) {}

    private final World world;
    private final List<Plan> plans;
    private @Nullable Ledger ledger;

    public LiveResults(World world, List<Plan> plans) {
        this.world = world;
        this.plans = plans;
    }

    /** Whether a table's numbers have derivatives. Those that only explain or restate others have none. */
    public static boolean covers(ResultSchema table) {
        return !Report.SHAPED_BY_THE_ANSWER.contains(table) && !table.equals(MeanPrices.TABLE);
    }

    /** The rows of a table that it covers, or of the summary with its measures as columns. */
    public List<ResultSeries> series(ResultSchema table) {
        if (table.name().equals(Report.SUMMARY.name())) {
            return List.of(new ResultSeries(
                    List.of(), PeriodSet.of(world.timeline().periods().get(0)), this::total));
        }
        return WelfareAccounts.TABLES.contains(table)
                ? accounts().series(table)
                : plans.stream()
                        .flatMap(plan -> Report.series(table, plan.answer(), plan.settled()).stream())
                        .toList();
    }

    /** To be called once a formula has been differentiated: passes what reached the accounts on to the answers. */
    public void differentiateAccounts(Partials partials) {
        for (Plan plan : plans) {
            if (ledger != null) {
                ledger.differentiate(plan.answer(), plan.settled(), partials);
            }
        }
    }

    private Parameter total(Measure measure) {
        if (measure.equals(Report.NET_BENEFIT)) {
            return total(WelfareAccounts.WELFARE).minus(total(Results.DAMAGE));
        }
        return WelfareAccounts.MEASURES.contains(measure)
                ? accounts().total(measure)
                : Parameter.sum(plans.stream()
                        .flatMap(plan -> plan.answer().model().economy().tallies().stream()
                                .filter(tally -> tally.measure().equals(measure))
                                .map(tally -> tally.over(plan.answer(), plan.settled())))
                        .toList());
    }

    private WelfareAccounts accounts() {
        if (ledger == null) {
            ledger = new Ledger();
            for (Plan plan : plans) {
                ledger.record(plan.answer(), plan.settled());
            }
        }
        return new WelfareAccounts(ledger, world);
    }
}
