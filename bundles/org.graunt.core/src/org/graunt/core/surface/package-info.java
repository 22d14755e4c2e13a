/** The capability by which a model of age and time is forecast. */
package org.graunt.core.surface;
