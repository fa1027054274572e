/** Jobs: what a shader is run on and what it should give. Reads them, and turns them into the bytes of resources. */
@NullMarked
package dev.atomport.internal.job;

import org.jspecify.annotations.NullMarked;
