package io.walras.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.access.Logins;
import io.walras.access.TeamRole;
import io.walras.access.Teams;
import io.walras.server.warmup.FlowSession;
import io.walras.testing.AppProcess;
import io.walras.testing.Person;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * From the moment that a server reports ready, fifty members of one team sign in, five a second, and each opens a page
 * every two to four seconds, while the server's own worker solves their sweeps without a break:
 * {@code mvn test -Dquick -Dtest=BrowsingBenchmark}. {@code -Dspells=3} goes on for longer, and {@code -DwarmUp=0} sets
 * WALRAS_WARM_UP_SECONDS.
 */
class BrowsingBenchmark {
    private static final int USERS = 50;
    private static final int MILLIS_BETWEEN_ARRIVALS = 200;
    private static final Duration SPELL = Duration.ofSeconds(40);
    private static final int SPELLS = Integer.getInteger("spells", 1);
    /** Three requests, of which one is slow on purpose. */
    private static final String SIGN_IN = "signing in";

    /** The text shows that the page came, and not an error in its place. */
    private record Stop(String name, String path, String text) {}

    private record Visit(String name, Instant start, double millis, boolean good) {
        static Visit endingNow(String name, Instant start, boolean good) {
            return new Visit(name, start, Duration.between(start, Instant.now()).toNanos() / 1e6, good);
        }
    }

    @Test
    void browseDuringASweep() throws Exception {
        try (Workload load = new Workload()) {
            UUID run = load.run(load.small);
            load.cluster.start("worker", Map.of("WALRAS_WORKERS", "1"));
            gatherTeam(load);
            load.ada.awaitEnd(run);
            load.cluster.workers(0);
            List<UUID> sweeps = new ArrayList<>(List.of(load.sweep(load.small, 200)));
            Stream.generate(() -> load.sweep(load.small, 1000))
                    .limit(2L * SPELLS)
                    .forEach(sweeps::add);

            Instant launch = Instant.now();
            AppProcess server;
            // The sweeps wait until the server is ready.
            try (Connection gate = load.cluster.holdUpWrites()) {
                server = load.cluster.start("serve", settings()).awaitReady();
            }
            Instant ready = Instant.now();
            Duration used = processorTime(server);
            List<Visit> visits = browse(server.origin(), stops(load.small, run, sweeps.get(0)), ready);

            System.out.printf(
                    "%nReady after %d s, and %d s of the web process's CPU. It then used %d ms a request; %d runs were solved.%n",
                    Duration.between(launch, ready).toSeconds(),
                    used.toSeconds(),
                    processorTime(server).minus(used).toMillis() / visits.size(),
                    Math.round(load.number("select count(*) from results")) - 1);
            report(visits, ready);
            assertThat(visits).filteredOn(visit -> !visit.good()).isEmpty();
        }
    }

    /** All share Ada's password hash, which costs as much to check as their own would and saves making fifty. */
    private static void gatherTeam(Workload load) {
        Teams teams = load.ada.app().getBean(Teams.class);
        for (int i = 0; i < USERS; i++) {
            load.ada.app().getBean(Logins.class).withOpenId("bench", "user" + i, "user" + i, "");
            teams.add(load.ada.caller(), teams.own(load.ada.caller()), "user" + i, TeamRole.EDITOR);
        }
        load.cluster
                .jdbc()
                .sql("update accounts set password_hash = (select max(password_hash) from accounts)")
                .update();
    }

    private static Map<String, String> settings() {
        return Map.of(
                "WALRAS_WORKERS", "1",
                "WALRAS_SOLVE_THREADS", "1",
                "WALRAS_WARM_UP_SECONDS", System.getProperty("warmUp", ""));
    }

    private static Duration processorTime(AppProcess server) {
        return server.handle().info().totalCpuDuration().orElseThrow();
    }

    private static List<Stop> stops(UUID scenario, UUID run, UUID sweep) {
        return List.of(
                new Stop("scenarios", "", "Western US"),
                new Stop("a scenario", "scenarios/" + scenario, "plants"),
                new Stop("runs", "runs", "Sweep of CarbonPrice"),
                new Stop("queue", "queue", "waiting"),
                new Stop("the sweep", "sweeps/" + sweep, "Download CSV"),
                new Stop("a run", "runs/" + run, "Consumers"),
                new Stop("a run's prices", "runs/" + run + "?tab=charts", "USD/MWh"),
                new Stop("a run's map", "runs/" + run + "?tab=map", "painting"));
    }

    private static List<Visit> browse(String origin, List<Stop> stops, Instant ready)
            throws InterruptedException, ExecutionException {
        Queue<Visit> visits = new ConcurrentLinkedQueue<>();
        Instant end = ready.plus(SPELL.multipliedBy(SPELLS));
        List<Callable<Void>> people = new ArrayList<>();
        for (int i = 0; i < USERS; i++) {
            int number = i;
            Random random = new Random(number * 7919L);
            people.add(() -> {
                Thread.sleep((long) number * MILLIS_BETWEEN_ARRIVALS);
                Instant start = Instant.now();
                FlowSession user = new FlowSession(origin, "user" + number, Person.PASSWORD);
                visits.add(Visit.endingNow(SIGN_IN, start, true));
                int at = 0;
                for (start = Instant.now(); start.isBefore(end); start = Instant.now()) {
                    // Never the page that is open, for which the server would send nothing.
                    at = (at + random.nextInt(1, stops.size())) % stops.size();
                    Stop stop = stops.get(at);
                    boolean good = user.navigate(stop.path()).contains(stop.text());
                    visits.add(Visit.endingNow(stop.name(), start, good));
                    Thread.sleep(random.nextInt(2000, 4000));
                }
                return null;
            });
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        for (Future<Void> person : threads.invokeAll(people)) {
            person.get();
        }
        threads.shutdown();
        return List.copyOf(visits);
    }

    private static void report(List<Visit> visits, Instant ready) {
        Function<Visit, String> spell = visit ->
                "pages, spell " + (Duration.between(ready, visit.start()).dividedBy(SPELL) + 1);
        reportBy(Visit::name, visits.stream());
        reportBy(spell, visits.stream().filter(visit -> !visit.name().equals(SIGN_IN)));
    }

    private static void reportBy(Function<Visit, String> heading, Stream<Visit> visits) {
        visits.collect(Collectors.groupingBy(heading, TreeMap::new, Collectors.toList()))
                .forEach(BrowsingBenchmark::report);
    }

    private static void report(String name, List<Visit> visits) {
        double[] millis = visits.stream().mapToDouble(Visit::millis).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%-16s %4d requests, %d failed; median %4.0f ms, 95%% under %4.0f ms, slowest %4.0f ms%n",
                name,
                millis.length,
                visits.stream().filter(visit -> !visit.good()).count(),
                millis[millis.length / 2],
                millis[(int) Math.ceil(0.95 * millis.length) - 1],
                millis[millis.length - 1]);
    }
}
