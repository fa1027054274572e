/** Shows what a run left in its resources: as text, and as pictures. */
@NullMarked
package dev.atomport.internal.job.results;

import org.jspecify.annotations.NullMarked;
