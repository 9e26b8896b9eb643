package io.walras.ui.scenario.panes;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import io.walras.ui.map.NetworkMap.Link;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses the kinds of link on a map. Where all of them would be a tangle, it starts with the first alone. */
final class LinkKinds extends CheckboxGroup<String> {
    private static final int LEGIBLE_LINKS_PER_NODE = 4;

    private final Set<String> hidden = new HashSet<>();
    private List<String> kinds = List.of();

    LinkKinds(Runnable onChoice) {
        setAriaLabel("Links to show");
        setItemLabelGenerator(kind -> kind + "s");
        addClassName("w-link-kinds");
        setVisible(false);
        addValueChangeListener(change -> {
            if (change.isFromClient()) {
                hidden.addAll(kinds);
                hidden.removeAll(change.getValue());
                onChoice.run();
            }
        });
    }

    void reveal(String kind) {
        hidden.remove(kind);
    }

    /** Offers the kinds that these links have, and gives the links to draw. */
    List<Link> choose(List<Link> links, int nodes) {
        List<String> present = links.stream().map(Link::kind).distinct().toList();
        if (!present.equals(kinds)) {
            if (kinds.isEmpty() && links.size() > LEGIBLE_LINKS_PER_NODE * nodes) {
                hidden.addAll(present.subList(1, present.size()));
            }
            kinds = present;
            setItems(kinds);
        }
        Set<String> shown = new HashSet<>(kinds);
        shown.removeAll(hidden);
        setValue(shown);
        setVisible(kinds.size() > 1 || shown.size() < kinds.size());
        return links.stream().filter(link -> shown.contains(link.kind())).toList();
    }
}
