package io.walras.database;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The {@code WALRAS_} variables that configure a process. A variable that is set but empty counts as not set. */
public final class Environment {
    private final Map<String, String> variables;

    public Environment(Map<String, String> variables) {
        this.variables = Map.copyOf(variables);
    }

    public static Environment ofProcess() {
        return new Environment(System.getenv());
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(variables.get(name)).filter(value -> !value.isBlank());
    }

    /** A whole number from 0 to {@code most}. */
    public int number(String name, int otherwise, int most) {
        String value = text(name).orElse(Integer.toString(otherwise)).strip();
        if (!value.matches("[0-9]{1,9}") || Integer.parseInt(value) > most) {
            throw new StartException(
                    "%s is \"%s\". Set it to a whole number from 0 to %d.".formatted(name, value, most));
        }
        return Integer.parseInt(value);
    }

    /** The folder of the embedded database and the logs. */
    public Path home() {
        return text("WALRAS_HOME")
                .map(Path::of)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".walras"))
                .toAbsolutePath()
                .normalize();
    }
}
