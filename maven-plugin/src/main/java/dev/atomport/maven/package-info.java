/** The Maven plugin. Its goal and parameters are the contract, not its classes. */
@NullMarked
package dev.atomport.maven;

import org.jspecify.annotations.NullMarked;
