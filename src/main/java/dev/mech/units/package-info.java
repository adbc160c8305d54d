/** Quantities and dimensions. Numbers are SI doubles inside the program; units exist only at its edges. */
package dev.mech.units;
