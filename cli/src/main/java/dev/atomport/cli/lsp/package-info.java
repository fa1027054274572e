/** The language server. No other package may load LSP4J. */
@NullMarked
package dev.atomport.cli.lsp;

import org.jspecify.annotations.NullMarked;
