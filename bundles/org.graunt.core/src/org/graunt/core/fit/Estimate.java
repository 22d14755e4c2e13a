package org.graunt.core.fit;

import org.graunt.core.data.ScheduleKey;

/**
 * One parameter's value in one period or cohort.
 *
 * @param value NaN where the data cannot determine it
 * @param standardError NaN where there is none
 */
public record Estimate(ScheduleKey key, String parameter, double value, double standardError) {}
