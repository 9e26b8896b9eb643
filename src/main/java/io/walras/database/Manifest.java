package io.walras.database;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * What a backup holds. The file is a zip of this, as JSON, and of one entry per table in PostgreSQL's COPY text format.
 *
 * @param migrations those that the database had had, in order, which give the tables their shape
 * @param tables each table's stored columns, in the order of its entry
 * @param sequences the last value of each sequence that has been used
 */
record Manifest(int format, List<Migration> migrations, Map<String, List<String>> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "walras-backup.json";

    record Migration(String version, int checksum) {}

    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }

    /** The table and its columns, as COPY takes them. */
    String target(String table) {
        return quote(table)
                + tables.getOrDefault(table, List.of()).stream()
                        .map(Manifest::quote)
                        .collect(joining(", ", " (", ")"));
    }

    static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    /** Describes the connection's schema from PostgreSQL's catalogue, so a new table is backed up with no more ado. */
    static Manifest of(JdbcClient jdbc) {
        Map<String, List<String>> tables = new TreeMap<>();
        jdbc.sql("""
                        select relname, attname from pg_class join pg_attribute on attrelid = pg_class.oid
                        where relnamespace = (select oid from pg_namespace where nspname = current_schema())
                          and relkind = 'r' and relname <> ? and attnum > 0 and not attisdropped and attgenerated = ''
                        order by attnum""").param(Migrations.HISTORY).query(row -> {
            tables.computeIfAbsent(row.getString(1), table -> new ArrayList<>()).add(row.getString(2));
        });
        Map<String, Long> sequences = new TreeMap<>();
        jdbc.sql(
                        "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null")
                .query(row -> {
                    sequences.put(row.getString(1), row.getLong(2));
                });
        List<Migration> migrations = jdbc.sql("select version, checksum from " + Migrations.HISTORY
                        + " where type = 'SQL' order by installed_rank")
                .query((row, index) -> new Migration(row.getString(1), row.getInt(2)))
                .list();
        return new Manifest(FORMAT, migrations, tables, sequences);
    }

    static boolean isMigrated(JdbcClient jdbc) {
        return jdbc.sql("select to_regclass(?) is not null and to_regclass('accounts') is not null")
                .param(Migrations.HISTORY)
                .query(Boolean.class)
                .single();
    }
}
