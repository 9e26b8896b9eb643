package io.walras.workspace;

import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.workspace.Snapshot.Member;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Small scenarios for tests, and ways to read them back. */
public final class Samples {
    private Samples() {}

    /** A table from lines of cells split by commas, the header first. */
    public static Sheet sheet(String name, String... lines) {
        List<List<String>> rows =
                Stream.of(lines).map(line -> List.of(line.split(",", -1))).toList();
        return Sheet.of(name, rows.get(0), rows.subList(1, rows.size()));
    }

    /** Farm --4--> Town --2--> Port. Grain is grown at Farm and eaten in Town. */
    public static Layer market(String name) {
        return new Layer(
                name,
                List.of(
                        sheet("nodes", "node,latitude,longitude", "Farm,11.6,37.4", "Town,9,38.7", "Port,11.6,43.1"),
                        sheet("commodities", "commodity,unit", "grain,t"),
                        sheet("demand", "place,commodity,intercept,slope", "Town,grain,100,1"),
                        sheet("suppliers", "supplier,node,commodity,cost,cost_slope", "growers,Farm,grain,10,1"),
                        sheet("roads", "road,from,to,cost,capacity", "north,Farm,Town,4,50", "east,Town,Port,2,30"),
                        sheet("road_cargo", "road,commodity,cost", "north,grain,5")));
    }

    public static Layer variant(String name, Sheet... sheets) {
        return new Layer(name, List.of(sheets));
    }

    /** The rows that count, each as these columns' cells joined by commas. */
    public static List<String> rows(Snapshot scenario, String table, String... columns) {
        LayeredTable view = scenario.table(table);
        return view.live()
                .map(line -> String.join(
                        ",",
                        Stream.of(columns)
                                .map(column -> view.text(line, column))
                                .toList()))
                .toList();
    }

    /** The first line with this in its first column. */
    public static RowId row(Snapshot scenario, String table, String name) {
        return scenario.table(table).lines().stream()
                .filter(line -> line.text(0).equals(name))
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** Layers as a snapshot, with no database. */
    static Snapshot snapshot(Layer... layers) {
        List<Member> members = new ArrayList<>();
        List<UUID> lineage = new ArrayList<>();
        for (Layer layer : layers) {
            UUID id = new UUID(0, lineage.size());
            lineage.add(id);
            ScenarioInfo info =
                    new ScenarioInfo(id, id, List.copyOf(lineage), layer.name(), 0, "", Instant.EPOCH, null);
            members.add(new Member(info, 0, SheetImport.store(layer)));
        }
        return new Snapshot(members);
    }
}
