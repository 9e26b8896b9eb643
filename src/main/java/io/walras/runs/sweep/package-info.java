/** What a sweep varies, the layers that this makes, and what its outcomes say. Nothing here is stored or queued. */
@NullMarked
package io.walras.runs.sweep;

import org.jspecify.annotations.NullMarked;
