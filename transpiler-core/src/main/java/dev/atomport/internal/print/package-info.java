/**
 * Writes a lowered tree as text, with the source's comments, layout and macros. It decides nothing about meaning.
 *
 * <p>A lowered tree has no {@code Intrinsic}, {@code Atomic}, {@code Barrier}, {@code Texture}, {@code Raw},
 * {@code Counter}, {@code Length} or {@code Sequence}: those have become {@code Spelled} calls, operators and
 * statements. A {@code Texel} is printed as HLSL indexes an image. An unwritten conversion is not printed.
 */
@NullMarked
package dev.atomport.internal.print;

import org.jspecify.annotations.NullMarked;
