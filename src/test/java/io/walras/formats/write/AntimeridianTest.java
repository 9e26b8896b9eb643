package io.walras.formats.write;

import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.solve;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.Imported;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntimeridianTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            170  | -150 | MultiLineString | [[[170,0],[180,2]],[[-180,2],[-150,8]]]
            -170 | 150  | MultiLineString | [[[-170,0],[-180,2]],[[180,2],[150,8]]]
            170  | 210  | MultiLineString | [[[170,0],[180,2]],[[-180,2],[-150,8]]]
            180  | -150 | LineString      | [[-180,0],[-150,8]]
            170  | -180 | LineString      | [[170,0],[180,8]]
            -90  | 90   | LineString      | [[-90,0],[90,8]]
            """)
    void aFlowIsCutAt180Degrees(int from, int to, String type, String coordinates) throws IOException {
        Imported islands = read(
                file("commodities.csv", "commodity\ncopra"),
                file("nodes.csv", "node,longitude,latitude\nA," + from + ",0\nB," + to + ",8"),
                file("roads.csv", "road,from,to,cost\nferry,A,B,1"),
                file("suppliers.csv", "supplier,node,commodity\nfarm,A,copra"),
                file("demand.csv", "place,commodity,quantity\nB,copra,1"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        ResultWriter.geoJson(solve(islands).tables(), out);

        assertThat(out.toString(UTF_8).replace(".0", ""))
                .contains("{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}");
    }
}
