package io.scengen.format.history;

import io.scengen.scenario.Labelled;

/** Which comes first in a date such as 01/02/2024: the month or the day. */
public enum DateOrder implements Labelled {
    MDY,
    DMY
}
