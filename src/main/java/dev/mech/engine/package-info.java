/** Runs a design through every step, from text to findings, and turns the outcome into the public records. */
package dev.mech.engine;
