package io.scengen.model.academy;

import io.scengen.scenario.Labelled;

/** Which yields an Academy model stores. */
public enum YieldForm implements Labelled {
    PAR,
    SPOT;

    static final String MEANING = "Bond-equivalent par yields, or annual effective spot rates bootstrapped from them";
}
