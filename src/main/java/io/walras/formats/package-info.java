/**
 * Files to tables and back. {@link io.walras.formats.ScenarioReader} is the way in for our own tables: it unpacks folders and zips,
 * and hands each file to the package for its format. The ways out are in {@code write}.
 * {@link io.walras.formats.SourceReader} reads any other table.
 */
@NullMarked
package io.walras.formats;

import org.jspecify.annotations.NullMarked;
