/** The import mappings that teams keep. The way in is {@link io.walras.workspace.mappings.SavedMappings}. */
@NullMarked
package io.walras.workspace.mappings;

import org.jspecify.annotations.NullMarked;
