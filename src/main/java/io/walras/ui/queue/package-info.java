/** The lists of runs and the queue page, and the live widgets about runs that other pages borrow. */
@NullMarked
package io.walras.ui.queue;

import org.jspecify.annotations.NullMarked;
