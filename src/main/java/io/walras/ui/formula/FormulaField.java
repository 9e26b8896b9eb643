package io.walras.ui.formula;

import com.vaadin.flow.component.customfield.CustomField;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import io.walras.tables.formula.FormulaException;
import io.walras.tables.formula.FormulaParser;
import io.walras.ui.run.common.Widgets;
import java.util.ArrayList;
import java.util.List;

/**
 * A field for a formula. It completes tables, columns and names, marks a fault at its characters, and says what each
 * measure matches and what it comes to. Its value follows every keystroke.
 */
@StyleSheet("context://walras/formula.css")
public final class FormulaField extends CustomField<String> {
    private static final String HINT = "Type to choose a table and its column, and then [ to filter its rows."
            + " Join these and numbers with + - * / and brackets.";

    private final transient FormulaScope scope;
    private final boolean ofRule;
    private final FormulaBox box;
    private final Div notes = Widgets.box("w-formula-notes");
    private String over = "all";
    private boolean required;

    /** @param ofRule whether it must be linear in what agents decide */
    public FormulaField(String label, FormulaScope scope, boolean ofRule) {
        super("", true);
        this.scope = scope;
        this.ofRule = ofRule;
        setLabel(label);
        setManualValidation(true);
        addClassName("w-formula");
        box = new FormulaBox(label);
        box.onInput(caret -> {
            updateValue();
            box.offer(
                    caret < 0 || box.text().length() > FormulaParser.LONGEST
                            ? Completions.NONE
                            : Completions.at(box.text(), caret, ofRule, scope));
        });
        box.onPause(this::check);
        notes.getElement().setAttribute("role", "status");
        add(box, notes);
        show(FormulaReview.NONE);
    }

    /** The windows in which to show its value: {@code period}, {@code year} or, at first, {@code all}. */
    public void setOver(String window) {
        if (!over.equals(window)) {
            over = window;
            check();
        }
    }

    /** Runs when what was typed is left, or Enter is pressed. */
    public void onCommit(Runnable action) {
        box.onCommit(action);
    }

    /** Shows what there is to say of the formula, and tells whether it has no fault. A blank one has none. */
    public boolean check() {
        FormulaReview review =
                box.text().isBlank() ? FormulaReview.NONE : FormulaReview.of(box.text(), ofRule, over, scope);
        show(review);
        return review.fault().isEmpty();
    }

    @Override
    public void setReadOnly(boolean readOnly) {
        super.setReadOnly(readOnly);
        box.setReadOnly(readOnly);
    }

    /** Vaadin would mark the group around the box as required, which ARIA forbids. */
    @Override
    public void setRequiredIndicatorVisible(boolean visible) {
        required = visible;
        setClassName("w-required", visible);
    }

    @Override
    public boolean isRequiredIndicatorVisible() {
        return required;
    }

    @Override
    protected String generateModelValue() {
        return box.text();
    }

    @Override
    protected void setPresentationValue(String text) {
        box.setText(text);
        check();
    }

    private void show(FormulaReview review) {
        notes.removeAll();
        List<FormulaBox.Mark> marks = new ArrayList<>();
        review.fault().ifPresent(fault -> marks.add(remark(fault, true)));
        review.doubts().forEach(doubt -> marks.add(remark(doubt, false)));
        box.mark(marks);
        for (FormulaReview.Term term : review.terms()) {
            notes.add(Widgets.box(
                    "w-formula-term",
                    new Code(term.text()),
                    new Span(term.value()),
                    Widgets.span("w-muted", term.matches())));
        }
        if (box.text().isBlank()) {
            notes.add(Widgets.span("w-muted", HINT));
        } else if (!review.verdict().isEmpty()) {
            notes.add(Widgets.span("w-formula-verdict", review.verdict()));
        }
    }

    private FormulaBox.Mark remark(FormulaException problem, boolean error) {
        notes.add(Widgets.span(error ? "w-formula-error" : "w-formula-warning", String.valueOf(problem.getMessage())));
        return new FormulaBox.Mark(problem.span().start(), problem.span().end(), error);
    }
}
