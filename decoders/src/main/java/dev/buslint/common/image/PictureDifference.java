package dev.buslint.common.image;

import org.jspecify.annotations.Nullable;

/**
 * A saved picture beside the one that a display showed.
 *
 * @param difference marks the pixels that differ; null if the two are not of one size
 */
public record PictureDifference(
        Bitmap expected, Bitmap shown, @Nullable Bitmap difference) {}
