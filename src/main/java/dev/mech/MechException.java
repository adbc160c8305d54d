package dev.mech;

/** A call that cannot be carried out at all. Mistakes in a design are findings, never exceptions. */
public final class MechException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MechException(String message) {
        super(message);
    }
}
