/**
 * Reads the Human Mortality Database and its sisters. Each file becomes a series for each sex, and
 * the series of one stratum are then combined into its schedules.
 */
package org.graunt.importer.hmd;
