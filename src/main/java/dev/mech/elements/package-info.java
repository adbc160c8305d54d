/** The machine elements, one package each: vocabulary, inputs, results and formulas. They compute, and never judge. */
package dev.mech.elements;
