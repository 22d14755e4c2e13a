/** Simulated futures of a fitted model, and the life tables that follow from them. */
package org.graunt.surface.projection;
