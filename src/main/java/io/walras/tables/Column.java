package io.walras.tables;

import io.walras.tables.Type.Range;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, declared once for the reader, the checks, the editor and the reference.
 *
 * @param unit with the words {@code money} and {@code unit} standing for the currency and the commodity's unit
 * @param fallback what a blank cell stands for; blank when it stands for nothing
 * @param condition when it does not hold, the column counts as blank
 */
public record Column(
        String name,
        Type type,
        String unit,
        String help,
        String fallback,
        boolean required,
        @Nullable Condition condition) {

    /** What a failed formula shows, in Excel's languages and in LibreOffice: #N/A, #REF!, #SAKNAS!, Err:502. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/[ABD]|NV|GETTING_DATA|¡?¿?[\\p{Lu}/_]{3,}0?[!?])|Err:5\\d\\d");

    public static Column text(String name, String help) {
        return of(name, new Type.Text(), "", help);
    }

    public static Column reference(String name, String help, String... tables) {
        return of(name, new Type.Reference(List.of(tables)), "", help).mandatory();
    }

    public static Column choice(String name, String help, String fallback, String... others) {
        List<String> options =
                Stream.concat(Stream.of(fallback), Stream.of(others)).toList();
        return of(name, new Type.Choice(options), "", help).orElse(fallback);
    }

    public static Column flag(String name, String help) {
        return of(name, new Type.Flag("yes", "no"), "", help);
    }

    public static Column toggle(String name, boolean on, String help) {
        return of(name, new Type.Flag("on", "off"), "", help).orElse(on ? "on" : "off");
    }

    public static Column number(String name, Range range, String unit, String help) {
        return of(name, range, unit, help);
    }

    private static Column of(String name, Type type, String unit, String help) {
        return new Column(name, type, unit, help, "", false, null);
    }

    public Column orElse(String text) {
        return new Column(name, type, unit, help, text, required, condition);
    }

    public Column orElse(double number) {
        return orElse(Numbers.format(number));
    }

    public Column measuredIn(String otherUnit) {
        return new Column(name, type, otherUnit, help, fallback, required, condition);
    }

    public Column mandatory() {
        return new Column(name, type, unit, help, fallback, true, condition);
    }

    public Column optional() {
        return new Column(name, type, unit, help, fallback, false, condition);
    }

    public Column onlyWith(Condition needed) {
        return new Column(name, type, unit, help, fallback, required, needed);
    }

    public boolean isNumber() {
        return type instanceof Range;
    }

    /** What is wrong with a non-blank cell by its type alone. References and series need the whole scenario. */
    public Optional<String> fault(String text) {
        String quoted = Names.quote(text);
        if (type instanceof Type.Text && SPREADSHEET_ERROR.matcher(text).matches()) {
            return Optional.of(
                    quoted + " is the error of a spreadsheet's formula. Mend the formula, or type the text.");
        }
        if (type instanceof Range range && !range.allows(Numbers.parse(text))) {
            String what = Double.isNaN(Numbers.parse(text)) ? " is not a number" : " is out of range";
            return Optional.of(quoted + what + ". Enter " + range.describe()
                    + (range.limit() ? ", or leave it blank for no limit." : ".")
                    + (range.most() == 1 && Numbers.parse(text) <= 100 && Numbers.parse(text) > 1 && !text.endsWith("%")
                            ? " For a percentage, enter " + text + "%."
                            : ""));
        }
        if (type instanceof Type.Flag flag && Type.Flag.parse(text).isEmpty()) {
            return Optional.of(quoted + " is neither " + flag.yes() + " nor " + flag.no() + ". Enter one of the two.");
        }
        if (type instanceof Type.Choice choice && choice.match(text).isEmpty()) {
            String advice = Names.suggest(text, choice.options(), "Enter one of them.");
            return Optional.of(quoted + " is not one of " + String.join(", ", choice.options()) + ". " + advice);
        }
        return Optional.empty();
    }

    /** A valid cell in its one spelling: {@code 2030.0} gives {@code 2030}, and {@code TRUE} gives {@code yes}. */
    public String canonical(String text) {
        if (type instanceof Type.Flag flag) {
            return Type.Flag.parse(text)
                    .map(yes -> yes ? flag.yes() : flag.no())
                    .orElse(text);
        }
        if (type instanceof Type.Choice choice) {
            return choice.match(text).orElse(text);
        }
        if (type instanceof Range range && range.whole() && !text.isEmpty() && range.allows(Numbers.parse(text))) {
            return Numbers.format(Numbers.parse(text));
        }
        return text;
    }

    /** What a blank number stands for: the fallback, infinity for a limit, else NaN. */
    double blankNumber() {
        double number = Numbers.parse(fallback);
        return Double.isNaN(number) && type instanceof Range range && range.limit() ? Double.POSITIVE_INFINITY : number;
    }
}
