/** Measures atomport against its peers. Every figure is a ratio to a peer that ran on the same machine in the same run. */
@NullMarked
package dev.atomport.benchmarks;

import org.jspecify.annotations.NullMarked;
