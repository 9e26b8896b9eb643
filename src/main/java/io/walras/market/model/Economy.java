package io.walras.market.model;

import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Settings;
import io.walras.tables.TableSchema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Where agents state their problems, over the periods that they can see. */
public final class Economy {
    /** A part of a measure of the summary, in each of some periods. */
    public record Tally(Measure measure, PeriodSet periods, Figure figure) {
        /** Its sum over those of them that an answer settles. */
        public Parameter over(Valuation answer, PeriodSet settled) {
            return figure.in(answer).summedOver(any -> periods.and(settled));
        }
    }

    /** Warns of what an answer rests on in some periods, where that is hardly what was meant. */
    public interface Review {
        void check(Valuation answer, PeriodSet periods, Problems problems);
    }

    final List<Variable> variables = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();
    final List<Term> terms = new ArrayList<>();
    final List<DerivedPrice> derivedPrices = new ArrayList<>();
    final Map<Variable, Parameter> lumpy = new LinkedHashMap<>();
    /** The variables that must be above 0 at any price, with how much will do. */
    final Map<Variable, Parameter> necessities = new LinkedHashMap<>();

    /** By column, the whole units that a search has settled on. */
    final Map<Integer, Double> held = new HashMap<>();

    private final World world;
    private final PeriodSet periods;
    private final PeriodSet starts;
    private final PeriodSet leaves;
    private final int lastYear;
    private final History history;
    private final Markets markets = new Markets(this);
    private final Map<Decision.Key, Decision> decisions = new HashMap<>();
    private final List<EndogenousParameter> beliefs = new ArrayList<>();
    private final Map<String, List<ReportedRows>> results = new HashMap<>();
    private final List<Tally> tallies = new ArrayList<>();
    private final List<Review> reviews = new ArrayList<>();
    private final List<Limit> precautions = new ArrayList<>();
    private final Map<List<String>, List<String>> sites = new HashMap<>();
    private final List<EndogenousParameter> idleBeliefs = new ArrayList<>();
    private final List<Consumer<Problems>> inspections = new ArrayList<>();
    private boolean steadied;

    /** Lets each type of agent enter. One that acts on others' trades or measures comes after them in the list. */
    public static Economy of(World world, PeriodSet periods, History history, List<AgentType> types) {
        Economy economy = new Economy(world, periods, history);
        types.forEach(type -> type.enter(economy));
        economy.markets.connectZones();
        return economy;
    }

    private Economy(World world, PeriodSet periods, History history) {
        this.world = world;
        this.periods = periods;
        this.history = history;
        starts = periods.where(
                period -> period.parent().filter(periods::contains).isEmpty());
        leaves = periods.where(period -> !seesAny(period.children()));
        lastYear = periods.stream().mapToInt(Period::year).max().orElse(0);
    }

    private boolean seesAny(List<Period> some) {
        for (Period period : some) {
            if (periods.contains(period)) {
                return true;
            }
        }
        return false;
    }

    public World world() {
        return world;
    }

    public Settings settings() {
        return world.settings();
    }

    public Markets markets() {
        return markets;
    }

    /** The periods in view. */
    public PeriodSet periods() {
        return periods;
    }

    /** Those with no earlier period in view. */
    public PeriodSet starts() {
        return starts;
    }

    /** Those with no later period in view. */
    public PeriodSet leaves() {
        return leaves;
    }

    /** The first year in view: the one whose plans are carried out. */
    public int firstYear() {
        return periods.get(0).year();
    }

    public int lastYear() {
        return lastYear;
    }

    /** A table's rows, as far as they are in view. */
    public List<InputRow> rows(TableSchema schema) {
        return inView(world.rows(schema));
    }

    /** Likewise for the entity with this key. */
    public List<InputRow> find(TableSchema schema, String... key) {
        return inView(world.find(schema, key));
    }

    private List<InputRow> inView(List<InputRow> rows) {
        return rows.isEmpty()
                ? rows
                : rows.stream()
                        .map(row -> row.during(periods))
                        .filter(row -> !row.periods().isEmpty())
                        .toList();
    }

    /** The agent that a row names. Its kind is its table's noun. */
    public Agent agent(Role role, InputRow row) {
        return agent(
                AgentId.named(
                        role, row.entity().schema().noun(), row.entity().key().get(0)),
                row.periods());
    }

    public Agent agent(AgentId id, PeriodSet during) {
        return new Agent(this, id, during, "", TimeWeight.EACH);
    }

    /** All that have decided something so far. */
    public List<AgentId> agents() {
        return variables.stream()
                .map(variable -> variable.agent().id())
                .distinct()
                .toList();
    }

    void locate(AgentId agent, List<String> places) {
        sites.put(List.of(agent.kind(), agent.name()), places);
    }

    /** An agent's share in each region. */
    public Map<String, Parameter> regionsOf(AgentId agent) {
        return world.places()
                .regionsOf(sites.getOrDefault(List.of(agent.kind(), agent.name()), List.of(agent.place())));
    }

    /** An agent's choice through time, whether or not it has entered yet. */
    public Decision decision(AgentId agent, String label) {
        return decisions.computeIfAbsent(
                new Decision.Key(agent, label), key -> new Decision(this, agent, label, history.of(key)));
    }

    /**
     * A number that agents take as given in some periods.
     *
     * @param trouble what to look for if it never comes true, in the user's terms
     */
    public EndogenousParameter believes(PeriodSet during, Parameter atFirst, String trouble) {
        EndogenousParameter belief = new EndogenousParameter(during, atFirst, trouble);
        (during.isEmpty() ? idleBeliefs : beliefs).add(belief);
        return belief;
    }

    public List<EndogenousParameter> beliefs() {
        return Collections.unmodifiableList(beliefs);
    }

    /** 1 while a search that keeps flipping asks agents to hold on to their last choices; 0 whenever an answer is checked. */
    public Parameter inertia() {
        return Parameter.computed(period -> steadied ? 1 : 0);
    }

    public void steady(boolean on) {
        steadied = on;
    }

    /** Marks a limit that only provides for periods out of view, and that gives way if there is no answer with it. */
    public void takesPrecaution(Limit limit) {
        precautions.add(limit);
    }

    /** Whether there were any to drop. */
    public boolean dropPrecautions() {
        precautions.forEach(limit -> limit.onlyWhere(period -> false));
        return !precautions.isEmpty();
    }

    /** The rows that agents have put into a result table so far. */
    public List<ReportedRows> reported(ResultSchema table) {
        return Collections.unmodifiableList(results.getOrDefault(table.name(), List.of()));
    }

    public void tallies(Measure measure, PeriodSet during, Figure figure) {
        tallies.add(new Tally(measure, during, figure));
    }

    public List<Tally> tallies() {
        return Collections.unmodifiableList(tallies);
    }

    public List<DerivedPrice> derivedPrices() {
        return Collections.unmodifiableList(derivedPrices);
    }

    public void reviews(Review review) {
        reviews.add(review);
    }

    public void review(Valuation answer, PeriodSet settled, Problems problems) {
        reviews.forEach(review -> review.check(answer, settled, problems));
    }

    /** The variables that come in whole units, with the size of those. */
    public Map<Variable, Parameter> lumpy() {
        return Collections.unmodifiableMap(lumpy);
    }

    /** Fixes these columns in the models that follow, and no others. */
    public void hold(Map<Integer, Double> values) {
        held.clear();
        held.putAll(values);
    }

    /** All that has been stated, in numbers, with what is now believed. */
    public Model model() {
        return Model.of(this, false);
    }

    /** Likewise, with the payments and coefficients that are 0 too, as those have derivatives all the same. */
    public Model modelWithZeros() {
        return Model.of(this, true);
    }

    /** Likewise for the derivatives of an answer: with what came true wherever it is believed, and its whole units fixed. */
    public Model modelInHindsight(Valuation answer) {
        Stream.concat(beliefs.stream(), idleBeliefs.stream()).forEach(belief -> belief.learn(answer));
        lumpy.keySet()
                .forEach(order ->
                        order.periods().forEach(period -> held.put(order.column(period), order.at(answer, period))));
        return modelWithZeros();
    }

    /** Whether an answer has next to nothing of some necessity. */
    public boolean lacksNecessities(Valuation answer) {
        return necessities.entrySet().stream()
                .anyMatch(need -> !need.getKey()
                        .periods()
                        .where(need.getKey().in(answer).minus(need.getValue()), spare -> spare < 0)
                        .isEmpty());
    }

    /** With a floor under each necessity, if there are any. */
    public Optional<Model> modelWithNecessities() {
        if (necessities.isEmpty()) {
            return Optional.empty();
        }
        necessities.forEach(Variable::atLeast);
        Model model = model();
        necessities.forEach((variable, least) -> variable.floors.remove(least));
        return Optional.of(model);
    }

    /** Looks for a fault of the input that shows only once all agents have entered. */
    public void inspects(Consumer<Problems> inspection) {
        inspections.add(inspection);
    }

    public void inspect(Problems problems) {
        inspections.forEach(inspection -> inspection.accept(problems));
    }

    /** Adds what was decided in these periods to the history. */
    public void settle(Valuation answer, PeriodSet settled) {
        decisions.values().forEach(decision -> decision.settle(answer, settled));
    }

    Variable add(Agent agent, String label, boolean ahead) {
        Decision decision = decision(agent.id(), label);
        Variable variable = place(agent, label, decision, ahead);
        decision.add(variable);
        return variable;
    }

    /** Gives a new variable the next columns. */
    Variable place(Agent agent, String label, Decision decision, boolean ahead) {
        Variable variable = new Variable(agent, label, decision, columnCount(), ahead);
        variables.add(variable);
        return variable;
    }

    int columnCount() {
        return variables.isEmpty() ? 0 : variables.get(variables.size() - 1).end();
    }

    <T extends Constraint> T add(T constraint) {
        constraints.add(constraint);
        return constraint;
    }

    ReportedRows add(ReportedRows rows) {
        if (!rows.periods().isEmpty()) {
            results.computeIfAbsent(rows.table().name(), unused -> new ArrayList<>())
                    .add(rows);
        }
        return rows;
    }
}
