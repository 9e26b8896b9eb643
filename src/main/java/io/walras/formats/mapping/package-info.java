/**
 * Turns any table into ours, as an {@link io.walras.formats.mapping.ImportMapping} says. The way in is {@link
 * io.walras.formats.mapping.Mapper}, and {@link io.walras.formats.mapping.MappingFile} reads and writes mappings.
 */
@NullMarked
package io.walras.formats.mapping;

import org.jspecify.annotations.NullMarked;
