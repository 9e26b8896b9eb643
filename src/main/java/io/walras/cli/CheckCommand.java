package io.walras.cli;

import io.walras.engine.Engine;
import io.walras.tables.Problem;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Lists a scenario's problems and warnings without solving it.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ScenarioArguments scenario;

    @Override
    public Integer call() {
        PrintWriter messages = spec.commandLine().getErr();
        List<Problem> problems = Engine.check(scenario.read(messages));
        scenario.tell(problems, messages);
        long errors = problems.stream().filter(Problem::isError).count();
        messages.println(
                errors == 0
                        ? "The scenario can be solved as far as its tables show."
                        : errors + (errors == 1 ? " error." : " errors."));
        return errors == 0 ? ExitStatus.OK : ExitStatus.BAD_INPUT;
    }
}
