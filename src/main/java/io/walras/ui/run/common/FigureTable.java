package io.walras.ui.run.common;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.List;
import java.util.stream.Stream;

/** A short table to read or print: a name in the first column and figures in the rest. */
public final class FigureTable extends NativeTable {
    public FigureTable(String... headings) {
        this(List.of(headings));
    }

    public FigureTable(List<String> headings) {
        addClassName("w-ledger");
        NativeTableRow row = getHead().addRow();
        for (String heading : headings) {
            NativeTableHeaderCell cell = new NativeTableHeaderCell(heading);
            cell.getElement().setAttribute("scope", "col");
            row.add(cell);
        }
    }

    public NativeTableRow row(String name, String... figures) {
        return row(new Text(name), Stream.of(figures).map(Text::new).toArray(Component[]::new));
    }

    public NativeTableRow row(Component name, Component... figures) {
        NativeTableHeaderCell first = new NativeTableHeaderCell(name);
        first.getElement().setAttribute("scope", "row");
        NativeTableRow row = new NativeTableRow(first);
        Stream.of(figures).forEach(figure -> row.add(new NativeTableCell(figure)));
        getBody().add(row);
        return row;
    }
}
