/** The form that starts a sweep, and the page that shows what came of it. */
@NullMarked
package io.walras.ui.sweep;

import org.jspecify.annotations.NullMarked;
