package io.walras.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Problems that are one mistake.
 *
 * @param problem the one where the mistake is, and an error if any of them is
 * @param others those that follow from it or repeat it
 * @param corrections what would mend them all; none if that cannot be guessed
 */
public record Cause(Problem problem, List<Problem> others, List<Correction> corrections) {
    /** In the order of the problems. With nothing more to go by, those that say the same have the same cause. */
    public static List<Cause> of(List<Problem> problems) {
        return of(problems, problem -> Optional.empty(), Problem::message);
    }

    /** Those with the same correction have the same cause, and so do those with none but the same subject. */
    static List<Cause> of(
            List<Problem> problems,
            Function<Problem, Optional<Correction>> correction,
            Function<Problem, String> subject) {
        Map<Cell, Correction> roots = new HashMap<>();
        problems.forEach(problem -> correction
                .apply(problem)
                .filter(found -> !found.at().equals(problem.at()))
                .ifPresent(root -> roots.put(root.at(), root)));
        Map<Object, List<Problem>> groups = new LinkedHashMap<>();
        for (Problem problem : problems) {
            Optional<Correction> own = correction.apply(problem);
            Cell place = own.map(Correction::at).orElse(problem.at());
            Object key = roots.containsKey(place)
                    ? place
                    : own.filter(found -> place.row() > 0)
                            .map(found -> List.<Object>of(place.layer(), found.from(), found.to()))
                            .orElse(List.of(problem.severity(), subject.apply(problem), own));
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(problem);
        }
        return groups.entrySet().stream()
                .map(group -> gather(group.getKey(), group.getValue(), correction))
                .toList();
    }

    private static Cause gather(Object key, List<Problem> group, Function<Problem, Optional<Correction>> correction) {
        Problem first = group.stream()
                .filter(problem -> problem.at().equals(key))
                .findFirst()
                .orElse(group.get(0));
        Problem.Severity worst = group.stream().anyMatch(Problem::isError) ? Problem.Severity.ERROR : first.severity();
        return new Cause(
                new Problem(worst, first.at(), first.message()),
                group.stream().filter(problem -> !problem.equals(first)).toList(),
                group.stream()
                        .map(correction)
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList());
    }
}
