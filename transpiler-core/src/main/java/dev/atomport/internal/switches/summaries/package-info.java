/**
 * Spares a shader the work on a kept header that another has done. The first to have a header in some context ports it whole,
 * and leaves a summary. Later ones read only what they use of it, print none of it, and take the rest from the summary.
 */
@NullMarked
package dev.atomport.internal.switches.summaries;

import org.jspecify.annotations.NullMarked;
