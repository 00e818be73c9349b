package io.congruence.engine.liability;

/** What the members of a career earn under its formula, summed over them as if none ever left. */
interface Earnings {
    /**
     * Adds people who are alike.
     *
     * @param opening the accrued pension or the account that each starts with
     * @param pay each one's pensionable salary in first-year wages, by {@link Career#place}
     */
    void enrol(double count, double service, double opening, double[] pay);

    /** Adds, in the {@link Units} of the date, the benefit for service up to it if they leave on {@code exit}. */
    void addAccrued(double[] units, int date, int exit, double factor);

    /** The same for the service of the year that follows the date. */
    void addAccruing(double[] units, int date, int exit, double factor);
}
