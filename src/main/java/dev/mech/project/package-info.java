/** A repository of designs: its {@code mech.toml}, and which files in it are to be checked. */
package dev.mech.project;
