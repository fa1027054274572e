/** The C preprocessor, which keeps comments, positions and macro origins on the tokens that it gives. */
@NullMarked
package dev.atomport.internal.preprocess;

import org.jspecify.annotations.NullMarked;
