package io.walras.workspace;

import static io.walras.workspace.Samples.market;
import static io.walras.workspace.Samples.sheet;
import static io.walras.workspace.Samples.variant;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import io.walras.workspace.Difference.Kind;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static List<Difference> between(Sheet before, Sheet after) {
        return Difference.between(List.of(variant("a", before)), List.of(variant("b", after)));
    }

    @Test
    void listsCellsAndWholeRows() {
        Layer changes = variant("v", sheet("roads", "road,cost,remove", "north,6,", "east,,yes", "west,1,"));

        assertThat(Difference.between(List.of(market("a")), List.of(market("b"), changes)))
                .containsExactly(
                        new Difference(Kind.CHANGED, "roads", "north", "cost", "4", "6"),
                        new Difference(Kind.ADDED, "roads", "west", "", "", "cost 1"),
                        new Difference(
                                Kind.REMOVED, "roads", "east", "", "from Town, to Port, cost 2, capacity 30", ""));
    }

    @Test
    void ignoresOrderAndSpelling() {
        assertThat(between(
                        sheet("roads", "road,year,cost,both_ways", "a,2030,0.5,yes", "b,,1,"),
                        sheet("Roads", "Both Ways,cost,year,road", ",1.0,,b", "TRUE,50%,2030.0,a")))
                .isEmpty();
    }

    @Test
    void aSettingChangesFromItsDefault() {
        Layer on = Layer.ofSettings("run", Map.of("FoodDistrCap", "on"));
        Layer off = Layer.ofSettings("run", Map.of("FoodDistrCap", "off"));

        assertThat(Difference.between(List.of(market("a")), List.of(market("a"), on)))
                .containsExactly(new Difference(Kind.CHANGED, "settings", "FoodDistrCap", "value", "off", "on"));
        assertThat(Difference.between(List.of(market("a"), off), List.of(market("a"))))
                .isEmpty();
    }

    @Test
    void theOrderAndShapeOfPeriodsMatter() {
        assertThat(between(sheet("periods", "period", "a", "b"), sheet("periods", "period,parent", "b,", "a,")))
                .extracting(Difference::column)
                .containsExactly("shape", "order");
    }
}
