/** Decoding, parsing into a tree with exact spans, and formatting. ANTLR types stop here. */
package dev.mech.syntax;
