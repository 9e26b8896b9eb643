/**
 * Questions that take many solves. A {@link io.walras.study.StudyPlan} states one in the form that the queue stores and
 * a worker carries out.
 */
@NullMarked
package io.walras.study;

import org.jspecify.annotations.NullMarked;
