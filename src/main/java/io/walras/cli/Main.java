package io.walras.cli;

import io.walras.engine.Engine;
import io.walras.tables.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The command line. Without a command it serves the web app. */
@Command(
        name = "walras",
        description = "Market-equilibrium models of food, power and water. With no command, starts the web app.",
        versionProvider = Main.Release.class,
        subcommands = {
            ServeCommand.class,
            SolveCommand.class,
            CheckCommand.class,
            ConvertCommand.class,
            ImportCommand.class,
            ReduceCommand.class,
            CalibrateCommand.class,
            DriversCommand.class,
            SeekCommand.class,
            SampleCommand.class,
            ExampleCommand.class,
            QpCommand.class,
            WorkerCommand.class,
            BackupCommand.class,
            RestoreCommand.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("shut.up.ojAlgo", "true");
        System.exit(commandLine().execute(arguments.length == 0 ? new String[] {"serve"} : arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main()).setExpandAtFiles(false).setExecutionExceptionHandler(Main::explain);
    }

    /** What the user can mend is told without a stack trace. */
    private static int explain(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        PrintWriter messages = command.getErr();
        if (failure instanceof BadInputException refusal) {
            refusal.problems()
                    .forEach(problem ->
                            messages.println((problem.isError() ? "error: " : "warning: ") + problem.describe()));
            return ExitStatus.BAD_INPUT;
        }
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof FileSystemException file) {
            messages.println("error: " + file.getFile()
                    + " cannot be used. Check that its folder exists, is a folder and may be written to.");
            return ExitStatus.BAD_INPUT;
        }
        if (cause instanceof IOException) {
            messages.println("error: " + cause.getMessage());
            return ExitStatus.FAULT;
        }
        throw failure;
    }

    static final class Release implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Walras " + Engine.version()};
        }
    }
}
