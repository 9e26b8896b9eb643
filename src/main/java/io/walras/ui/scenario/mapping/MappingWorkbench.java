package io.walras.ui.scenario.mapping;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import io.walras.access.Caller;
import io.walras.engine.Engine;
import io.walras.formats.SourceReader;
import io.walras.formats.input.InputFile;
import io.walras.formats.mapping.FirstGuess;
import io.walras.formats.mapping.ImportMapping;
import io.walras.formats.mapping.MappedTables;
import io.walras.formats.mapping.Mapper;
import io.walras.formats.publishers.Publishers;
import io.walras.formats.source.SourceTable;
import io.walras.formats.time.TimeMapping;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.ui.scenario.mapping.MappingLibrary.Start;
import io.walras.workspace.mappings.SavedMappings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One file with its mapping. Each change in the form is applied at once, and shown beside it. */
@StyleSheet("context://walras/mapping.css")
public final class MappingWorkbench extends Div {
    /** Where the tables are to go. */
    public interface Destination {
        UUID team();

        /** The tables that are there already, whose names the file's may be matched to. */
        Layer tables();

        /** What storing these would change, and the way to do it. */
        Component offer(Layer mapped);
    }

    private final InputFile file;
    private final Destination destination;
    private final KnownNames known;
    private final Div formHolder = new Div();
    private final MappingPreview preview = new MappingPreview();
    private final Div outcome = new Div();
    private final Map<List<Object>, SourceTable> lastRead = new HashMap<>();
    private MappingForm form;

    public MappingWorkbench(InputFile file, SavedMappings saved, Caller caller, Destination destination) {
        this.file = file;
        this.destination = destination;
        known = new KnownNames(destination.tables());
        MappingLibrary library =
                new MappingLibrary(saved, caller, destination.team(), starts(), this::mapping, this::load);
        outcome.addClassName("w-stack");
        Div results = new Div(preview, outcome);
        results.addClassNames("w-stack", "w-mapping-results");
        Div columns = new Div(formHolder, results);
        columns.addClassName("w-mapping");
        add(library, columns);
        addClassName("w-stack");
        form = form(library.pick(start -> attempt(() -> apply(start.mapping())).isPresent()));
        refresh();
    }

    /** Applies the mapping again, as the destination or its choices have changed. */
    public void refresh() {
        ImportMapping mapping = mapping();
        outcome.removeAll();
        try {
            MappedTables mapped = apply(mapping);
            form.showNames(mapped);
            preview.show(source(mapping), mapped);
            outcome.add(destination.offer(new Layer(file.stem(), mapped.layer().sheets())));
        } catch (BadInputException refusal) {
            preview.showRefusal(attempt(() -> source(mapping)), refusal.problems());
        }
    }

    private ImportMapping mapping() {
        return form.value();
    }

    private List<Start> starts() {
        ImportMapping blank = ImportMapping.of(TimeMapping.NONE, List.of());
        Optional<SourceTable> source = attempt(() -> source(blank));
        return Stream.concat(
                        source
                                .flatMap(Publishers::recognise)
                                .map(found -> new Start("Recognised: " + found.description(), "", found.mapping()))
                                .stream(),
                        Stream.of(new Start(
                                "A new mapping",
                                "",
                                source.flatMap(table -> attempt(() -> FirstGuess.of(table)))
                                        .orElse(blank))))
                .toList();
    }

    private void load(ImportMapping mapping) {
        form = form(mapping);
        refresh();
    }

    private MappingForm form(ImportMapping mapping) {
        SourceTable source = attempt(() -> mapping.unpivot().unpivot(source(mapping)))
                .or(() -> attempt(() -> source(mapping)))
                .orElse(SourceTable.NONE);
        MappingForm made = new MappingForm(source, mapping, known, this::refresh, () -> {
            load(mapping());
            form.openFileSection();
        });
        formHolder.removeAll();
        formHolder.add(made);
        return made;
    }

    private MappedTables apply(ImportMapping mapping) {
        return Mapper.apply(source(mapping), mapping, Engine.catalog());
    }

    private SourceTable source(ImportMapping mapping) {
        List<Object> key = List.of(mapping.sheet(), Optional.ofNullable(mapping.header()));
        lastRead.keySet().retainAll(Set.of(key));
        return lastRead.computeIfAbsent(key, unused -> SourceReader.read(file, mapping.sheet(), mapping.header()));
    }

    /** For what {@link #refresh} will report if it matters. */
    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (BadInputException refusal) {
            return Optional.empty();
        }
    }
}
