/** What the analyses of the spread of lifespans share. */
package org.graunt.lifespan;
