/** Has shaders checked by the compilers that are the authority on them: glslang and DXC. */
@NullMarked
package dev.atomport.internal.validate;

import org.jspecify.annotations.NullMarked;
