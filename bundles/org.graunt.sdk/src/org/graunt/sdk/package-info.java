/** The commands plugin new, build and check. They run in a JVM of their own, without OSGi. */
package org.graunt.sdk;
