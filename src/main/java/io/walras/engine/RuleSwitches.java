package io.walras.engine;

import io.walras.sectors.policy.Rules;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * The setting RulesOff, as a switch for each rule.
 *
 * @param off the names in it, which may be of no rule
 */
public record RuleSwitches(List<String> off) {
    private static final String NONE = Rules.OFF.column().fallback();

    /** Given the setting as typed, and the names of all rules. */
    public static RuleSwitches of(String setting, Collection<String> rules) {
        return new RuleSwitches(
                setting.equals(NONE) || setting.equalsIgnoreCase(CoreTables.BLANK)
                        ? List.of()
                        : Stream.of(setting.split(";"))
                                .map(String::strip)
                                .filter(name -> !name.isEmpty())
                                .flatMap(name -> Names.same(name, Rules.ALL_RULES) && !rules.contains(name)
                                        ? rules.stream()
                                        : Stream.of(name))
                                .toList());
    }

    public boolean isOn(String rule) {
        return off.stream().noneMatch(name -> Names.same(name, rule));
    }

    /** Throws {@link BadInputException} for a name that the setting cannot hold. */
    public RuleSwitches with(String rule, boolean on) {
        if (!on && rule.contains(";")) {
            throw new BadInputException(
                    Cell.NOWHERE,
                    "RulesOff splits names at semicolons. Rename the rule " + Names.quote(rule) + " without one.");
        }
        return new RuleSwitches(Stream.concat(
                        off.stream().filter(name -> !Names.same(name, rule)), on ? Stream.of() : Stream.of(rule))
                .toList());
    }

    /** The setting's value. A semicolon tells a rule from the word for no rule. */
    public String text() {
        return off.isEmpty() ? NONE : String.join("; ", off) + (off.equals(List.of(NONE)) ? ";" : "");
    }
}
