/**
 * Reads users' own tables in steps, each blind to the one before: a file becomes grids of text, a
 * grid becomes a sheet with a header, a sheet becomes observations, and the observations become
 * schedules.
 */
package org.graunt.importer.table;
