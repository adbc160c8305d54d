package dev.mech.facts;

/** Something that is known about a block or a part. */
public interface Fact {
    Subject subject();

    /** The name of the block that this is about, by which facts are joined. */
    default String getBlock() {
        return subject().block();
    }
}
