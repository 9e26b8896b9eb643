package io.walras.server.warmup;

import io.walras.access.Accounts;
import io.walras.access.Caller;
import io.walras.access.Logins;
import io.walras.access.Teams;
import io.walras.engine.Example;
import io.walras.engine.SolveOptions.Method;
import io.walras.runs.Runs;
import io.walras.runs.Sweeps;
import io.walras.runs.sweep.SweepParameter;
import io.walras.runs.sweep.SweepPlan;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.RunTab;
import io.walras.workspace.Scenarios;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ApplicationContext;

/** A user who runs some examples in an empty application, and goes round and round their pages. */
final class Tour {
    private static final String USERNAME = "rehearsal";
    private static final Set<String> EXAMPLES = Set.of("ethiopia-grain", "nordic-power", "city-water");

    private final ApplicationContext app;
    private final String password = UUID.randomUUID().toString();
    private final Caller user;
    private final UUID team;

    Tour(ApplicationContext app) {
        this.app = app;
        app.getBean(Accounts.class).createConfiguredAdmin(USERNAME, password);
        user = app.getBean(Logins.class)
                .withPassword(USERNAME, password, "")
                .orElseThrow()
                .user();
        team = app.getBean(Teams.class).own(user);
    }

    /** Returns the number of pages opened. The first round, which loads their classes, is not counted in the time. */
    int walk(Duration time) throws IOException, InterruptedException {
        List<String> pages = new ArrayList<>();
        for (Example example : Example.all()) {
            if (EXAMPLES.contains(example.name())) {
                pages.addAll(pagesOf(app.getBean(Scenarios.class).create(user, team, example.scenario())));
            }
        }
        String origin = "http://127.0.0.1:"
                + ((WebServerApplicationContext) app).getWebServer().getPort();
        FlowSession tab = new FlowSession(origin, USERNAME, password);
        for (String page : pages) {
            tab.navigate(page);
        }
        int opened = pages.size();
        for (Instant end = Instant.now().plus(time); Instant.now().isBefore(end); opened++) {
            if (opened % pages.size() == 0) {
                tab = new FlowSession(origin, USERNAME, password);
            }
            tab.navigate(pages.get(opened % pages.size()));
        }
        return opened;
    }

    /** The run and the sweep are solved meanwhile, so their pages are seen both waiting and finished. */
    private List<String> pagesOf(UUID scenario) {
        UUID run = app.getBean(Runs.class)
                .submit(user, scenario, Map.of(), Method.INTERIOR_POINT)
                .id();
        String[] prices =
                IntStream.rangeClosed(1, 3).mapToObj(Integer::toString).toArray(String[]::new);
        SweepPlan plan = SweepPlan.list(SweepParameter.ofSetting("CarbonPrice", prices));
        UUID sweep = app.getBean(Sweeps.class)
                .start(user, scenario, "", plan, Method.INTERIOR_POINT)
                .id();
        List<String> pages = new ArrayList<>(List.of("", "scenarios/" + scenario, "queue", "sweeps/" + sweep, "runs"));
        for (RunTab view : List.of(RunTab.OVERVIEW, RunTab.MAP, RunTab.CHARTS, RunTab.WHY, RunTab.TABLES)) {
            pages.add("runs/%s?%s=%s".formatted(run, Address.TAB, Address.word(view)));
        }
        return pages;
    }
}
