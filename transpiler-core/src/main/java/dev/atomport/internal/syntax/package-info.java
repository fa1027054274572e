/** The untyped tree that the grammars build. It records what was written and leaves all meaning to the checkers. */
@NullMarked
package dev.atomport.internal.syntax;

import org.jspecify.annotations.NullMarked;
