/** Makes up for what the two languages' pipelines define differently. */
@NullMarked
package dev.atomport.internal.stage.conventions;

import org.jspecify.annotations.NullMarked;
