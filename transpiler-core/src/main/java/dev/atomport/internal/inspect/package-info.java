/** Answers an editor's questions about a source that may be half written. */
@NullMarked
package dev.atomport.internal.inspect;

import org.jspecify.annotations.NullMarked;
