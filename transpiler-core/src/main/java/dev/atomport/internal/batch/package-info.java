/** What is behind {@link dev.atomport.Project}: finding its shaders, planning them, and working through them. */
@NullMarked
package dev.atomport.internal.batch;

import org.jspecify.annotations.NullMarked;
