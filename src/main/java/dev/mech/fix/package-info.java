/** The searches that size {@code auto} values and find fixes, by evaluating the design again, and the text edits. */
package dev.mech.fix;
