/**
 * The grammars. Parboiled matches one character per token, through rules that are assembled from its matchers:
 * its generated parser classes are several times slower, and print warnings on newer JDKs.
 */
@NullMarked
package dev.atomport.internal.parse;

import org.jspecify.annotations.NullMarked;
