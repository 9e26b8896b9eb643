package io.walras.ui.run.tables;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.renderer.LitRenderer;
import io.walras.analysis.Digits;
import io.walras.analysis.Price;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultColumn.Figures;
import io.walras.tables.ResultTable;
import io.walras.ui.run.common.Address;
import io.walras.ui.run.common.DriverLinks;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a table view, fetched as they scroll into sight. A click on a heading sorts, on a price explains, and on another number asks what drives it. */
final class ResultGrid extends Grid<ResultGrid.Line> {
    static final String SORT = "sort";

    /** A row as it is shown. Each cell has the address that explains it, or a blank. */
    record Line(int index, List<String> cells, List<String> links) {}

    private final Function<String, Measure> measures;
    private Address address = new Address("", Map.of());

    /** It keeps the columns of this table for life, each under the heading that is given for its name. */
    ResultGrid(ResultTable shape, Function<String, Measure> measures, Function<String, Component> heading) {
        this.measures = measures;
        addThemeVariants(GridVariant.LUMO_COMPACT);
        addClassName("w-result-grid");
        setSelectionMode(SelectionMode.NONE);
        for (int i = 0; i < shape.columns().size(); i++) {
            int position = i;
            ResultColumn column = shape.columns().get(i);
            String link = isPrice(column)
                    ? "title='Why this price?'"
                    : "class='w-driven' title='" + DriverLinks.QUESTION + "'";
            Column<Line> shown = holdsNumbers(shape, column)
                    ? addColumn(LitRenderer.<Line>of("${item.link ? html`<a href=${item.link} " + link
                                    + ">${item.text}</a>` : item.text}")
                            .withProperty("text", line -> line.cells().get(position))
                            .withProperty("link", line -> line.links().get(position)))
                    : addColumn(line -> line.cells().get(position));
            shown.setKey(column.name())
                    .setHeader(heading.apply(column.name()))
                    .setSortable(true)
                    .setResizable(true)
                    .setWidth("8.5rem")
                    .setTextAlign(column instanceof Figures ? ColumnTextAlign.END : ColumnTextAlign.START);
        }
        addSortListener(sorted -> {
            if (sorted.isFromClient() && !sortText().equals(address.get(SORT))) {
                address.with(SORT, sortText()).go();
            }
        });
    }

    void show(QueriedTable view, CellFormulas formulas, Address current) {
        address = current;
        String sort = address.get(SORT);
        if (!sortText().equals(sort)) {
            SortDirection direction = sort.startsWith("-") ? SortDirection.DESCENDING : SortDirection.ASCENDING;
            sort(Stream.ofNullable(getColumnByKey(sort.replaceFirst("^-", "")))
                    .map(column -> new GridSortOrder<>(column, direction))
                    .toList());
        }
        setItems(DataProvider.<Line>fromCallbacks(
                page -> {
                    ResultTable rows = view.read();
                    return IntStream.range(page.getOffset(), Math.min(rows.size(), page.getOffset() + page.getLimit()))
                            .mapToObj(row -> line(rows, row, view.query().pivot() == null, formulas));
                },
                all -> view.read().size()));
    }

    private String sortText() {
        return getSortOrder().stream()
                .map(order -> (order.getDirection() == SortDirection.DESCENDING ? "-" : "")
                        + order.getSorted().getKey())
                .findFirst()
                .orElse("");
    }

    private Line line(ResultTable rows, int row, boolean explained, CellFormulas formulas) {
        return new Line(
                row,
                cells(rows, row),
                rows.columns().stream()
                        .map(column -> explained && isPrice(column)
                                ? link(rows, row, column.name())
                                : holdsNumbers(rows, column)
                                                && !column.text(row).isEmpty()
                                        ? DriverLinks.url(address, formulas.of(rows, row, column.name()))
                                        : "")
                        .toList());
    }

    static List<String> cells(ResultTable rows, int row) {
        return rows.columns().stream()
                .map(column -> column instanceof Figures figures ? Digits.of(figures.value(row)) : column.text(row))
                .toList();
    }

    /** The summary has its numbers as text. */
    private static boolean holdsNumbers(ResultTable table, ResultColumn column) {
        return column instanceof Figures
                || (table.name().equals("summary") && column.name().equals("value"));
    }

    private boolean isPrice(ResultColumn column) {
        return column instanceof Figures
                && !measures.apply(column.name()).explanations().isEmpty();
    }

    private String link(ResultTable rows, int row, String column) {
        return Price.at(
                        measures.apply(column),
                        name -> rows.column(name).map(found -> found.text(row)).orElse(""))
                .map(price -> address.explaining(price).url())
                .orElse("");
    }
}
