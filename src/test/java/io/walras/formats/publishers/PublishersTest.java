package io.walras.formats.publishers;

import static io.walras.formats.mapping.Downloads.leftOut;
import static io.walras.formats.mapping.Downloads.lines;
import static io.walras.formats.mapping.Downloads.recognised;
import static io.walras.formats.mapping.Downloads.source;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Engine;
import io.walras.engine.SolveOptions;
import io.walras.formats.ScenarioReader;
import io.walras.formats.SourceReader;
import io.walras.formats.input.InputFile;
import io.walras.formats.mapping.MappedTables;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.Sheet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples have the shapes of the publishers' files, and invented numbers. */
class PublishersTest {
    private static final String WFP = """
            date,admin1,admin2,market,latitude,longitude,category,commodity,unit,priceflag,pricetype,currency,price,usdprice
            #date,#adm1+name,#adm2+name,#loc+market+name,#geo+lat,#geo+lon,#item+type,#item+name,#item+unit,#item+price+flag,#item+price+type,#currency,#value,#value+usd
            2030-01-15,Coast,Bay,Port,-4.5,39.5,cereals,Maize,90 KG,actual,Wholesale,KES,2700,27
            2030-01-15,Coast,Bay,Port,-4.5,39.5,cereals,Maize,KG,actual,Retail,KES,50,0.5
            2030-03-15,Coast,Bay,Port,-4.5,39.5,cereals,Maize,KG,actual,Wholesale,KES,32,0.32
            2030-03-15,Coast,Bay,Port,-4.5,39.5,cereals,Maize,50 KG,actual,Wholesale,KES,1500,15
            2030-01-15,East,Hill,Town,,,cereals,Maize,400 G,aggregate,Retail,KES,16,0.16
            2030-01-15,East,Hill,Town,,,dairy,Milk,500 ML,actual,Retail,KES,45,0.45
            2030-01-15,East,Hill,Town,,,dairy,Eggs,30 pcs,actual,Retail,KES,360,3.6
            2030-03-15,East,Hill,Town,,,dairy,Milk,L,actual,Retail,KES,,
            2030-04-15,East,Hill,Town,,,dairy,Milk,L,forecast,Retail,KES,0,0
            """;

    @Test
    void wfpPricesAreByTheTonneLitreOrPieceAndRetailIsNeverMixedWithWholesale() {
        MappedTables tables = recognised(WFP);

        assertThat(lines(tables, "nodes")).containsExactly("node|latitude|longitude", "Port|-4.5|39.5", "Town||");
        assertThat(lines(tables, "commodities")).containsExactly("commodity|unit", "Maize|t", "Milk|L", "Eggs|piece");
        assertThat(lines(tables, "observed_prices"))
                .containsExactly(
                        "period|node|commodity|price",
                        "2030-01|Port|Maize|30000",
                        "2030-03|Port|Maize|31000",
                        "2030-01|Town|Maize|40000",
                        "2030-01|Town|Milk|90",
                        "2030-01|Town|Eggs|12");
        assertThat(leftOut(tables))
                .containsExactly(
                        "1 of HXL tags",
                        "1 where priceflag is \"forecast\"",
                        "1 where pricetype is \"Retail\" and there is \"Wholesale\" too",
                        "1 with no value");
        assertThat(Engine.check(List.of(tables.layer()))).noneMatch(Problem::isError);
    }

    @Test
    void wfpAsASpreadsheetSavesIt() {
        String saved = "Prices of food\n\n"
                + WFP.replace(',', ';')
                        .replace('.', ',')
                        .replaceAll("2030-(\\d\\d)-15", "15/$1/2030")
                        .replace("market;", "MARKET;")
                + "\nSource: a download\n";

        assertThat(recognised(saved).layer()).isEqualTo(recognised(WFP).layer());
    }

    @Test
    void wfpWithSixteenColumnsNoTagsTwoCurrenciesAndNamesakes() {
        MappedTables tables = recognised("""
                date,admin1,admin2,market,market_id,latitude,longitude,category,commodity,commodity_id,unit,priceflag,pricetype,currency,price,usdprice
                2030-01-15,North,A,Centre,1,9,44,oil,Oil,7,L,actual,Retail,SLS,9000,2
                2030-02-15,North,A,Centre,1,9,44,oil,Oil,7,L,actual,Retail,SLS,9900,2.2
                2030-01-15,South,A,Centre,2,2,45,oil,Oil,7,KG,actual,Retail,SOS,60000,3
                """);

        assertThat(lines(tables, "observed_prices"))
                .endsWith("2030-01|Centre|Oil|2", "2030-02|Centre|Oil|2.2", "2030-01|Centre (South, 2)|Oil (t)|3000");
    }

    @Test
    void faostatLongLeavesOutWhatIsFlaggedMissingThoughItSaysZero() {
        MappedTables tables = recognised("""
                \uFEFFDomain Code,Area Code (M49),Area,Element Code,Element,Item Code (CPC),Item,Year Code,Year,Unit,Value,Flag,Note
                QCL,516,Namibia,5312,Area harvested,0112,Maize (corn),2030,2030,ha,5000,A,
                QCL,516,Namibia,5412,Yield,0112,Maize (corn),2030,2030,kg/ha,2150.5,A,
                QCL,516,Namibia,5510,Production,0112,Maize (corn),2030,2030,t,10752.5,A,
                QCL,516,Namibia,5312,Area harvested,0112,Maize (corn),2031,2031,ha,0,M,
                QCL,516,Namibia,5312,Area harvested,0112,Maize (corn),2032,2032,ha,0,A,
                QCL,516,Namibia,5419,Yield,0118,Millet,2030,2030,100 g/ha,3000,E,
                QCL,516,Namibia,5420,Yield,02211,Raw milk,2030,2030,100 g/An,4000,E,
                QCL,002,Africa,5312,Area harvested,0112,Maize (corn),2030,2030,ha,90000,A,
                """);

        assertThat(lines(tables, "crops"))
                .containsExactly(
                        "place|commodity|year|yield", "Namibia|Maize (corn)|2030|2.1505", "Namibia|Millet|2030|0.3");
        assertThat(lines(tables, "observed_areas"))
                .containsExactly(
                        "period|place|commodity|area", "2030|Namibia|Maize (corn)|5000", "2032|Namibia|Maize (corn)|0");
        assertThat(leftOut(tables)).hasSize(4).contains("1 where Flag is \"M\"", "1 where Area is \"Africa\"");
        assertThat(Engine.check(List.of(tables.layer()))).noneMatch(Problem::isError);
    }

    @Test
    void faostatWideWithFlagsAndATotalAmongTheItems() {
        MappedTables tables = recognised("""
                Area Code,Area,Item Code,Item,Element Code,Element,Unit,Y2030,Y2030F,Y2030N,Y2031,Y2031F,Y2031N
                10,Oz,15,Wheat,5312,Area harvested,1000 ha,0,M,,1.250,F,a note
                10,Oz,15,Wheat,5419,Yield,hg/ha,,,,16917.000000,Fc,
                10,Oz,1717,"Cereals, Total",5312,Area harvested,ha,7,A,,8,A,
                """);

        assertThat(lines(tables, "crops")).containsExactly("place|commodity|year|yield", "Oz|Wheat|2031|1.6917");
        assertThat(lines(tables, "observed_areas"))
                .containsExactly("period|place|commodity|area", "2031|Oz|Wheat|1250");
    }

    @Test
    void faostatWithNoYieldDividesProductionByArea() {
        MappedTables tables = recognised("""
                Area,Element,Item,Year,Unit,Value
                Oz,Area harvested,Wheat,2030,ha,40
                Oz,Production,Wheat,2030,tonnes,100
                Oz,Area harvested,Wheat,2031,ha,0
                Oz,Production,Wheat,2031,tonnes,0
                Oz,Area harvested,Wheat,2032,ha,10
                """);

        assertThat(lines(tables, "crops")).containsExactly("place|commodity|year|yield", "Oz|Wheat|2030|2.5");
    }

    @Test
    void otherFaostatDomainsBecomeSeries() {
        byte[] latin = """
                Area Code,Area,Item,Element,Unit,Y2030,Y2031
                107,Côte,Nitrogen (total),Agricultural Use,tonnes,300,
                41,"China, mainland",Nitrogen (total),Agricultural Use,tonnes,2000,3000
                351,China,Nitrogen (total),Agricultural Use,tonnes,2100,3100
                5000,World,Nitrogen (total),Agricultural Use,tonnes,9000,9900
                """.getBytes(ISO_8859_1);

        assertThat(lines(recognised(SourceReader.read(InputFile.of("inputs.csv", latin), "", null)), "series"))
                .containsExactly(
                        "period|Côte - Nitrogen (total) - Agricultural Use|China, mainland - Nitrogen (total) - Agricultural Use",
                        "2030|300|2000",
                        "2031||3000");
    }

    @Test
    void seriesThatDifferOnlyInBracketsAreReadBackApart(@TempDir Path folder) throws IOException {
        MappedTables tables = recognised("""
                Area,Element,Item,Year,Months,Unit,Value
                Oz,Producer Price (USD/tonne),Wheat,2030,Annual value,USD,200
                Oz,Producer Price (LCU/tonne),Wheat,2030,Annual value,LCU,300
                Oz,Producer Price (LCU/tonne),Wheat,2030,January,LCU,310
                """);
        Layer auctions = recognised("""
                MTU (UTC),Area,Sequence,Day-ahead Price (EUR/MWh)
                01/02/2030 00:00:00 - 01/02/2030 01:00:00,BZN|AT,Sequence 1,50
                01/02/2030 00:00:00 - 01/02/2030 01:00:00,BZN|AT,Sequence 2,51
                """).layer();
        assertThat(lines(tables, "series")).endsWith("2030|200|300|310");
        assertThat(auctions.sheet("series").orElseThrow().columns())
                .containsExactly("period", "price_AT", "price_AT Sequence 2");

        for (Layer layer : List.of(tables.layer(), auctions)) {
            new ScenarioWriter(Engine.catalog()).folder(layer, folder);
            assertThat(new ScenarioReader(Engine.catalog())
                            .read(folder)
                            .layer()
                            .sheet("series")
                            .orElseThrow()
                            .columns())
                    .isEqualTo(layer.sheet("series").orElseThrow().columns());
        }
    }

    @Test
    void aZipGivesItsLargestTableAndAWorkbookItsSheet() throws IOException {
        Layer files = new Layer(
                "",
                List.of(
                        Sheet.of("flags", List.of("Flag", "Meaning"), List.of(List.of("M", "none"))),
                        source(WFP).sheet()));
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        new ScenarioWriter(Engine.catalog()).zip(files, zip);
        new ScenarioWriter(Engine.catalog()).workbook(files, workbook);

        for (InputFile file :
                List.of(InputFile.of("a.zip", zip.toByteArray()), InputFile.of("a.xlsx", workbook.toByteArray()))) {
            assertThat(recognised(SourceReader.read(file, "", null)).layer().sheets())
                    .isEqualTo(recognised(WFP).layer().sheets());
        }
        assertThat(SourceReader.read(InputFile.of("a.xlsx", workbook.toByteArray()), "FLAGS", 1)
                        .values("Flag"))
                .containsExactly("M");
    }

    @Test
    void entsoeLoadThroughBothChangesOfTheClocks() {
        MappedTables tables = recognised("""
                "Time (CET/CEST)","Actual Total Load [MW] - BZN|DE-LU","Day-ahead Total Load Forecast [MW] - BZN|DE-LU"
                "31.03.2030 01:00 - 31.03.2030 02:00","10","11"
                "31.03.2030 02:00 - 31.03.2030 03:00","",""
                "31.03.2030 03:00 - 31.03.2030 04:00","N/A","21"
                "27.10.2030 01:00 - 27.10.2030 02:00","30","31"
                "27.10.2030 02:00 - 27.10.2030 03:00","40","41"
                "27.10.2030 02:00 - 27.10.2030 03:00","40","41"
                "27.10.2030 03:00 - 27.10.2030 04:00","-","-"
                """);

        assertThat(lines(tables, "series"))
                .containsExactly(
                        "period|actual_load_DE_LU|forecast_load_DE_LU",
                        "2030-03-31 01:00+01:00|10|11",
                        "2030-03-31 03:00+02:00||21",
                        "2030-10-27 01:00+02:00|30|31",
                        "2030-10-27 02:00+02:00|40|41",
                        "2030-10-27 02:00+01:00|40|41");
        assertThat(lines(tables, "periods").subList(1, 6)).allMatch(period -> period.endsWith("|2030|1"));
        assertThat(leftOut(tables)).containsExactly("1 in the hour that the clocks skip", "1 with no value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CET/CEST", "CET"})
    void entsoeGenerationWithTheZoneInEachCell(String zone) {
        MappedTables tables = recognised("""
                "Area","MTU","Biomass  - Actual Aggregated [MW]","Hydro Pumped Storage  - Actual Consumption [MW]","Solar  - Actual Aggregated [MW]"
                "Austria (AT)","27.10.2030 01:45 - 27.10.2030 02:00 (ZONE)","n/e","5","0"
                "Austria (AT)","27.10.2030 02:45 - 27.10.2030 03:00 (ZONE)","n/e","6","0"
                "Austria (AT)","27.10.2030 02:45 - 27.10.2030 03:00 (ZONE)","n/e","n/e","1"
                """.replace("ZONE", zone));

        assertThat(lines(tables, "series"))
                .containsExactly(
                        "period|hydro_pumped_storage_consumption_AT|solar_AT",
                        "2030-10-27 01:45+02:00|5|0",
                        "2030-10-27 02:45+02:00|6|0",
                        "2030-10-27 02:45+01:00||1");
        assertThat(lines(tables, "periods").subList(1, 4)).allMatch(period -> period.endsWith("|0.25"));
    }

    @Test
    void entsoeGenerationWithARowForEachType() {
        MappedTables tables = recognised("""
                "MTU (UTC)","Area","Production Type","Generation (MW)"
                "01/02/2030 00:00:00 - 01/02/2030 01:00:00","BZN|SE3","Wind Onshore","7"
                "01/02/2030 00:00:00 - 01/02/2030 01:00:00","BZN|SE3","Marine","n/e"
                "01/02/2030 00:00:00 - 01/02/2030 01:00:00","BZN|SE3","Nuclear","90"
                """);

        assertThat(lines(tables, "series"))
                .containsExactly("period|wind_onshore_SE3|nuclear_SE3", "2030-02-01 00:00Z|7|90");
    }

    @Test
    void entsoePricesWithFourHeadingsOverThreeCells() {
        String prices = """
                "MTU (EET/EEST)","Day-ahead Price [EUR/MWh]","Currency","BZN|EE"
                "01.07.2030 00:00 - 01.07.2030 01:00","-1.5","EUR"
                """;

        assertThat(lines(recognised(prices), "series"))
                .containsExactly("period|price_EE", "2030-07-01 00:00+03:00|-1.5");
        assertThat(lines(recognised(prices.replace("\"EUR\"", "\"PLN\"")), "series"))
                .startsWith("period|price_EE_PLN");
    }

    @Test
    void entsoeQuarterHoursCostAQuarterEach() {
        MappedTables tables = recognised("""
                "MTU (CET/CEST)","Area","Sequence","Day-ahead Price (EUR/MWh)","Intraday Period (CET/CEST)","Intraday Price (EUR/MWh)"
                "31/03/2030 01:45:00 (CET) - 31/03/2030 03:00:00 (CEST)","BZN|FI","Without Sequence","4","",""
                "27/10/2030 01:45:00 - 27/10/2030 02:00:00 (CEST)","BZN|FI","Without Sequence","8","",""
                "27/10/2030 02:45:00 (CEST) - 27/10/2030 02:00:00 (CET)","BZN|FI","Without Sequence","12","",""
                "27/10/2030 02:00:00 (CET) - 27/10/2030 02:15:00 (CET)","BZN|FI","Without Sequence","16","",""
                "27/10/2030 02:45:00 (CET) - 27/10/2030 03:00:00","BZN|FI","Without Sequence","20","",""
                "28/10/2030 00:00:00 - 28/10/2030 01:00:00","BZN|FI","Without Sequence","100","",""
                """);
        Layer buyer = new Layer(
                "buyer",
                List.of(
                        Sheet.of("nodes", List.of("node"), List.of(List.of("FI"))),
                        Sheet.of("commodities", List.of("commodity", "kind"), List.of(List.of("power", "electricity"))),
                        Sheet.of(
                                "demand",
                                List.of("place", "commodity", "quantity"),
                                List.of(List.of("FI", "power", "1"))),
                        Sheet.of(
                                "plants",
                                List.of("plant", "node", "capacity", "cost"),
                                List.of(List.of("pool", "FI", "2", "price_FI")))));

        assertThat(new Answer(Engine.solve(List.of(buyer, tables.layer()), SolveOptions.defaults())).summary("cost"))
                .isCloseTo(60 / 4.0 + 100, Offset.offset(1e-6));
    }

    @Test
    void anotherTableIsNotRecognised() {
        assertThat(Publishers.recognise(source("date,market,price\n2030-01-01,Port,3\n")))
                .isEmpty();
    }
}
