/**
 * Public: what rules see, and what they answer with. Numbers are in coherent SI units and are never NaN; a safety
 * factor with no bound is infinite. Accessors are stable; the constructors of fact records are not, as facts gain
 * fields.
 */
package dev.mech.facts;
