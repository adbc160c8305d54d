/** Declarations of keys and results, the binding of clauses to them, and the evaluation of names and expressions. */
package dev.mech.model;
