/**
 * Files to tables and back. {@link io.walras.tables.io.ScenarioReader} is the one way in: it unpacks folders and zips,
 * splits CSV files and workbooks into grids of text, finds the table in each grid, and converts other tools' networks.
 * {@link io.walras.tables.io.ScenarioWriter} and {@link io.walras.tables.io.ResultWriter} are the ways out.
 */
@NullMarked
package io.walras.tables.io;

import org.jspecify.annotations.NullMarked;
