package dev.mech.model;

import java.util.function.Consumer;

/** A kind of block with its calculation. It computes results and states facts; the rules judge them. */
public record Element(NodeType type, Consumer<Node> calculation) {}
