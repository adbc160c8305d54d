/** What a change did to the engineering of designs: between two files, or since a git revision. */
package dev.mech.diff;
