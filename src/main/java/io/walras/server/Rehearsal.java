package io.walras.server;

import io.walras.database.Database;
import io.walras.database.Environment;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.LifecycleState;
import org.apache.catalina.loader.WebappLoader;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.boot.web.embedded.tomcat.TomcatContextCustomizer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** The web app of a warm-up. It takes none of the operator's settings, and listens on this machine only. */
final class Rehearsal {
    static final String PROFILE = "rehearsal";

    private Rehearsal() {}

    static ConfigurableApplicationContext start(Database scratch) {
        Environment environment = new Environment(Map.of("WALRAS_WORKERS", "1", "WALRAS_SOLVE_THREADS", "1"));
        SpringApplication application = Server.application(
                environment, ServerOptions.read(environment), CompletableFuture.completedFuture(scratch));
        application.setAdditionalProfiles("web", PROFILE);
        // Logging is set up already, and this would take it down when the rehearsal ends.
        application.setListeners(application.getListeners().stream()
                .filter(listener -> !(listener instanceof LoggingApplicationListener))
                .toList());
        application.addInitializers((GenericApplicationContext context) -> context.registerBean(
                TomcatContextCustomizer.class, () -> tomcat -> tomcat.setLoader(new LastingLoader())));
        return application.run("--server.address=127.0.0.1", "--server.port=0", "--server.shutdown=immediate");
    }

    /** Threads that the whole JVM shares keep the class loader of whoever first needed them, so it must not stop. */
    private static final class LastingLoader extends WebappLoader {
        @Override
        public ClassLoader getClassLoader() {
            return Rehearsal.class.getClassLoader();
        }

        @Override
        protected void startInternal() throws LifecycleException {
            setState(LifecycleState.STARTING);
        }

        @Override
        protected void stopInternal() throws LifecycleException {
            setState(LifecycleState.STOPPING);
        }
    }
}
