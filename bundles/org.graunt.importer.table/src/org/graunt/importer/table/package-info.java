/**
 * Reads users' own tables in three steps, each blind to the one before: a file becomes a sheet of
 * text cells, the sheet becomes observations, and the observations become schedules.
 */
package org.graunt.importer.table;
