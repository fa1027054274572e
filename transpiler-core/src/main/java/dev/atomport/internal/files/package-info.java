/** Shaders and ports on disk: what the command line and the Maven plugin share. */
@NullMarked
package dev.atomport.internal.files;

import org.jspecify.annotations.NullMarked;
