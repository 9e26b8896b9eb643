package io.walras.ui.scenario;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import io.walras.tables.Type;
import io.walras.workspace.Snapshot;
import io.walras.workspace.TableView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A switch for the conduct of each firm that a plant or a reservoir names. It writes the table of firms. */
final class ConductRows extends Div {
    private static final String FIRMS = "firms";
    private static final String FIRM = "firm";
    private static final String PLANTS = "strategic_plants";
    private static final String RESERVOIRS = "strategic_reservoirs";
    private static final int MOST_FIRMS = 20;

    private enum Conduct {
        PRICE_TAKER(false, false, "Price taker", "It takes prices as given."),
        IN_PLANTS(true, false, "Cournot: plants", "It holds back its plants to raise prices."),
        IN_RESERVOIRS(false, true, "Cournot: reservoirs", "It times the use of its water to raise prices."),
        IN_BOTH(true, true, "Cournot: both", "It uses its plants and its reservoirs to raise prices.");

        private final boolean plants;
        private final boolean reservoirs;
        private final String label;
        private final String meaning;

        Conduct(boolean plants, boolean reservoirs, String label, String meaning) {
            this.plants = plants;
            this.reservoirs = reservoirs;
            this.label = label;
            this.meaning = meaning;
        }

        static Conduct of(String plants, String reservoirs) {
            return Stream.of(values())
                    .filter(conduct -> conduct.plants == Type.Flag.parse(plants).orElse(false)
                            && conduct.reservoirs == Type.Flag.parse(reservoirs).orElse(false))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private final OpenScenario scenario;
    private Map<String, Conduct> shown = Map.of();

    ConductRows(OpenScenario scenario) {
        this.scenario = scenario;
    }

    void show() {
        Snapshot snapshot = scenario.snapshot();
        Map<String, Conduct> conducts = new LinkedHashMap<>();
        Stream.of("plants", "reservoirs")
                .flatMap(table -> snapshot.table(table).values(FIRM).stream())
                .forEach(firm -> conducts.put(firm, Conduct.PRICE_TAKER));
        TableView firms = snapshot.table(FIRMS);
        firms.live()
                .forEach(line -> conducts.replace(
                        line.text(0), Conduct.of(firms.text(line, PLANTS), firms.text(line, RESERVOIRS))));
        if (!conducts.equals(shown)) {
            shown = conducts;
            removeAll();
            conducts.entrySet().stream().limit(MOST_FIRMS).forEach(firm -> add(row(firm.getKey(), firm.getValue())));
            if (conducts.size() > MOST_FIRMS) {
                add("Set the conduct of the other firms in the table " + FIRMS + ".");
            }
        }
    }

    private Div row(String firm, Conduct conduct) {
        String label = "Conduct of " + firm;
        Select<Conduct> select = new Select<>();
        select.setAriaLabel(label);
        select.setItems(Conduct.values());
        select.setItemLabelGenerator(option -> option.label);
        select.setValue(conduct);
        select.setReadOnly(!scenario.editable());
        select.addValueChangeListener(change -> save(firm, change.getValue()));
        Span meaning = new Span(conduct.meaning);
        meaning.addClassName("w-muted");
        Div row = new Div(new Div(new Span(label), meaning), select);
        row.addClassName("w-setting");
        return row;
    }

    private void save(String firm, Conduct conduct) {
        Map<String, String> cells = Map.of(
                FIRM, firm, PLANTS, conduct.plants ? "yes" : "no", RESERVOIRS, conduct.reservoirs ? "yes" : "no");
        scenario.run("Set the conduct of " + firm, draft -> draft.merge(FIRMS, List.of(cells)));
    }
}
