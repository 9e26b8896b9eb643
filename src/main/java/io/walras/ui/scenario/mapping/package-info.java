/**
 * The form for an import mapping, and the preview of what it makes. The way in is {@link
 * io.walras.ui.scenario.mapping.MappingWorkbench}.
 */
@NullMarked
package io.walras.ui.scenario.mapping;

import org.jspecify.annotations.NullMarked;
