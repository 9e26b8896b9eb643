/**
 * Reads dropped files and shows what they hold before it is stored. The way in is {@link
 * io.walras.ui.scenario.upload.UploadPage}.
 */
@NullMarked
package io.walras.ui.scenario.upload;

import org.jspecify.annotations.NullMarked;
