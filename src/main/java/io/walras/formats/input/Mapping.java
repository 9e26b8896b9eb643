package io.walras.formats.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The user's word on what unknown tables and columns are. Names are as the layer has them; a blank target drops one. */
public final class Mapping {
    public static final Mapping NONE = new Mapping(Map.of());

    private final Map<List<String>, String> targets;

    private Mapping(Map<List<String>, String> targets) {
        this.targets = targets;
    }

    public Mapping table(String unknown, String known) {
        return with(List.of(unknown), known);
    }

    /** The table goes by its known name, also when it is itself mapped. */
    public Mapping column(String table, String unknown, String known) {
        return with(List.of(table, unknown), known);
    }

    public String tableFor(String name) {
        return targets.getOrDefault(List.of(name), name);
    }

    public String columnFor(String table, String name) {
        return targets.getOrDefault(List.of(table, name), name);
    }

    private Mapping with(List<String> source, String target) {
        Map<List<String>, String> more = new HashMap<>(targets);
        more.put(source, target);
        return new Mapping(more);
    }
}
