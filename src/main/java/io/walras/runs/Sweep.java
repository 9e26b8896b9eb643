package io.walras.runs;

import io.walras.engine.Formulas;
import io.walras.runs.sweep.SweepPlan;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/**
 * Runs of one scenario that differ in a few parameters.
 *
 * @param counts how many of its runs have each status; a status that none has is absent
 */
public record Sweep(
        UUID id,
        UUID team,
        UUID scenario,
        String scenarioName,
        String name,
        SweepPlan plan,
        String author,
        Instant createdAt,
        Map<RunStatus, Integer> counts) {

    /** One of its runs, with the value that it gives each parameter: blank where it leaves one unchanged. */
    public record Member(Run run, List<String> point) {}

    public int size() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    public int count(RunStatus status) {
        return counts.getOrDefault(status, 0);
    }

    public int unfinished() {
        return count(RunStatus.QUEUED) + count(RunStatus.RUNNING);
    }

    /** A row for each member: its id, its values of the parameters, its summary and its indicators. */
    ResultTable tabulate(List<Member> members, Map<UUID, RunResults> results) {
        List<ResultColumn> columns = new ArrayList<>();
        columns.add(column("run", members, member -> member.run().id().toString()));
        for (int i = 0; i < plan.parameters().size(); i++) {
            int position = i;
            columns.add(column(
                    plan.parameters().get(i).name(),
                    members,
                    member -> member.point().get(position)));
        }
        columns.add(column("status", members, member -> member.run().status().word()));
        members.stream()
                .flatMap(member -> member.run().summary().keySet().stream())
                .distinct()
                .filter(measure -> !measure.equals("status"))
                .map(measure -> column(
                        measure, members, member -> member.run().summary().getOrDefault(measure, "")))
                .forEach(columns::add);
        Map<UUID, Map<String, String>> indicators = new HashMap<>();
        results.forEach((run, tables) -> indicators.put(run, indicators(tables)));
        Function<Member, Map<String, String>> own =
                member -> indicators.getOrDefault(member.run().id(), Map.of());
        members.stream()
                .flatMap(member -> own.apply(member).keySet().stream())
                .distinct()
                .map(name -> column(name, members, member -> own.apply(member).getOrDefault(name, "")))
                .forEach(columns::add);
        return new ResultTable("sweep", columns);
    }

    /** By heading, such as "indicator: wind share (2030)". One over each period has too many values for a row. */
    private static Map<String, String> indicators(RunResults results) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (results.has(Formulas.INDICATORS.name())) {
            ResultTable rows = results.slice(Formulas.INDICATORS.name(), Map.of("period", ""));
            for (int row = 0; row < rows.size(); row++) {
                String year = rows.labels("year").text(row);
                cells.put(
                        "indicator: " + rows.labels("indicator").text(row) + (year.isEmpty() ? "" : " (" + year + ")"),
                        rows.figures("value").text(row));
            }
        }
        return cells;
    }

    private static ResultColumn column(String name, List<Member> members, Function<Member, String> cell) {
        List<String> cells = members.stream().map(cell).toList();
        List<String> distinct = cells.stream().distinct().toList();
        return new ResultColumn.Labels(
                name, distinct, cells.stream().mapToInt(distinct::indexOf).toArray());
    }
}
