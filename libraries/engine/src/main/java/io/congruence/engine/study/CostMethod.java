package io.congruence.engine.study;

/**
 * An actuarial cost method: how the present value of an active member's benefits is divided between the actuarial
 * liability (past service), the service cost (the coming year) and later years. It has no effect on the liability of
 * other members, which is the whole present value of their benefits.
 */
public sealed interface CostMethod {
    /** Calls the visitor's method for this kind. */
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind, so that a kind that is not handled fails to compile. */
    interface Visitor<R> {
        R projectedUnitCredit(ProjectedUnitCredit method);
    }

    /** The liability is for service to date, on pay projected to the date of leaving. */
    record ProjectedUnitCredit() implements CostMethod {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.projectedUnitCredit(this);
        }
    }
}
