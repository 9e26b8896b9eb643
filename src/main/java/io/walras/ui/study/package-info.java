/** The pages of studies: the forms that start seeking and sampling, and a study from the queue to its answer. */
@NullMarked
package io.walras.ui.study;

import org.jspecify.annotations.NullMarked;
