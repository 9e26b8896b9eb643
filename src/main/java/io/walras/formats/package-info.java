/**
 * Files to tables and back. {@link io.walras.formats.ScenarioReader} is the one way in: it unpacks folders and zips,
 * and hands each file to the package for its format. The ways out are in {@code write}.
 */
@NullMarked
package io.walras.formats;

import org.jspecify.annotations.NullMarked;
