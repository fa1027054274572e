/**
 * The one typed, immutable tree of both languages. It holds the union of what they can mean, at the level of C: a
 * checker spells out what only its language has (methods, templates, matrix swizzles), and a target's lowerings remove
 * what that target lacks.
 */
@NullMarked
package dev.atomport.internal.tree;

import org.jspecify.annotations.NullMarked;
