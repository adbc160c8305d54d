package dev.mech.model;

/** The families of formulas. */
public enum Method {
    SHIGLEY,
    CLASSIC,
    MOTT;

    public String label() {
        return Types.label(this);
    }
}
