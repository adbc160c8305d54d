/**
 * Public: what {@code Mech} returns. Accessors are stable; the constructors of these records are not, as they gain
 * fields.
 */
package dev.mech.findings;
