package dev.mech.facts;

/** A block, or a part of one. The part is empty for the block itself. */
public record Subject(String block, String part) {
    /** The block that this subject is or belongs to. */
    public Subject owner() {
        return new Subject(block, "");
    }

    /** The name as a design writes it: S or S.A. */
    @Override
    public String toString() {
        return part.isEmpty() ? block : block + "." + part;
    }

    // Written out because the generated pair is slow to link at start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof Subject that && block.equals(that.block) && part.equals(that.part);
    }

    @Override
    public int hashCode() {
        return block.hashCode() * 31 + part.hashCode();
    }
}
