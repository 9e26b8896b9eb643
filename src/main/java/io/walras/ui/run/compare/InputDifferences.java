package io.walras.ui.run.compare;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.walras.analysis.Digits;
import io.walras.analysis.Wording;
import io.walras.tables.Layer;
import io.walras.ui.run.common.FigureTable;
import io.walras.ui.run.common.OpenRun;
import io.walras.ui.run.common.Widgets;
import io.walras.ui.scenario.common.DifferenceGrid;
import io.walras.workspace.Difference;
import io.walras.workspace.Difference.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inputs in which runs differ from the first, with a column for each run. */
public final class InputDifferences {
    private static final int MOST_ROWS = 8;
    private static final String SETTINGS = "settings";
    /** Nearly every variant has its own, and they change no result. */
    private static final List<String> FOR_DISPLAY = List.of("Name", "Description");

    private record Input(String table, String row, String column) {
        Component name() {
            return table.equals(SETTINGS)
                    ? new Text(row)
                    : new Span(new Text(Wording.heading((table + " " + column).strip())), Widgets.span("w-aside", row));
        }
    }

    private InputDifferences() {}

    static Component of(List<OpenRun> runs) {
        List<Layer> baseline = runs.get(0).inputs();
        Map<Input, String[]> inputs = new LinkedHashMap<>();
        Div buttons = Widgets.box("w-row w-screen-only");
        for (int run = 1; run < runs.size(); run++) {
            for (Difference difference :
                    Difference.between(baseline, runs.get(run).inputs())) {
                if (!difference.table().equals(SETTINGS) || !FOR_DISPLAY.contains(difference.row())) {
                    note(inputs, difference, run, runs.size());
                }
            }
            buttons.add(listButton(runs, run));
        }
        String title = "Inputs that differ";
        if (inputs.isEmpty()) {
            return Widgets.card(title, Widgets.note("These runs solved the same inputs."));
        }
        List<String> headings = new ArrayList<>(List.of("Input"));
        IntStream.range(0, runs.size()).mapToObj(RunComparison::letter).forEach(headings::add);
        FigureTable ledger = new FigureTable(headings);
        inputs.entrySet().stream()
                .limit(MOST_ROWS)
                .forEach(input -> ledger.row(
                        input.getKey().name(),
                        Stream.of(input.getValue()).map(Text::new).toArray(Component[]::new)));
        Div card = Widgets.card(
                title, Widgets.scrolling("The inputs of each run", ledger).columns(2, 1));
        if (inputs.size() > MOST_ROWS) {
            card.add(
                    Widgets.note("The first " + MOST_ROWS + " of " + Wording.count(inputs.size(), "difference") + "."),
                    buttons);
        }
        return card;
    }

    private static void note(Map<Input, String[]> inputs, Difference difference, int run, int runs) {
        String blank = difference.kind() == Kind.CHANGED ? "(blank)" : "(empty row)";
        String[] values =
                inputs.computeIfAbsent(new Input(difference.table(), difference.row(), difference.column()), unused -> {
                    String[] alike = new String[runs];
                    Arrays.fill(alike, difference.kind() == Kind.ADDED ? Digits.BLANK : or(difference.before(), blank));
                    return alike;
                });
        values[run] = difference.kind() == Kind.REMOVED ? Digits.BLANK : or(difference.after(), blank);
    }

    private static String or(String text, String blank) {
        return text.isEmpty() ? blank : text;
    }

    private static Button listButton(List<OpenRun> runs, int run) {
        String letter = RunComparison.letter(run);
        return Widgets.quiet(new Button(
                "List all for " + letter,
                click -> show(
                        "From A to " + letter,
                        new DifferenceGrid(
                                Difference.between(
                                        runs.get(0).inputs(), runs.get(run).inputs()),
                                "A",
                                letter))));
    }

    public static void show(String title, DifferenceGrid differences) {
        Dialog dialog = new Dialog(differences);
        dialog.setHeaderTitle(title);
        dialog.setWidth("64rem");
        dialog.getFooter().add(new Button("Close", click -> dialog.close()));
        dialog.open();
    }
}
