package io.walras.runs;

import io.walras.runs.sweep.SweepPlan;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import java.time.Instant;
import java.util.ArrayList;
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

    /** A row for each member: its id, its values of the parameters, and its summary. */
    public ResultTable tabulate(List<Member> members) {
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
        return new ResultTable("sweep", columns);
    }

    private static ResultColumn column(String name, List<Member> members, Function<Member, String> cell) {
        List<String> cells = members.stream().map(cell).toList();
        List<String> distinct = cells.stream().distinct().toList();
        return new ResultColumn.Labels(
                name, distinct, cells.stream().mapToInt(distinct::indexOf).toArray());
    }
}
