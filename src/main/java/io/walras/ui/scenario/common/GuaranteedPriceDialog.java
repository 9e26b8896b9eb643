package io.walras.ui.scenario.common;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import io.walras.access.RefusedException;
import io.walras.tables.Numbers;
import io.walras.tables.TableSchema;
import io.walras.ui.ActionMenu;
import io.walras.ui.Prompt;
import io.walras.workspace.CellEdit;
import io.walras.workspace.LayeredTable;
import io.walras.workspace.Line;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives sellers a guaranteed price or a contract for difference: a tax of the whole price, less the strike price. */
public final class GuaranteedPriceDialog {
    private static final String TAX = "tax";
    private static final String TAX_RATE = "tax_rate";

    private final OpenScenario scenario;
    private final LayeredTable view;
    private final MultiSelectComboBox<Line> sellers = new MultiSelectComboBox<>();
    private final TextField strike = new TextField();

    private GuaranteedPriceDialog(OpenScenario scenario, TableSchema table) {
        this.scenario = scenario;
        view = scenario.snapshot().table(table.name());
        List<Line> lines = view.live().filter(line -> !line.text(0).isEmpty()).toList();
        sellers.setLabel(Phrases.title(table.name()));
        sellers.setItems(lines);
        sellers.setItemLabelGenerator(this::label);
        sellers.setManualValidation(true);
        sellers.setErrorMessage(
                lines.isEmpty() ? "Add a " + table.noun() + " first." : "Choose one " + table.noun() + " or more.");
        sellers.select(lines.size() == 1 ? lines : List.of());
        String unit = scenario.unit(table.column(TAX).orElseThrow());
        strike.setLabel("Strike price" + (unit.isEmpty() ? "" : " (" + unit + ")"));
        strike.setHelperText("This sets tax_rate to 1 and tax to minus the strike price, in place of any tax.");
        strike.setManualValidation(true);
        strike.setValueChangeMode(ValueChangeMode.EAGER);
        strike.setErrorMessage("Enter a number with a decimal point, such as 70 or 52.5.");
    }

    /** For a table of sellers, which have owners and pay taxes on what they deliver. */
    public static Optional<Button> button(OpenScenario scenario, TableSchema table) {
        boolean sells = Stream.of("firm", TAX, TAX_RATE)
                .allMatch(name -> table.column(name).isPresent());
        return sells && scenario.editable()
                ? Optional.of(ActionMenu.quiet(
                        "Guaranteed price or contract for difference…",
                        () -> new GuaranteedPriceDialog(scenario, table).open()))
                : Optional.empty();
    }

    private void open() {
        Paragraph help = new Paragraph("Each unit delivered earns the strike price, whatever the market pays."
                + " The government makes up the difference, or keeps it when the market pays more.");
        help.addClassName("w-muted");
        new Prompt("Guaranteed price or contract for difference", help, sellers, strike)
                .other("Remove it", this::remove)
                .askUntil("Guarantee", this::guarantee);
    }

    private String label(Line line) {
        double price = strikeOf(line);
        return view.label(line) + (Double.isNaN(price) ? "" : " (guaranteed " + Numbers.format(price) + ")");
    }

    /** NaN where there is no guarantee. */
    private double strikeOf(Line line) {
        return Numbers.parse(view.text(line, TAX_RATE)) == 1 ? 0 - Numbers.parse(view.text(line, TAX)) : Double.NaN;
    }

    private boolean guarantee() {
        double price = Numbers.parse(strike.getValue().strip());
        sellers.setInvalid(sellers.isEmpty());
        strike.setInvalid(!Double.isFinite(price));
        if (sellers.isInvalid() || strike.isInvalid()) {
            return false;
        }
        write(
                "Guarantee a price of " + Numbers.format(price),
                List.copyOf(sellers.getValue()),
                "1",
                Numbers.format(0 - price));
        return true;
    }

    /** Zeros, as a blank in a variant or in a row for certain times would leave the guarantee beneath it. */
    private void remove() {
        List<Line> guaranteed = sellers.getValue().stream()
                .filter(line -> !Double.isNaN(strikeOf(line)))
                .toList();
        if (guaranteed.isEmpty()) {
            throw new RefusedException("Choose those whose guaranteed price is to be removed.");
        }
        write("Remove a guaranteed price", guaranteed, "0", "0");
    }

    private void write(String summary, List<Line> lines, String rate, String tax) {
        List<CellEdit> edits = lines.stream()
                .flatMap(line -> Stream.of(
                        new CellEdit(line.id(), TAX_RATE, view.text(line, TAX_RATE), rate),
                        new CellEdit(line.id(), TAX, view.text(line, TAX), tax)))
                .toList();
        ConflictDialog.resolve(
                scenario,
                view,
                scenario.call(summary, draft -> draft.set(view.name(), edits)).conflicts());
    }
}
