/** What the checkers of both languages share. A checker turns syntax into the typed tree. */
@NullMarked
package dev.atomport.internal.check;

import org.jspecify.annotations.NullMarked;
