package io.walras.formats;

import static io.walras.formats.Samples.CATALOG;
import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.tableNames;
import static io.walras.formats.Samples.warnings;
import static io.walras.formats.Samples.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    private static final String NODES = "node\nA\n";

    @TempDir
    Path folder;

    @Test
    void aZipMayHaveATopFolderAndClutter() {
        Imported imported = read(InputFile.of(
                "upload",
                zip(
                        "Sweden\\plants.csv",
                        "plant\nP\n",
                        "Sweden/nodes.csv",
                        NODES,
                        "__MACOSX/Sweden/._nodes.csv",
                        "\0\5",
                        "Sweden/.DS_Store",
                        "\0",
                        "Sweden/README.txt",
                        "Hello, \"you",
                        "Sweden/~$plants.xlsx",
                        "lock",
                        "Sweden/map.png",
                        "")));

        assertThat(tableNames(imported)).containsExactly("nodes", "plants");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void otherFoldersAreNamedAndNotMixedIn() {
        assertThat(warnings(read(InputFile.of("a.zip", zip("nodes.csv", NODES, "dry/nodes.csv", NODES)))))
                .contains("\"dry/\"", "not used");
        assertRefused(() -> read(InputFile.of("a.zip", zip("wet/nodes.csv", NODES, "dry/nodes.csv", NODES))))
                .contains("several folders");
    }

    @Test
    void pathsInAZipOrInATablesNameNeverReachTheDisk() throws IOException {
        Path zip =
                Files.write(Files.createDirectory(folder.resolve("in")).resolve("a.zip"), zip("../nodes.csv", NODES));
        List<Sheet> sheets = new ArrayList<>(READER.read(zip).layer().sheets());
        sheets.add(Sheet.of("../up", List.of("a"), List.of()));

        new ScenarioWriter(CATALOG).folder(new Layer("a", sheets), folder.resolve("out"));

        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile))
                    .containsExactlyInAnyOrder(zip, folder.resolve("out/nodes.csv"), folder.resolve("out/___up.csv"));
        }
    }

    @Test
    void aFolderIsReadWithoutTheFoldersInIt() throws IOException {
        Files.writeString(folder.resolve("nodes.tsv"), NODES);
        Files.writeString(Files.createDirectory(folder.resolve("results")).resolve("prices.csv"), "price\n1\n");

        Imported imported = READER.read(folder);

        assertThat(tableNames(imported)).containsExactly("nodes");
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void aDownloadsNameStillGivesItsTableUnlessThereAreTwo() {
        assertThat(tableNames(read(
                        file("Ethiopia - nodes (1).csv", NODES),
                        file("plants.csv", "plant\n"),
                        file("plants (2).csv", "plant\n"))))
                .containsExactly("nodes", "plants", "plants (2)");
    }

    @Test
    void whatCannotBeReadIsNamed() {
        byte[] zip = zip("nodes.csv", NODES);

        assertRefused(() -> READER.read(folder.resolve("nowhere"))).contains("no file or folder", "nowhere");
        assertRefused(() -> READER.read(folder)).contains("No table was found");
        assertRefused(() -> read(InputFile.of("a.zip", Arrays.copyOf(zip, zip.length / 2))))
                .contains("a.zip", "damaged");
        assertRefused(() -> read("model.xlsx", NODES)).contains("model.xlsx", "not a .xlsx file");
        assertRefused(() -> read(file("nodes.csv", NODES), file("plants.ods", "")))
                .contains("plants.ods", "Save it as .xlsx");
        assertRefused(() -> read("report.pdf", "%PDF")).contains("report.pdf", "not read");
    }
}
