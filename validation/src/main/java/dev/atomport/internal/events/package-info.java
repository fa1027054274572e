/** Shows what a run did: the steps to a finding, the accesses to a resource, and what the shader printed. */
@NullMarked
package dev.atomport.internal.events;

import org.jspecify.annotations.NullMarked;
