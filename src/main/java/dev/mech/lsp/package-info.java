/** The language server. It reads the same declarations as the binder, so it knows every key and result. */
package dev.mech.lsp;
