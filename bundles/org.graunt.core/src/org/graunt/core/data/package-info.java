/** Mortality data: schedules of deaths, exposures and rates by age. A missing number is NaN. */
package org.graunt.core.data;
