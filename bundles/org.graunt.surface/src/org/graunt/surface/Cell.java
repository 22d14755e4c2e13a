package org.graunt.surface;

/**
 * One age group in one period.
 *
 * @param age its position in {@link Grid#ages}
 * @param period its position in {@link Grid#periods}
 * @param cohort its position in {@link Grid#cohorts}
 * @param deaths the rate, where there are no counts
 * @param exposure 1, where there are no counts
 * @param logRate of deaths over exposure
 */
public record Cell(
    int age, int period, int cohort, double deaths, double exposure, double logRate) {}
