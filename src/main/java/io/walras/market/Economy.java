package io.walras.market;

import io.walras.market.History.Track;
import io.walras.solver.Program;
import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.Settings;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Where agents state their problems, over the periods that they can see. */
public final class Economy {
    private final World world;
    private final History history;
    private final Set<Period> inView;
    private final int lastYear;
    final Model model;
    final Markets markets;
    private final Map<Track, Map<Period, Variable>> decisions = new HashMap<>();
    final Map<Period, List<BiConsumer<Equilibrium, Report>>> reporters = new HashMap<>();

    private Economy(World world, List<Period> periods, History history) {
        this.world = world;
        this.history = history;
        inView = new HashSet<>(periods);
        lastYear = periods.stream().mapToInt(Period::year).max().orElse(0);
        model = new Model(periods);
        markets = new Markets(this);
    }

    /** Lets each agent enter each period. Agents that act on others' trades come after them in the list. */
    public static Economy of(World world, List<Period> periods, History history, List<Agent> agents) {
        Economy economy = new Economy(world, periods, history);
        for (Agent agent : agents) {
            periods.forEach(period -> agent.enter(economy, period));
        }
        return economy;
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

    public boolean sees(Period period) {
        return inView.contains(period);
    }

    /** The first year in view: the one whose plans are carried out. */
    public int firstYear() {
        return model.periods.get(0).year();
    }

    /** The last year in view. */
    public int lastYear() {
        return lastYear;
    }

    /** Whether no later period is in view. */
    public boolean isLeaf(Period period) {
        return period.children().stream().noneMatch(inView::contains);
    }

    /** A new choice of 0 or more. An actor has one with each label in a period. */
    public Decision decide(Actor actor, String label, String unit, Basis basis) {
        Variable variable = model.variable(actor, label, unit, basis);
        line(actor, label).put(basis.period(), variable);
        return new Decision(variable, basis);
    }

    /** With {@code ahead}, a choice that sibling periods share, as it is made before their state is seen. */
    public Decision decide(Actor actor, String label, String unit, Basis basis, boolean ahead) {
        List<Period> siblings = world.timeline().siblings(basis.period());
        if (!ahead || siblings.size() == 1) {
            return decide(actor, label, unit, basis);
        }
        Map<Period, Variable> line = line(actor, label);
        Variable shared = siblings.stream()
                .map(line::get)
                .filter(made -> made != null && made.ahead)
                .findFirst()
                .orElseGet(() -> model.variable(actor, label, unit, basis));
        shared.ahead = true;
        line.put(basis.period(), shared);
        return new Decision(shared, basis);
    }

    /** A choice that was made in some period; in one that is past, it is fixed at what was chosen. */
    public Optional<Decision> find(Actor actor, String label, Period period) {
        Variable variable = line(actor, label).get(period);
        if (variable != null) {
            return Optional.of(new Decision(variable, variable.basis.movedTo(period)));
        }
        return history.recall(new Track(actor, label), period)
                .map(value -> decide(actor, label, "", period.each()).fixedAt(value, null));
    }

    /** The choice of the period before. */
    public Optional<Decision> previous(Actor actor, String label, Period period) {
        return period.parent().flatMap(parent -> find(actor, label, parent));
    }

    /** The stock that the period before left; at a root, a fixed one of the initial size. */
    public Decision previousStock(Decision stock, Values row, Column initial) {
        Variable now = stock.variable;
        return previous(now.actor, now.label, now.basis.period())
                .orElseGet(() -> decide(now.actor, "initial " + now.label, now.unit, now.basis)
                        .fixedAt(row.number(initial), row.cell(initial)));
    }

    /** Values what is left at a leaf. Where only the view ends and the world goes on, that is a belief and no gain. */
    public void valueAtEnd(Decision left, double perUnit, Cell source) {
        Period period = left.basis().period();
        if (perUnit != 0 && isLeaf(period)) {
            boolean real = period.children().isEmpty();
            left.in(period.once())
                    .pays(
                            real ? Payment.Kind.BENEFIT : Payment.Kind.PERCEIVED,
                            "terminal value",
                            real ? perUnit : -perUnit,
                            source);
        }
    }

    public Limit limit(Actor actor, String label, String unit, Basis basis) {
        return model.constraint(index -> new Limit(index, actor, label, unit, basis));
    }

    public void believe(Belief belief) {
        model.beliefs.add(belief);
    }

    /** Says how to write a period's results once there are any. */
    public void report(Period period, BiConsumer<Equilibrium, Report> reporter) {
        reporters.computeIfAbsent(period, unused -> new ArrayList<>()).add(reporter);
    }

    /** The program that is solved first; with beliefs, later ones differ from it in their numbers. */
    public Program program() {
        return model.toProgram();
    }

    /** Adds what was decided in these periods to the history. */
    public void settle(Equilibrium equilibrium, Collection<Period> periods) {
        decisions.forEach((key, line) -> periods.stream()
                .filter(line::containsKey)
                .forEach(period ->
                        history.remember(key, period, equilibrium.x[Objects.requireNonNull(line.get(period)).index])));
    }

    private Map<Period, Variable> line(Actor actor, String label) {
        return decisions.computeIfAbsent(new Track(actor, label), unused -> new HashMap<>());
    }
}
