package dev.mech.units;

/** A unit or a calculation with units that makes no sense. The caller knows the place and reports it. */
public final class UnitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String cure;

    public UnitException(String problem, String cure) {
        super(problem, null, false, false);
        this.problem = problem;
        this.cure = cure;
    }

    public String problem() {
        return problem;
    }

    public String cure() {
        return cure;
    }
}
