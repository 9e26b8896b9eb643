package io.walras.ui.scenario.common;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import io.walras.access.NotFoundException;
import io.walras.tables.Cell;
import io.walras.workspace.RowId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The addresses of scenario pages, relative to the app's root. */
public final class ScenarioLinks {
    private ScenarioLinks() {}

    public static String to(UUID scenario) {
        return "scenarios/" + scenario;
    }

    /** Opens a scenario at a cell of any of its layers; at the table, if that row is not there. */
    public static String to(UUID scenario, Cell cell) {
        return to(scenario) + (cell.table().isEmpty() ? "" : "?" + query(cell).getQueryString());
    }

    /** With a table's name, a lone file is taken to be that table whatever it is called. */
    public static String uploadInto(UUID scenario, String table) {
        return "upload?into=" + scenario
                + (table.isEmpty()
                        ? ""
                        : "&" + QueryParameters.of("table", table).getQueryString());
    }

    public static String importInto(UUID scenario) {
        return "import?into=" + scenario;
    }

    public static String uploadVariantOf(UUID parent) {
        return "upload?parent=" + parent;
    }

    /** Goes to an address. {@link UI#navigate(String)} would take its query for part of the path. */
    public static void go(String address) {
        Location location = new Location(address);
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }

    /** An id from an address. Text that is no id names nothing. */
    public static UUID id(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException malformed) {
            throw new NotFoundException();
        }
    }

    static QueryParameters query(Cell cell) {
        Map<String, List<String>> parts = new LinkedHashMap<>();
        parts.put("table", List.of(cell.table()));
        if (cell.row() > 0) {
            parts.put("row", List.of(new RowId(cell.layer(), cell.row()).toString()));
        }
        if (!cell.column().isEmpty()) {
            parts.put("column", List.of(cell.column()));
        }
        return new QueryParameters(parts);
    }
}
