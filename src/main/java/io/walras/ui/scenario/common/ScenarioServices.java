package io.walras.ui.scenario.common;

import io.walras.access.Rights;
import io.walras.access.Teams;
import io.walras.database.Notifications;
import io.walras.runs.Runs;
import io.walras.runs.Studies;
import io.walras.workspace.Checks;
import io.walras.workspace.Comments;
import io.walras.workspace.EditHistory;
import io.walras.workspace.Edits;
import io.walras.workspace.Fits;
import io.walras.workspace.Scenarios;
import org.springframework.stereotype.Component;

/** What the scenario pages call on, as one thing to hand down. */
@Component("scenarioPageServices")
public record ScenarioServices(
        Scenarios scenarios,
        Edits edits,
        EditHistory history,
        Checks checks,
        Comments comments,
        Fits fits,
        Studies studies,
        Runs runs,
        Rights rights,
        Teams teams,
        Notifications notifications) {}
