package io.walras.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.core.spi.ContextAwareBase;

/** Keeps the logs of the netCDF and .xls libraries out of a command's output. Logback finds it as a service; a server sets its own levels. */
public final class QuietLibraries extends ContextAwareBase implements Configurator {
    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        loggers.getLogger("io.jhdf").setLevel(Level.OFF);
        loggers.getLogger("org.apache.poi").setLevel(Level.OFF);
        return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
}
