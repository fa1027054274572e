/** Makes inputs for a shader that has no job, from its types and from what its code does with each resource. */
@NullMarked
package dev.atomport.internal.job.inputs;

import org.jspecify.annotations.NullMarked;
