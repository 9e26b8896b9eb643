package io.walras.formats.mapping;

import static io.walras.formats.mapping.Downloads.leftOut;
import static io.walras.formats.mapping.Downloads.lines;
import static io.walras.formats.mapping.Downloads.mapped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.walras.engine.Engine;
import io.walras.formats.source.SourceTable;
import io.walras.tables.BadInputException;
import io.walras.tables.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapperTest {
    private static MappedTables series(String rows, String time, String how) {
        return mapped(
                "when;value\n" + rows.replace(" & ", "\n"),
                "'time': {'from': 'when'" + time + "}, 'tables': [{'table': 'periods'}, {'table': 'series', 'columns':"
                        + " [{'column': 'period'}, {'column': 'x', 'from': 'value'" + how + "}]}]");
    }

    /** Each period as "name|hours|value". */
    private static String periods(MappedTables tables) {
        List<Row> periods = tables.layer().sheet("periods").orElseThrow().rows();
        List<Row> series = tables.layer().sheet("series").orElseThrow().rows();
        return IntStream.range(0, periods.size())
                .mapToObj(i -> periods.get(i).cell(0) + "|" + periods.get(i).cell(2) + "|"
                        + series.get(i).cell(1))
                .collect(Collectors.joining(" & "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            2030;1 & 2032;2                                     > > 2030|8760|1 & 2032|8784|2
            2030-Q2;1 & Q1 2030;2                               > > 2030-Q1|2160|2 & 2030-Q2|2184|1
            Feb 2030;1 & 2030M03;2                              > > 2030-02|672|1 & 2030-03|744|2
            1/31/30;1 & 2/28/30;2                               > > 2030-01|744|1 & 2030-02|672|2
            13-Jan-2030;1 & 14 January 2030;2                   > > 2030-01-13|24|1 & 2030-01-14|24|2
            2030-01-07;1 & 2030-01-14;2                         > > 2030-W02|168|1 & 2030-W03|168|2
            01/02/2030;1 & 01/03/2030;2 > , 'order': 'month first' > 2030-01-02|24|1 & 2030-01-03|24|2
            2030-01-01 - 2030-01-10;1 & 2030-01-11 - 2030-01-20;2 > > 2030-01-01|240|1 & 2030-01-11|240|2
            2030-01-01;1 & 2030-01-01 12:30 AM;2 & 2030-01-01 05:00;3 > > 2030-01-01 00:00|0.5|1 & 2030-01-01 00:30|0.5|2 & 2030-01-01 05:00|0.5|3
            2030-10-27T02:00:00+02:00;1 & 2030-10-27T02:00:00+01:00;3 > , 'step': 'day' > 2030-10-27|25|2
            2030-10-27 03:00;4 & 2030-10-27 02:00;3 & 2030-10-27 02:00;2 > , 'zone': 'Europe/Oslo' > 2030-10-27 02:00+02:00|1|2 & 2030-10-27 02:00+01:00|1|3 & 2030-10-27 03:00+01:00|1|4
            2030-06-30 22:00Z;1                                 > , 'zone': 'CET' > 2030-07-01 00:00+02:00|1|1
            2030-01-01 00:00 - 2030-01-01 00:45;4 & 2030-01-01 00:45 - 2030-01-01 02:00;8 > , 'step': 'hour' > 2030-01-01 00:00|1|5 & 2030-01-01 01:00|1|8
            2030-01-15;1 & 2030-02-15;2 & 2030-03-15;n/a        > , 'step': 'year' > 2030|8760|1.5
            2030-01-15;1 & 2031-01-15;2                         > , 'step': 'month' > 2030-01|744|1 & 2031-01|744|2
            2029-12-15;1 & 2030-01-15;2 & 2030-05-15;9 > , 'step': 'season', 'seasons': {'dry': [12, 1, 2]} > 2030-dry|2160|1.5
            2029;1 & 2030;2 & 2031;4 & 2032;9 > , 'first': '2030', 'last': '2031', 'names': {'2030': 'plan', '2031': 'plan'} > plan|17520|3
            """)
    void makesPeriodsFromTimestamps(String rows, @Nullable String time, String expected) {
        assertThat(periods(series(rows, time == null ? "" : time, ""))).isEqualTo(expected);
    }

    @Test
    void aSumWithAMissingPartIsMissingAndAPartialOneIsTold() {
        MappedTables tables = series(
                "2030-01;1 & 2030-02;2 & 2030-03;4 & 2030-04;5 & 2030-05;- & 2030-07;6",
                ", 'step': 'quarter'",
                ", 'overTime': 'sum'");

        assertThat(periods(tables)).isEqualTo("2030-Q1|2160|7 & 2030-Q2|2184| & 2030-Q3|2208|6");
        assertThat(tables.warnings()).anyMatch(warning -> warning.message().contains("only a part of \"2030-Q3\""));
    }

    @Test
    void namesThatAreMatchedToOneAreSummedAtEachTimeAndThenAveraged() {
        MappedTables tables = mapped("""
                Year,Month,Kind,Output,Status
                2030,1,Onshore,1,final
                2030,1,OFFSHORE,2,final
                2030,1,Sun,-999,final
                2030,3,Onshore,3,final
                2030,3,OFFSHORE,4,final
                2030,3,Sun,0.5,final
                2030,3,Sun,7,draft
                """, """
                'missing': ['-999'], 'keep': [{'column': 'status', 'is': 'Final'}], 'time': {'from': '{Year}-{Month}', 'step': 'year'},
                'names': {'Kind': {'Onshore': 'wind', 'Offshore': 'wind'}},
                'tables': [{'table': 'series', 'columns': [{'column': 'period'}, {'column': '{Kind}', 'from': 'Output', 'scale': 1000, 'combine': 'sum'}]}]""");

        assertThat(lines(tables, "series")).containsExactly("period|wind|Sun", "2030|5000|500");
        assertThat(leftOut(tables)).containsExactly("1 where status is not \"Final\"", "1 with no value");
    }

    @Test
    void aRowThatLacksANumberIsLeftOutSinceABlankWouldBeItsDefault() {
        MappedTables tables = mapped("""
                Register of units
                Name;Bus;Size;Cost
                001;NA;1.200,5;7
                B;NA;1.200;n/a
                C;NA;9.000;1
                ;NA;5;5
                Total;;11.405,5;13
                """, """
                'keep': [{'column': 'Size', 'max': 2000}], 'tables': [{'table': 'plants', 'columns': [{'column': 'plant', 'from': 'Name'},
                {'column': 'node', 'from': 'Bus'}, {'column': 'capacity', 'from': 'Size'}, {'column': 'cost', 'from': 'Cost'}]}]""");

        assertThat(lines(tables, "plants")).containsExactly("plant|node|capacity|cost", "001|NA|1200.5|7");
        assertThat(leftOut(tables))
                .containsExactly(
                        "1 of totals",
                        "1 where Size is out of range",
                        "1 with no name for plant",
                        "1 for which cost lacks a value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            01/02/2030;1 & 01/03/2030;2 > row 2, column when: "01/02/2030" could have the day or the month first
            2030-01-01;1 & 2030-02-30;2 > row 3, column when: "2030-02-30" is not a time
            2030;1.234 & 2031;5         > row 2, column value: "1.234" could have a decimal mark
            2030;about 3 & 2031;5       > "about 3" is not a number
            2030;1 & 2030;2             > row 3, column value: Row 2 gives another number
            2030-10-27 02:00;1 & 2030-10-27 02:00;2 > give the time zone
            2030;1 & 2030-01;2          > overlap
            2030;1 & 2031;2 & 2032;3;4  > row 4: This row has more cells
            2030;- & 2031;-             > No row is left to import. Left out of series: 2 rows with no value
            2030-01-01 02:00 - 2030-01-01 01:00;1 > does not end after it starts
            """)
    void saysWhatIsAmbiguousOrWrong(String rows, String message) {
        assertThatThrownBy(() -> series(rows, "", ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            'tabels': []                          > mapping, tabels: This entry is not known. Did you mean "tables"?
            'time': {'step': 'fortnight'}         > mapping, time.step: "fortnight" is not known. Use one of 15 minutes,
            'tables': [null]                      > mapping, tables[0]
            'tables': [}                          > mapping, line 1: This is not valid JSON
            'tables': []                          > makes no table
            'tables': [{'table': 'node'}]         > Did you mean "nodes"?
            'tables': [{'table': 'nodes'}]        > Say where the column node comes from
            'tables': [{'table': 'nodes', 'columns': [{'column': 'node', 'from': 'towns'}]}] > lacks. Did you mean "town"?
            """)
    void saysWhatIsWrongWithAMapping(String entries, String message) {
        assertThatThrownBy(() -> mapped("town,size\nPort,1\n", entries))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DESSIÉ               | Dessie
            Desie                | Dessie
            Maize (white, dry)   | maize_white
            Maize flour          | maize
            Dessie town (Amhara) | Dessie
            SE4                  |
            Sorghum              |
            """)
    void suggestsOurNames(String theirs, @Nullable String ours) {
        assertThat(NameSuggestions.suggest(theirs, List.of("Dessie", "maize", "maize_white", "SE3")))
                .isEqualTo(Optional.ofNullable(ours));
    }

    @Test
    void aFirstGuessMakesSeriesOfATableWithYearsAcrossIt() {
        SourceTable source = Downloads.source("Indicator,Country,2030,2031\npeople,A,1,2\npeople,B,3,..\n");

        assertThat(lines(Mapper.apply(source, FirstGuess.of(source), Engine.catalog()), "series"))
                .containsExactly("period|value A|value B", "2030|1|3", "2031|2|");
    }

    @Test
    void refusesALaterVersion() {
        assertThatThrownBy(() -> MappingFile.parse("{\"version\": 2}")).hasMessageContaining("reads version 1, not 2");
    }

    @Test
    void theManualsExampleRuns() throws IOException {
        List<String> blocks = Pattern.compile("(?s)```(?:csv|json)\\R(.*?)```")
                .matcher(Files.readString(Path.of("docs/importing.md")))
                .results()
                .map(block -> block.group(1))
                .toList();

        MappedTables tables =
                Mapper.apply(Downloads.source(blocks.get(0)), MappingFile.parse(blocks.get(1)), Engine.catalog());

        assertThat(lines(tables, "series"))
                .containsExactlyElementsOf(
                        blocks.get(2).replace(',', '|').lines().toList());
    }
}
