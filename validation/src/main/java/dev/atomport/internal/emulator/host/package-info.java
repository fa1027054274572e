/** What a host gives to a run and gets back: resources, settings and findings. */
@NullMarked
package dev.atomport.internal.emulator.host;

import org.jspecify.annotations.NullMarked;
