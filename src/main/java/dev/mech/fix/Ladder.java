package dev.mech.fix;

import java.util.List;

/** Changes of one kind, from the mildest to the boldest, and how to say that all were tried. */
record Ladder(String description, List<Proposal> rungs) {}
