package io.walras.sectors.power;

import io.walras.market.world.InputRow;
import io.walras.market.world.Places;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups the nodes that some lines join. */
final class Islands {
    private final Map<String, String> leaders = new LinkedHashMap<>();

    Islands(List<InputRow> lines) {
        for (InputRow line : lines) {
            String one = leader(line.text(Places.FROM));
            leaders.put(leader(line.text(Places.TO)), one);
        }
    }

    List<String> nodes() {
        return List.copyOf(leaders.keySet());
    }

    /** The one node that stands for this one's group. */
    String leader(String node) {
        String leader = node;
        for (String next = above(leader); !next.equals(leader); next = above(leader)) {
            leaders.put(leader, above(next));
            leader = next;
        }
        return leader;
    }

    private String above(String node) {
        return leaders.computeIfAbsent(node, itself -> itself);
    }
}
