/**
 * Sets inputs so that a formula meets a target, or is greatest or least. The way in is {@link
 * io.walras.study.seek.Seeker}; the searches beneath it know no economics.
 */
@NullMarked
package io.walras.study.seek;

import org.jspecify.annotations.NullMarked;
