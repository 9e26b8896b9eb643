/**
 * Questions about a solved run that take another solve, and store nothing: what drives a result, and what if an input
 * were different. The way in is {@link io.walras.runs.inquiry.Inquiries}.
 */
@NullMarked
package io.walras.runs.inquiry;

import org.jspecify.annotations.NullMarked;
