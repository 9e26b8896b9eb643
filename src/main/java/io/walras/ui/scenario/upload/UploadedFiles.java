package io.walras.ui.scenario.upload;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadEvent;
import com.vaadin.flow.server.streams.UploadHandler;
import io.walras.access.RefusedException;
import io.walras.engine.Engine;
import io.walras.formats.ScenarioReader;
import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.formats.input.Mapping;
import io.walras.formats.matpower.Susceptance;
import io.walras.tables.Catalog;
import io.walras.tables.Names;
import io.walras.tables.Sheet;
import io.walras.tables.TableSchema;
import io.walras.ui.Toasts;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;

/** The files that were dropped so far, and the user's word on the names in them that are not known. */
final class UploadedFiles extends Div {
    private static final String KEEP = "Keep it, unused";
    private static final String DROP = "Leave it out";
    private static final String TOO_LARGE = "The files are larger than " + Limits.UPLOAD_BYTES / 1_000_000
            + " MB together. Zip them, or split the scenario.";
    private static final int MOST_ASKED = 60;

    /** A column of a table; or, with a blank column, the table. */
    private record Unknown(String table, String column) {}

    private final Catalog catalog = Engine.catalog();
    private final String soleTable;
    private final SortedMap<String, byte[]> files = new ConcurrentSkipListMap<>();
    private final Map<Unknown, Select<String>> answers = new LinkedHashMap<>();
    private final RadioButtonGroup<Susceptance> susceptance =
            new RadioButtonGroup<>("Susceptance of MATPOWER branches");
    private Runnable onChange = () -> {};

    /** A lone file that is no known table is taken to be {@code soleTable}, unless that is blank. */
    UploadedFiles(String soleTable) {
        this.soleTable = soleTable;
        addClassName("w-drop");
        Upload upload = new Upload((UploadHandler) this::receive);
        upload.setMaxFileSize(Limits.UPLOAD_BYTES);
        upload.addFileRejectedListener(rejected -> Toasts.problem(TOO_LARGE));
        upload.addAllFinishedListener(finished -> onChange.run());
        upload.addFileRemovedListener(removed -> {
            files.remove(removed.getFileName());
            answers.clear();
            onChange.run();
        });
        susceptance.setItems(Susceptance.values());
        susceptance.setItemLabelGenerator(Susceptance::description);
        susceptance.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        susceptance.setValue(Susceptance.PGLIB);
        susceptance.addValueChangeListener(change -> onChange.run());
        add(upload);
    }

    void onChange(Runnable listener) {
        onChange = listener;
    }

    boolean isEmpty() {
        return files.isEmpty();
    }

    /** No more is read than it takes to know that the limit is passed. */
    private void receive(UploadEvent event) throws IOException {
        files.remove(event.getFileName());
        try (InputStream content = event.getInputStream()) {
            files.put(event.getFileName(), content.readNBytes((int) Math.max(0, Limits.UPLOAD_BYTES + 1 - size())));
        }
    }

    private long size() {
        return files.values().stream().mapToLong(content -> content.length).sum();
    }

    Imported read() {
        if (size() > Limits.UPLOAD_BYTES) {
            throw new RefusedException(TOO_LARGE);
        }
        Imported imported = readOnce();
        List<Sheet> sheets = imported.layer().sheets();
        boolean guesses = !soleTable.isEmpty() && answers.isEmpty() && sheets.size() == 1;
        sheets.forEach(this::askAbout);
        Select<String> sole = guesses ? answers.get(new Unknown(sheets.get(0).name(), "")) : null;
        if (sole != null && catalog.table(soleTable).isPresent()) {
            sole.setValue(soleTable);
            return read();
        }
        return imported;
    }

    private Imported readOnce() {
        Mapping mapping = Mapping.NONE;
        for (Map.Entry<Unknown, Select<String>> answer : answers.entrySet()) {
            Unknown unknown = answer.getKey();
            String chosen = answer.getValue().getValue();
            String target = chosen.equals(DROP) ? "" : chosen;
            if (!chosen.equals(KEEP)) {
                mapping = unknown.column().isEmpty()
                        ? mapping.table(unknown.table(), target)
                        : mapping.column(unknown.table(), unknown.column(), target);
            }
        }
        String name = files.size() == 1 ? files.firstKey().replaceFirst("(?<=.)\\.[^.]*$", "") : "Uploaded scenario";
        return new ScenarioReader(catalog)
                .with(mapping)
                .with(susceptance.getValue())
                .read(
                        name,
                        files.entrySet().stream()
                                .map(file -> InputFile.of(file.getKey(), file.getValue()))
                                .toList());
    }

    private void askAbout(Sheet sheet) {
        TableSchema schema = catalog.table(sheet.name()).orElse(null);
        if (schema == null) {
            ask(
                    new Unknown(sheet.name(), ""),
                    "The table " + Names.quote(sheet.name()),
                    sheet.name(),
                    catalog.tableNames());
            return;
        }
        List<String> free = schema.columnNames().stream()
                .filter(name -> sheet.indexOf(name) < 0)
                .toList();
        sheet.columns().stream()
                .filter(column -> !column.isBlank() && schema.column(column).isEmpty())
                .forEach(column -> ask(
                        new Unknown(schema.name(), column),
                        Names.quote(column) + " in " + schema.name(),
                        column,
                        free));
    }

    /** A question stays once it is asked, so that its answer can be changed. The nearest name comes first. */
    private void ask(Unknown unknown, String label, String name, List<String> known) {
        if (answers.containsKey(unknown) || answers.size() >= MOST_ASKED) {
            return;
        }
        String nearest = Names.nearest(name, known).orElse("");
        Select<String> select = new Select<>();
        select.setLabel(label);
        select.setItems(Stream.concat(
                        Stream.of(KEEP, DROP), known.stream().sorted(Comparator.comparing(any -> !any.equals(nearest))))
                .toList());
        select.setHelperText(nearest.isEmpty() ? null : "The nearest is " + nearest + ".");
        select.setValue(KEEP);
        select.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                answers.keySet()
                        .removeIf(other ->
                                unknown.column().isEmpty() && other.table().equals(change.getOldValue()));
                onChange.run();
            }
        });
        answers.put(unknown, select);
    }

    /** The questions that these files raise, if any. */
    Component choices() {
        Div card = new Div();
        card.addClassNames("w-card", "w-stack");
        if (!answers.isEmpty()) {
            Div selects = new Div(answers.values().toArray(Component[]::new));
            selects.addClassName("w-form");
            card.add(new H2("What are these?"), selects);
        }
        if (files.keySet().stream()
                .anyMatch(name -> name.toLowerCase(Locale.ROOT).endsWith(".m"))) {
            card.add(susceptance);
        }
        card.setVisible(card.getComponentCount() > 0);
        return card;
    }
}
