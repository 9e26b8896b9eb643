package io.walras.analysis.gains;

import io.walras.analysis.SolvedRun;
import io.walras.analysis.TradePattern;
import io.walras.tables.Numbers;
import io.walras.tables.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a run's agents are: at their node, a zone's in its shares, and a link half at each end. */
public final class Sites {
    private final SolvedRun run;
    private final Map<String, Map<String, Double>> ofPlaces = new HashMap<>();
    private final Map<List<String>, Map<String, Double>> ofAgents = new HashMap<>();

    /** The results do not hold the shares of zones, so those come from the input table. */
    public Sites(SolvedRun run, Optional<Sheet> zones) {
        this.run = run;
        run.rows("nodes").distinct("node").forEach(node -> ofPlaces.put(node, Map.of(node, 1.0)));
        run.households().forEach((group, node) -> ofPlaces.put(group, Map.of(node, 1.0)));
        zones.ifPresent(sheet -> sheet.rows()
                .forEach(row -> ofPlaces.computeIfAbsent(row.cell(sheet.indexOf("zone")), zone -> new HashMap<>())
                        .put(row.cell(sheet.indexOf("node")), Numbers.parse(row.cell(sheet.indexOf("share"))))));
        run.rows("processes")
                .groups("process")
                .forEach((name, rows) -> ofAgents.put(List.of("process", name), Map.of(rows.firstText("node"), 1.0)));
        TradePattern.links(run)
                .forEach(link -> ofAgents.put(
                        List.of(link.kind(), link.name()),
                        Stream.of(link.from(), link.to())
                                .collect(Collectors.toMap(end -> end, end -> 0.5, Double::sum))));
    }

    SolvedRun run() {
        return run;
    }

    /** Its share at each node; none for the government at large. */
    Map<String, Double> of(Profit agent) {
        return ofAgents.getOrDefault(
                List.of(agent.kind(), agent.name()), ofPlaces.getOrDefault(agent.place(), Map.of()));
    }
}
