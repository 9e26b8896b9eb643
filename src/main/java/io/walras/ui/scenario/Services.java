package io.walras.ui.scenario;

import io.walras.access.Rights;
import io.walras.access.Teams;
import io.walras.database.Notifications;
import io.walras.runs.Calibrations;
import io.walras.runs.Runs;
import io.walras.workspace.Checks;
import io.walras.workspace.Comments;
import io.walras.workspace.Edits;
import io.walras.workspace.Fits;
import io.walras.workspace.History;
import io.walras.workspace.Scenarios;
import org.springframework.stereotype.Component;

/** What the scenario pages call on, as one thing to hand down. */
@Component("scenarioPageServices")
record Services(
        Scenarios scenarios,
        Edits edits,
        History history,
        Checks checks,
        Comments comments,
        Fits fits,
        Calibrations calibrations,
        Runs runs,
        Rights rights,
        Teams teams,
        Notifications notifications) {}
