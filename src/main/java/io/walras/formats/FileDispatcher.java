package io.walras.formats;

import io.walras.formats.csv.CsvInput;
import io.walras.formats.geojson.Feature;
import io.walras.formats.geojson.GeoJsonInput;
import io.walras.formats.geojson.RoadMap;
import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import io.walras.formats.matpower.MatlabScript;
import io.walras.formats.matpower.MatpowerCase;
import io.walras.formats.normalise.Normaliser;
import io.walras.formats.pypsa.PypsaNetwork;
import io.walras.formats.workbook.WorkbookInput;
import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import io.walras.tables.Layer;
import io.walras.tables.Overlay;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts the files of one import by kind, and hands each to its reader. */
final class FileDispatcher {
    private static final Set<String> DELIMITED = Set.of("csv", "tsv", "tab", "txt");
    private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls", "ods");
    private static final Set<String> OTHER_SPREADSHEETS = Set.of("xlsb", "numbers");
    private static final Set<String> MAPS = Set.of("geojson", "json");
    private static final int SIGNATURE_BYTES = 4;
    private static final Pattern CLUTTER =
            Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.(?!\\.?/).*|~\\$[^/]*|thumbs\\.db|desktop\\.ini)");
    private static final int DEEPEST_ZIP = 2;

    private final ReadSettings settings;
    private final TableNames tableNames;
    private final ImportContext reading;
    private final Normaliser normaliser;
    private final List<Grid> grids = new ArrayList<>();
    private final List<Sheet> converted = new ArrayList<>();
    private final List<Feature> features = new ArrayList<>();

    FileDispatcher(ReadSettings settings, ImportContext reading) {
        this.settings = settings;
        this.tableNames = new TableNames(settings, reading);
        this.reading = reading;
        this.normaliser = new Normaliser(settings.catalog(), settings.mapping(), reading);
    }

    /** Whether a file's name says that it may hold tables. */
    static boolean isData(InputFile file) {
        String extension = file.extension();
        return !CLUTTER.matcher(file.path()).matches()
                && !(TableNames.isNotes(file.stem()) && extension.equals("txt"))
                && (Set.of("m", "zip").contains(extension)
                        || Stream.of(DELIMITED, WORKBOOKS, OTHER_SPREADSHEETS, MAPS)
                                .anyMatch(kind -> kind.contains(extension)));
    }

    /** In the catalog's order, and then those that it does not know. */
    List<Sheet> read(List<InputFile> files) {
        ImportContext.check(Cell.NOWHERE, files.size(), Limits.FILES, "files");
        ImportContext.checkBytes(
                Cell.NOWHERE,
                files.stream()
                        .filter(file -> files.size() == 1 || isData(file))
                        .mapToLong(InputFile::size)
                        .sum(),
                Limits.UPLOAD_BYTES,
                "of files");
        if (files.size() == 1) {
            take(files.get(0), files, 0);
        } else {
            takeAll(files, 0);
        }
        List<Sheet> sheets = new ArrayList<>(converted);
        sheets.addAll(normaliser.normalise(grids));
        if (!features.isEmpty()) {
            addRoadMap(sheets);
        }
        reading.stopIfRefused();
        if (sheets.isEmpty()) {
            throw new BadInputException(
                    Cell.NOWHERE,
                    "No table was found. Give CSV files, a zip of them, a workbook, a MATPOWER case, a PyPSA"
                            + " network or GeoJSON.");
        }
        List<String> order = settings.catalog().tableNames();
        sheets.sort(Comparator.comparingInt(
                sheet -> order.contains(sheet.name()) ? order.indexOf(sheet.name()) : order.size()));
        return List.copyOf(sheets);
    }

    /** The map goes beneath a table of the same name, which can then add to its rows or change them. */
    private void addRoadMap(List<Sheet> sheets) {
        Layer tables = new Layer("", List.copyOf(sheets));
        if (sheets.isEmpty()) {
            sheets.add(Sheet.of("commodities", List.of("commodity"), List.of(List.of("good"))));
            reading.converted(
                    "GeoJSON: a scenario needs a commodity, so there is one named good. Rename it, or add your own.");
        }
        for (Sheet drawn : RoadMap.convert(features, tables.sheet("nodes"), settings.costPerKm(), reading)) {
            Sheet typed = tables.sheet(drawn.name()).orElse(null);
            if (typed == null) {
                sheets.add(drawn);
            } else {
                Sheet joined =
                        Overlay.join(settings.catalog().table(drawn.name()).orElseThrow(), drawn, typed);
                sheets.set(
                        sheets.indexOf(typed),
                        Sheet.of(
                                joined.name(),
                                joined.columns(),
                                joined.rows().stream().map(Row::cells).toList()));
            }
        }
    }

    private void takeAll(List<InputFile> all, int depth) {
        List<InputFile> files =
                mainFolder(all.stream().filter(FileDispatcher::isData).toList());
        all.stream()
                .filter(file -> !isData(file) && !CLUTTER.matcher(file.path()).matches())
                .forEach(this::leaveOut);
        if (PypsaNetwork.isNetwork(files)) {
            converted.addAll(PypsaNetwork.convert(files, reading));
        } else {
            files.forEach(file -> take(file, files, depth));
        }
    }

    private void leaveOut(InputFile file) {
        if (tableNames.isTable(file.stem())) {
            reading.warn(
                    Cell.of(file.name()),
                    "This kind of file is not read. Save it as CSV or .xlsx if it holds the table.");
        }
    }

    /** The topmost folder that has a known table in it, or failing that any data. */
    private List<InputFile> mainFolder(List<InputFile> files) {
        Map<String, List<InputFile>> folders =
                files.stream().collect(Collectors.groupingBy(InputFile::folder, TreeMap::new, Collectors.toList()));
        Comparator<String> rank = Comparator.<String, Boolean>comparing(folder ->
                        folders.getOrDefault(folder, List.of()).stream().noneMatch(this::isPromising))
                .thenComparingLong(
                        folder -> folder.chars().filter(c -> c == '/').count());
        String main = folders.keySet().stream().min(rank).orElse("");
        List<String> rivals = folders.keySet().stream()
                .filter(folder -> rank.compare(folder, main) == 0)
                .toList();
        if (rivals.size() > 1) {
            throw new BadInputException(
                    Cell.NOWHERE,
                    "There are tables in several folders: " + ImportContext.list(rivals)
                            + ". Give one of them, or put their files together.");
        }
        List<String> others =
                folders.keySet().stream().filter(folder -> !folder.equals(main)).toList();
        if (!others.isEmpty()) {
            reading.warn(
                    Cell.NOWHERE,
                    "The files in " + ImportContext.list(others)
                            + " are not used. Put them beside the other tables if they should be.");
        }
        return folders.getOrDefault(main, List.of()).stream()
                .sorted(Comparator.comparing(InputFile::name))
                .toList();
    }

    private boolean isPromising(InputFile file) {
        return tableNames.isTable(file.stem())
                || file.stem().equals("buses")
                || WORKBOOKS.contains(file.extension())
                || Set.of("m", "geojson").contains(file.extension());
    }

    /** Goes by a file's first bytes before its name, which a script that uploads it may have made up. */
    private void take(InputFile file, List<InputFile> neighbours, int depth) {
        try {
            byte[] head = file.head(SIGNATURE_BYTES);
            String extension = file.extension();
            if (OTHER_SPREADSHEETS.contains(extension)) {
                refuseOrLeaveOut(file, neighbours, "This is a spreadsheet in another format. Save it as .xlsx.");
            } else if (WorkbookInput.isBinary(file)) {
                takeWorkbook(file, WorkbookInput.readBinary(file, reading));
            } else if (ZipInput.isZip(head)) {
                takeZip(file, depth);
            } else if (PypsaNetwork.isNetCdf(head)) {
                converted.addAll(PypsaNetwork.convertNetCdf(file, reading));
            } else if (extension.equals("nc")) {
                throw new BadInputException(
                        Cell.of(file.name()),
                        "This is not a netCDF-4 file inside. Export it again, with the Python package netCDF4 installed.");
            } else if (Set.of("xls", "ods").contains(extension)) {
                // Web sites give the name .xls to pages and to text.
                refuseOrLeaveOut(
                        file, neighbours, "This is not a ." + extension + " file inside. Save it as .xlsx or CSV.");
            } else if (extension.equals("zip") || WORKBOOKS.contains(extension)) {
                throw new BadInputException(
                        Cell.of(file.name()), "This is not a ." + extension + " file inside. Save it again.");
            } else if (extension.equals("m")) {
                takeScript(file, neighbours);
            } else if (MAPS.contains(extension)) {
                takeMap(file, neighbours);
            } else if (DELIMITED.contains(extension) || tableNames.isTable(file.stem())) {
                takeDelimited(file, neighbours);
            } else {
                refuseOrLeaveOut(
                        file,
                        neighbours,
                        "This kind of file is not read. Give CSV files, a zip of them, a workbook (.xlsx, .xls or .ods), a MATPOWER .m case, a PyPSA network or GeoJSON.");
            }
        } catch (InputFile.Unsupported kind) {
            refuseOrLeaveOut(file, neighbours, String.valueOf(kind.getMessage()));
        } catch (IOException | UncheckedIOException e) {
            throw file.unreadable(e);
        }
    }

    private void refuseOrLeaveOut(InputFile file, List<InputFile> neighbours, String why) {
        if (neighbours.size() == 1 || tableNames.isTable(file.stem())) {
            reading.refuse(Cell.of(file.name()), why);
        } else {
            reading.warn(Cell.of(file.name()), why);
        }
    }

    private void takeScript(InputFile file, List<InputFile> neighbours) throws IOException {
        MatlabScript script = MatlabScript.read(file, reading);
        if (neighbours.size() == 1 || script.has("bus")) {
            converted.addAll(MatpowerCase.convert(script, settings.susceptance(), reading));
        } else {
            reading.converted(file.name() + " is not a MATPOWER case, and was left out.");
        }
    }

    private void takeMap(InputFile file, List<InputFile> neighbours) throws IOException {
        if (neighbours.size() == 1 || file.extension().equals("geojson") || GeoJsonInput.looksLikeGeoJson(file)) {
            features.addAll(GeoJsonInput.read(file, reading));
        } else {
            leaveOut(file);
        }
    }

    private void takeZip(InputFile file, int depth) throws IOException {
        ImportContext.check(Cell.of(file.name()), depth, DEEPEST_ZIP, "zips inside each other");
        List<InputFile> entries = ZipInput.entries(file, reading);
        if (WorkbookInput.isWorkbook(entries)) {
            takeWorkbook(file, WorkbookInput.read(file, entries, reading));
        } else {
            takeAll(entries, depth + 1);
        }
    }

    private void takeWorkbook(InputFile file, List<Grid> all) throws IOException {
        List<Grid> sheets = all.stream().filter(grid -> !grid.lines().isEmpty()).toList();
        List<String> names = sheets.stream().map(Grid::name).toList();
        if (PypsaNetwork.isWorkbook(names)) {
            converted.addAll(PypsaNetwork.convertWorkbook(
                    sheets.stream()
                            .filter(sheet -> !TableNames.isNotes(sheet.name()))
                            .toList(),
                    reading));
            return;
        }
        boolean namedByFile = names.stream().noneMatch(tableNames::isTable)
                && names.stream().filter(name -> !TableNames.isNotes(name)).count() == 1
                && tableNames.isTable(file.stem());
        for (Grid grid : sheets) {
            String table = tableNames.resolve(
                    namedByFile && !TableNames.isNotes(grid.name()) ? file.stem() : grid.name(), names);
            if (!table.isEmpty()) {
                grid.rename(table);
                grids.add(grid);
            }
        }
    }

    private void takeDelimited(InputFile file, List<InputFile> neighbours) throws IOException {
        String table = tableNames.resolve(
                Grid.clean(file.stem()),
                neighbours.stream().map(InputFile::stem).toList());
        if (table.isEmpty()) {
            return;
        }
        Grid grid = CsvInput.read(file, normaliser.headings(table), reading);
        if (grid.lines().isEmpty()) {
            reading.warn(Cell.of(table), file.name() + " is empty. Save it again if it should hold rows.");
        }
        grids.add(grid);
    }
}
