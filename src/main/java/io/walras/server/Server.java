package io.walras.server;

import io.walras.database.Database;
import io.walras.database.Environment;
import io.walras.database.StartException;
import io.walras.server.proxy.TrustedProxies;
import io.walras.server.warmup.WarmUp;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** Starts Walras as a long-running process. */
public final class Server {
    /** What a process does besides solving. */
    public enum Mode {
        WEB,
        WORKER
    }

    private Server() {}

    /** Runs until the process is told to stop, and returns its exit status. */
    public static int run(Mode mode) {
        try {
            start(mode, Environment.ofProcess());
            CountDownLatch stopped = new CountDownLatch(1);
            SpringApplication.getShutdownHandlers().add(stopped::countDown);
            if (mode == Mode.WORKER) {
                System.out.println("The worker is ready.");
            }
            HeapShrinker.shrink();
            stopped.await();
            return 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 1;
        } catch (RuntimeException e) {
            System.err.println(explain(e));
            return 1;
        }
    }

    /** Returns once ready. Closing the context stops everything, the embedded database last. */
    public static ConfigurableApplicationContext start(Mode mode, Environment environment) {
        ServerOptions options = ServerOptions.read(environment);
        if (mode == Mode.WEB) {
            options.requireFreePort();
        }
        // The database starts while Spring does.
        Database.silenceLibraries();
        CompletableFuture<Database> database = CompletableFuture.supplyAsync(() -> open(mode, environment));
        // The context closes it too, but a process may be stopped before the context has it.
        SpringApplication.getShutdownHandlers()
                .add(() -> database.thenAccept(Database::close)
                        .exceptionally(failed -> null)
                        .join());
        SpringApplication application = application(environment, options, database);
        application.setAdditionalProfiles(mode.name().toLowerCase(Locale.ROOT));
        if (mode == Mode.WEB) {
            // By then the database is up and no bean has been made, so the real application is the last to set
            // the libraries' static fields, and its port opens only when it is warm.
            application.addInitializers(
                    context -> context.addBeanFactoryPostProcessor(beans -> warmUp(environment, database.join())));
        }
        try {
            return application.run();
        } catch (RuntimeException e) {
            // If the database failed too, this throws its reason instead, which is the one to mend first.
            database.join().close();
            throw e;
        }
    }

    static SpringApplication application(
            Environment environment, ServerOptions options, CompletableFuture<Database> database) {
        SpringApplication application = new SpringApplication(Application.class);
        application.setDefaultProperties(options.asProperties());
        application.addInitializers((GenericApplicationContext context) -> {
            if (database.isCompletedExceptionally()) {
                database.join();
            }
            // Its default name would take the place of Spring's own "environment".
            context.registerBean("variables", Environment.class, () -> environment);
            context.registerBean(ServerOptions.class, () -> options);
            context.registerBean(TrustedProxies.class, options::proxies);
            context.registerBean(Database.class, database::join);
        });
        return application;
    }

    private static void warmUp(Environment environment, Database database) {
        Duration time = WarmUp.wanted(environment, database);
        if (!time.isZero()) {
            WarmUp.run(time, database, Rehearsal::start);
        }
    }

    private static Database open(Mode mode, Environment environment) {
        return mode == Mode.WEB
                ? Database.open(environment)
                : Database.outside(environment)
                        .orElseThrow(() -> new StartException(
                                "A worker needs WALRAS_DATABASE_URL, set to the database that the web app uses."));
    }

    private static String explain(RuntimeException failure) {
        StartException known = ExceptionUtils.throwableOfType(failure, StartException.class);
        return known != null
                ? String.valueOf(known.getMessage())
                : "Walras could not start: " + ExceptionUtils.getRootCauseMessage(failure);
    }
}
