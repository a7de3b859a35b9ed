package io.scengen.model.academy;

/** The two simulated yields of an Academy model, from which the rest of the curve is completed. */
interface KeyRates {
    void advance(int month);

    /** The live 20-year yields. */
    double[] longRate();

    /** The live 1-year yields, before any floor. */
    double[] shortRate();
}
