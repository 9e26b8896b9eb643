package io.walras.analysis.gains;

import io.walras.analysis.SolvedRun;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;

/** The change in welfare from one run to another, in steps that add up to it. */
public record Waterfall(List<Step> steps, double total) {
    private static final int MOST_NAMED = 12;

    /** Its detail tells a step from others of its name, or says what it is. That may be blank. */
    public record Step(String name, String detail, double gain) {}

    /** Each household group and firm by name, and all others by their kind. Only households stay when they gain nothing. */
    public static Waterfall byParty(SolvedRun before, SolvedRun after) {
        Map<Party, Map<String, Double>> gains = new EnumMap<>(Party.class);
        BiConsumer<Profit, Double> add =
                (profit, amount) -> gains.computeIfAbsent(profit.party(), party -> new LinkedHashMap<>())
                        .merge(profit.member(), amount, Double::sum);
        Profit.in(after).forEach(profit -> add.accept(profit, profit.amount()));
        Profit.in(before).forEach(profit -> add.accept(profit, -profit.amount()));
        DoubleUnaryOperator cleaned = Profit.withoutRounding(before);
        List<Step> steps = new ArrayList<>();
        gains.forEach((party, members) -> {
            List<Step> own = members.entrySet().stream()
                    .map(member ->
                            step(party, member.getKey(), cleaned.applyAsDouble(member.getValue()), gains.keySet()))
                    .filter(step -> step.gain != 0 || party == Party.HOUSEHOLDS)
                    .toList();
            steps.addAll(largest(own, party.title()));
        });
        return of(steps, before, after);
    }

    /** For runs whose regions {@link RegionGain#between can be compared}. */
    public static Waterfall byRegion(SolvedRun before, SolvedRun after) {
        List<Step> steps = RegionGain.between(before, after).stream()
                .map(region -> new Step(region.title(), "", region.welfare()))
                .toList();
        return of(largest(steps, "Regions"), before, after);
    }

    /** Where each step ends. */
    public double[] levels() {
        double[] levels = steps.stream().mapToDouble(Step::gain).toArray();
        Arrays.parallelPrefix(levels, Double::sum);
        return levels;
    }

    /** What a party is called beside these: consumers are "other consumers" where households are named. */
    static String title(Party party, Set<Party> present) {
        boolean rest = (party == Party.CONSUMERS && present.contains(Party.HOUSEHOLDS))
                || (party == Party.PRODUCERS && present.contains(Party.FIRMS));
        return rest ? "Other " + party.title().toLowerCase(Locale.ROOT) : party.title();
    }

    private static Step step(Party party, String member, double gain, Set<Party> present) {
        if (party.isNamed()) {
            return new Step(member, party == Party.FIRMS ? "firm" : "households", gain);
        }
        String detail = member.equals("government") ? "taxes and transfers" : member;
        return new Step(title(party, present), party == Party.CONSUMERS ? "" : detail, gain);
    }

    /** The winners first. Of too many, the smallest are summed. */
    private static List<Step> largest(List<Step> steps, String plural) {
        List<Step> bySize = steps.stream()
                .sorted(Comparator.comparingDouble(step -> -Math.abs(step.gain)))
                .toList();
        int named = steps.size() > MOST_NAMED ? MOST_NAMED - 1 : steps.size();
        List<Step> kept = new ArrayList<>(bySize.subList(0, named));
        kept.sort(Comparator.comparingDouble(step -> -step.gain));
        List<Step> rest = bySize.subList(named, steps.size());
        if (!rest.isEmpty()) {
            kept.add(new Step(
                    plural,
                    rest.size() + " more",
                    rest.stream().mapToDouble(Step::gain).sum()));
        }
        return kept;
    }

    private static Waterfall of(List<Step> steps, SolvedRun before, SolvedRun after) {
        return new Waterfall(
                steps,
                Profit.withoutRounding(before).applyAsDouble(after.measure("welfare") - before.measure("welfare")));
    }
}
