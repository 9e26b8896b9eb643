package io.walras.engine;

import io.walras.market.model.Economy;
import io.walras.market.model.History;
import io.walras.market.world.World;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.Problems;
import io.walras.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A small scenario written in a test: each table is a line "# name" and then its CSV. */
public record Sketch(List<Layer> layers) {
    public static Sketch of(String tables) {
        return new Sketch(List.of(layer(tables)));
    }

    /** A scenario with one commodity, and nodes with these names. */
    public static Sketch trading(String commodity, String... nodes) {
        String kind = Set.of("water", "electricity").contains(commodity) ? commodity : "";
        return of("# commodities\ncommodity,kind\n" + commodity + "," + kind + "\n# nodes\nnode\n"
                + String.join("\n", nodes));
    }

    /** The same with more tables in its last layer. */
    public Sketch with(String tables) {
        List<Layer> all = new ArrayList<>(layers);
        Layer last = all.remove(all.size() - 1);
        List<Sheet> added = layer(tables).sheets();
        Stream<Sheet> kept = last.sheets().stream()
                .filter(sheet -> added.stream().noneMatch(other -> other.name().equals(sheet.name())));
        all.add(new Layer(last.name(), Stream.concat(kept, added.stream()).toList()));
        return new Sketch(all);
    }

    public Sketch variant(String tables) {
        return variant(layer(tables));
    }

    public Sketch variant(Layer variant) {
        return new Sketch(Stream.concat(layers.stream(), Stream.of(variant)).toList());
    }

    public Sketch set(String setting, Object value) {
        return variant(Layer.ofSettings(Layer.RUN_SETTINGS, Map.of(setting, value.toString())));
    }

    public Answer solve() {
        return new Answer(outcome());
    }

    public Outcome outcome() {
        return Engine.solve(layers, SolveOptions.defaults());
    }

    /** Its periods, places and commodities, for a test to enter agents of its own. */
    public Economy emptyEconomy() {
        World world = Worlds.read(layers, new Problems()).actual();
        return Economy.of(world, world.timeline().periods(), new History(), List.of());
    }

    public List<String> errors() {
        return Engine.check(layers).stream()
                .filter(Problem::isError)
                .map(Problem::describe)
                .toList();
    }

    public List<String> warnings() {
        return Engine.check(layers).stream()
                .filter(problem -> !problem.isError())
                .map(Problem::describe)
                .toList();
    }

    private static Layer layer(String tables) {
        return new Layer(
                "sketch",
                Pattern.compile("(?m)^# ")
                        .splitAsStream(tables)
                        .filter(table -> !table.isBlank())
                        .map(table -> {
                            List<List<String>> lines = table.strip()
                                    .lines()
                                    .map(line -> cells(line))
                                    .toList();
                            return Sheet.of(lines.get(0).get(0), lines.get(1), lines.subList(2, lines.size()));
                        })
                        .toList());
    }

    /** A comma within square brackets belongs to a filter. */
    private static List<String> cells(String line) {
        return List.of(line.split(",(?![^\\[]*\\])", -1));
    }
}
