/** The HTML report. */
@NullMarked
package dev.atomport.cli.report;

import org.jspecify.annotations.NullMarked;
