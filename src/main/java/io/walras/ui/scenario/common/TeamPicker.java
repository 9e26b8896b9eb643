package io.walras.ui.scenario.common;

import com.vaadin.flow.component.select.Select;
import io.walras.access.Caller;
import io.walras.access.Membership;
import io.walras.access.TeamRole;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The team that a new scenario goes to. It shows only to someone who may edit in more than one. */
public final class TeamPicker extends Select<Membership> {
    public TeamPicker(ScenarioServices services, Caller caller, @Nullable UUID preferred) {
        List<Membership> teams = services.teams().of(caller).stream()
                .filter(team -> team.role().atLeast(TeamRole.EDITOR))
                .toList();
        setLabel("Team");
        setItemLabelGenerator(Membership::name);
        setItems(teams);
        setValue(teams.stream()
                .filter(team -> team.team().equals(preferred))
                .findFirst()
                .orElse(teams.get(0)));
        setVisible(teams.size() > 1);
    }

    public UUID chosen() {
        return getValue().team();
    }
}
