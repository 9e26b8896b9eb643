/**
 * What all pages share: the shell, the signed-in caller, live updates, error handling and small widgets.
 */
@NullMarked
package io.walras.ui;

import org.jspecify.annotations.NullMarked;
