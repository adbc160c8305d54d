/** The {@code mech} command: a thin front over {@link dev.mech.Mech}. */
package dev.mech.cli;
