/** The engine of the models of age and time: their cells, optimiser, tables and charts. */
package org.graunt.surface;
