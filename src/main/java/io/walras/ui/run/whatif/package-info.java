/** Sliders on a run's inputs, and the results that follow them. The way in is {@link io.walras.ui.run.whatif.WhatIfSection}. */
@NullMarked
package io.walras.ui.run.whatif;

import org.jspecify.annotations.NullMarked;
