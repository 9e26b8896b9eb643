package io.walras.ui.scenario.common;

import com.vaadin.flow.component.select.Select;
import io.walras.access.Caller;
import io.walras.access.Membership;
import io.walras.access.TeamRole;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The team that a scenario goes to, out of those in which the caller may edit. */
public final class TeamPicker extends Select<Membership> {
    /** For a new scenario. It shows only to someone who has a choice. */
    public TeamPicker(ScenarioServices services, Caller caller, @Nullable UUID preferred) {
        this(editable(services, caller), preferred);
        setVisible(getListDataView().getItemCount() > 1);
    }

    /** There must be at least one. */
    public TeamPicker(List<Membership> teams, @Nullable UUID preferred) {
        setLabel("Team");
        setItemLabelGenerator(Membership::name);
        setItems(teams);
        setValue(teams.stream()
                .filter(team -> team.team().equals(preferred))
                .findFirst()
                .orElse(teams.get(0)));
    }

    public static List<Membership> editable(ScenarioServices services, Caller caller) {
        return services.teams().of(caller).stream()
                .filter(team -> team.role().atLeast(TeamRole.EDITOR))
                .toList();
    }

    public UUID chosen() {
        return getValue().team();
    }
}
