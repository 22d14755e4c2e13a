/** Fits laws of mortality to schedules. */
package org.graunt.fitting;
