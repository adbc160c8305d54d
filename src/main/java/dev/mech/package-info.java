/** Public: {@link dev.mech.Mech}, through which other programs check, evaluate and fix designs. */
package dev.mech;
