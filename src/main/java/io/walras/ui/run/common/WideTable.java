package io.walras.ui.run.common;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import java.util.List;

/**
 * Holds a table that scrolls on the screen. Paper cannot, so there the table is set in as many blocks of columns as
 * its width needs, each of which repeats the columns that name the rows.
 */
@Tag("walras-wide-table")
public final class WideTable extends Component implements HasComponents {
    /**
     * What to print for a grid, which has only the rows that are in sight.
     *
     * @param figures for each column, whether it holds numbers
     * @param note stands above it
     */
    public record Printout(List<String> headings, List<Boolean> figures, List<List<String>> rows, String note) {}

    /** The first {@code repeated} columns are in every block, and the rest stay {@code together} in groups of that many. */
    public WideTable columns(int repeated, int together) {
        getElement()
                .setAttribute("repeated", String.valueOf(repeated))
                .setAttribute("together", String.valueOf(together));
        return this;
    }

    public void print(Printout printout) {
        getElement().setPropertyBean("printout", printout);
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://walras/wide-table.js");
    }
}
